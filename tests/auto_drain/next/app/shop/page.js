import { receivers } from "../../receivers.js";

export const dynamic = "force-dynamic";

export default async function Page() {
  return `${(await receivers.safe.inbox.summary()).waiting} waiting`;
}
