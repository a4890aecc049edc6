"""Times the Python contenders in turn. `speed.py DIRECTORY` prints seconds per call by round."""

import base64
import hmac
import json
import time
from collections.abc import Callable
from typing import Any

import orjson
from cashfree_pg.api_client import Cashfree
from rounds import ROUNDS, directory, plan

from cashfree_webhooks import VerificationError, Verifier

SLICE_SECONDS = 0.03

key = plan["secret"].encode()
verifier = Verifier(plan["secret"], tolerance=plan["tolerance"])
stranger = Verifier("another-secret")
sdk = Cashfree(Cashfree.SANDBOX, "app-id", plan["secret"])


def compile_reader(lines: list[str]) -> Callable[[Any], object]:
    scope: dict[str, Any] = {}
    exec("\n    ".join(["def read(event):", *lines, "return last"]), scope)
    reader: Callable[[Any], object] = scope["read"]
    return reader


read_attributes = compile_reader(plan["read_attributes"])
read_keys = compile_reader(plan["read_keys"])


def contenders(size: int) -> dict[str, Callable[[], object]]:
    body = (directory / f"{size}.body").read_bytes()
    headers = json.loads((directory / f"{size}.headers").read_text())

    def ours() -> object:
        event: Any = verifier.verify(body, headers)
        data = event.data
        payment = data.payment
        return data.order.order_id, payment.cf_payment_id, payment.payment_amount

    def three_keys(event: Any) -> object:
        data = event["data"]
        payment = data["payment"]
        return data["order"]["order_id"], payment["cf_payment_id"], payment["payment_amount"]

    def official() -> Any:
        signature, timestamp = headers["x-webhook-signature"], headers["x-webhook-timestamp"]
        return sdk.PGVerifyWebhookSignature(signature, body.decode(), timestamp).object

    def bare_hmac() -> None:
        digest = hmac.digest(key, headers["x-webhook-timestamp"].encode() + body, "sha256")
        if not hmac.compare_digest(
            base64.b64encode(digest), headers["x-webhook-signature"].encode()
        ):
            raise AssertionError("the signature did not match")

    def by_hand() -> object:
        bare_hmac()
        return three_keys(orjson.loads(body))

    def refusal() -> None:
        try:
            stranger.verify(body, headers)
        except VerificationError:
            return
        raise AssertionError("a forgery was accepted")

    calls: dict[str, Callable[[], object]] = {
        "ours": ours,
        "sdk": lambda: three_keys(official()),
        "by hand": by_hand,
        "hmac": bare_hmac,
        "refusal": refusal,
    }
    if not calls["ours"]() == calls["sdk"]() == calls["by hand"]():
        raise AssertionError("the contenders read different values")
    if size == 1:
        calls["ours, all"] = lambda: read_attributes(verifier.verify(body, headers))
        calls["sdk, all"] = lambda: read_keys(official())
    return calls


def seconds_per_call(call: Callable[[], object], count: int) -> float:
    start = time.perf_counter()
    for _ in range(count):
        call()
    return (time.perf_counter() - start) / count


def measure(sizes: list[int]) -> dict[int, dict[str, list[float]]]:
    rounds: dict[int, dict[str, list[float]]] = {size: {} for size in sizes}
    turns = [
        (
            rounds[size].setdefault(name, []),
            call,
            int(SLICE_SECONDS / seconds_per_call(call, 20)) + 1,
        )
        for size in sizes
        for name, call in contenders(size).items()
    ]
    for _ in range(ROUNDS):
        for times, call, count in turns:
            times.append(seconds_per_call(call, count))
    return rounds


print(json.dumps(measure(plan["sizes"])))
