"""One shop in each language and runtime, behind one way to call it."""

import asyncio
import contextlib
import json
import shutil
import subprocess
import traceback
import urllib.request
from pathlib import Path
from types import SimpleNamespace

from conformance.runtimes import BIN, COMMANDS

from cashfree_webhooks import Receiver
from cashfree_webhooks.reconcile import ApiError, Reconciler
from support.deliveries import SECRET, signed_headers
from support.processes import serve

APPS = Path(__file__).parent / "apps"
CLIENT_SECRET = "cfsk_ma_test_hush"
REBUILT = [
    "PAYMENT_SUCCESS_WEBHOOK",
    "REFUND_STATUS_WEBHOOK",
    "AUTO_REFUND_STATUS_WEBHOOK",
    "SUBSCRIPTION_PAYMENT_SUCCESS",
]


class SetStore:
    """Stands in for a durable store, where the store is not what is tested."""

    retention = 3600

    def __init__(self):
        self.marks = set()

    def claim(self, key, token, lease):
        return "done" if key in self.marks else "claimed"

    def complete(self, key, token, ttl):
        self.marks.add(key)

    def release(self, key, token):
        pass


def fail(*_):
    raise RuntimeError("down")


def described(error):
    return error and {
        "code": error.code,
        "hint": error.hint,
        "text": "".join(traceback.format_exception(error)) + repr(error),
    }


def check_error(error, code):
    assert error["code"] == code
    assert len(error["hint"]) > 20
    assert CLIENT_SECRET not in error["text"] + error["hint"]


def send_webhook(shop, api, body, **options):
    return shop("webhook", [body.decode(), signed_headers(body)], api, **options)


def plain(result):
    event = result.event and result.event.to_dict()
    return vars(result) | {"event": event, "error": described(result.error)}


class Shop:
    def __call__(
        self, call, argument, api, secret=CLIENT_SECRET, timeout=100, broken=None, merchant=None
    ):
        """Gives the call's `result` or what it `raised`, and the events that the handler ran on."""
        answer = self.answer(
            call=call,
            argument=argument,
            base_url=api.base_url,
            secret=secret,
            timeout=timeout,
            broken=broken,
            merchant=merchant,
        )
        return SimpleNamespace(**{"result": None, "raised": None} | answer)


class PythonShop(Shop):
    def __init__(self, is_async):
        self.is_async = is_async
        self.marks = set()

    def answer(self, call, argument, base_url, secret, timeout, broken, merchant):
        store, runs = SetStore(), []
        store.marks = self.marks
        if broken == "store":
            store.claim = fail
        receiver = Receiver(SECRET, "partner" if merchant else "payments", store=store)

        def fulfil(event):
            if broken == "handler":
                fail()
            runs.append(event.to_dict())

        async def fulfil_async(event):
            fulfil(event)

        for route in ["DISPUTE_CREATED"] if broken == "route" else REBUILT:
            receiver.on(route)(fulfil_async if self.is_async else fulfil)
        if call == "webhook":
            return {"result": self.make(receiver, "handle", *argument).body, "runs": runs}
        options = {"base_url": base_url, "timeout": timeout}
        reconciler = (
            Reconciler.for_partner(receiver, secret, merchant, **options)
            if merchant
            else Reconciler(receiver, "test-id", secret, **options)
        )
        try:
            result = self.make(reconciler, call, argument)
        except ApiError as error:
            return {"raised": described(error), "runs": runs}
        result = plain(result) if call == "confirm" else [*map(plain, result)]
        return {"result": result, "runs": runs}

    def make(self, target, name, *arguments):
        if self.is_async:
            return asyncio.run(getattr(target, f"{name}_async")(*arguments))
        return getattr(target, name)(*arguments)


class ServedShop(Shop):
    def __init__(self, url, engine):
        self.url, self.engine = url, engine

    def answer(self, **request):
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with direct.open(self.url, json.dumps(request).encode(), timeout=300) as reply:
            answer = json.load(reply)
        assert answer.pop("engine") == self.engine
        return answer


def workerd_command(folder):
    resolution = ["--platform=neutral", "--conditions=workerd", "--loader:.wasm=copy"]
    output = ["--asset-names=[name]", f"--outdir={folder}", "--log-level=warning"]
    bundle = [BIN / "esbuild", APPS / "shop.mjs", "--bundle", *resolution, *output]
    subprocess.run(bundle, check=True)
    config = shutil.copy(APPS / "workerd.capnp", folder)
    return [BIN / "workerd", "serve", config, "--socket-addr=http=127.0.0.1:{port}"]


@contextlib.contextmanager
def open_shop(name, folder):
    if name.startswith("python"):
        yield PythonShop(is_async=name == "python-async")
        return
    if name == "workerd":
        command, forced, engine = workerd_command(folder), "", "wasm"
    else:
        command, forced, engine = COMMANDS[name]
        allowed = ["--allow-env", "--allow-net=127.0.0.1"] if name == "deno" else []
        command = [*command, *allowed, APPS / "serve.mjs"]
    # Deno and Bun would send even a loopback request to a proxy.
    direct = {"no_proxy": "127.0.0.1", "NO_PROXY": "127.0.0.1"}
    quiet = {"DENO_NO_UPDATE_CHECK": "1", "DO_NOT_TRACK": "1"}
    env = {"CASHFREE_WEBHOOKS_ENGINE": forced, **direct, **quiet}
    with serve(command, env=env, cwd=APPS) as server:
        yield ServedShop(server.url, engine)
