import { receivers } from "../../receivers.js";

export const POST = (request) => receivers[request.nextUrl.search.slice(1)].fetch(request);
