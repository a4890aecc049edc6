// The workerd contenders. `POST /name/count` verifies the posted delivery `count` times.
import { Verifier } from "cashfree-webhooks";

const encoder = new TextEncoder();
const decoder = new TextDecoder();
const threeFields = ({ data }) => [
  data.order.order_id,
  data.payment.cf_payment_id,
  data.payment.payment_amount,
];

// The key is imported once, which is WebCrypto's best case.
async function bareHmac(key, body, headers) {
  const timestamp = encoder.encode(headers.get("x-webhook-timestamp"));
  const message = new Uint8Array(timestamp.length + body.length);
  message.set(timestamp);
  message.set(body, timestamp.length);
  const signature = Uint8Array.from(atob(headers.get("x-webhook-signature")), (c) =>
    c.charCodeAt(0),
  );
  if (!(await crypto.subtle.verify("HMAC", key, signature, message))) throw new Error("mismatch");
}

export default {
  async fetch(request, env) {
    const [, name, count] = decodeURI(new URL(request.url).pathname).split("/");
    const { headers } = request;
    const body = new Uint8Array(await request.arrayBuffer());
    const verifier = new Verifier(env.SECRET, { tolerance: Number(env.TOLERANCE) });
    const algorithm = { name: "HMAC", hash: "SHA-256" };
    const key = await crypto.subtle.importKey("raw", encoder.encode(env.SECRET), algorithm, false, [
      "verify",
    ]);
    let kept;
    for (let left = Number(count); left > 0; left--) {
      if (name === "ours") {
        kept = threeFields(verifier.verify(body, headers));
      } else {
        await bareHmac(key, body, headers);
        if (name === "by hand") kept = threeFields(JSON.parse(decoder.decode(body)));
      }
    }
    return Response.json(kept ?? null);
  },
};
