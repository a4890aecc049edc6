// Checked by tsc, never run: CommonJS gets the same types.
import webhooks = require("cashfree-webhooks");

const event = new webhooks.Verifier("secret", { source: "payouts" }).verify("", {});
if (event.type === "TRANSFER_FAILED") event.data.transfer_id satisfies string;
// @ts-expect-error: not narrowed
event.data.transfer_id satisfies string;
