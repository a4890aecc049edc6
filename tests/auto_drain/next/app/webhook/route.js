import { receivers } from "../../receivers.js";

export const POST = (request) => receivers[request.nextUrl.searchParams.get("to")].fetch(request);
