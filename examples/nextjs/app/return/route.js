import { returnPage } from "../../../sqlite.mjs";

export const GET = async (request) => new Response(await returnPage(request.url));
