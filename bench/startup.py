"""Times new processes: ours to its first reply, and the SDK's to the end of its import."""

import compileall
import json
import subprocess
import sys
from pathlib import Path

from rounds import directory, plan

import cashfree_webhooks

ROUNDS = 7
HERE = Path(__file__).resolve().parent

body = json.dumps((directory / "1.body").read_text())
headers = (directory / "1.headers").read_text()
secret = json.dumps(plan["secret"])

PYTHON = "import time\nstart = time.perf_counter()\n{}\nprint(time.perf_counter() - start)"
PYTHON_REPLY = f"""from cashfree_webhooks import Receiver
receiver = Receiver({secret})
@receiver.on("PAYMENT_SUCCESS_WEBHOOK")
def paid(event): event.data.order.order_id
assert receiver.handle(b{body}, {headers}).body == "handled"
"""

NODE = "const start = performance.now(); {}; console.log((performance.now() - start) / 1000)"
NODE_REPLY = f"""const receiver = new Receiver({secret});
receiver.on("PAYMENT_SUCCESS_WEBHOOK", (event) => event.data.order.order_id);
const reply = await receiver.handle(Buffer.from({body}), {headers});
if (reply.body !== "handled") throw new Error(reply.body)"""


def python(statements: str) -> list[str]:
    return [sys.executable, "-c", PYTHON.format(statements)]


def node(kind: str, statements: str) -> list[str]:
    return ["node", f"--input-type={kind}", "-e", f"(async () => {{{NODE.format(statements)}}})()"]


def replying(kind: str, load: str) -> list[str]:
    return node(kind, f"const {{ Receiver }} = {load}; {NODE_REPLY}")


def bundle() -> str:
    """A bundle leaves the addon behind, so it runs on WebAssembly."""
    path = directory / "bundle.mjs"
    command = ["node_modules/.bin/esbuild", "--bundle", "--platform=node", "--format=esm"]
    entry = b"export { Receiver } from 'cashfree-webhooks'"
    path.write_bytes(subprocess.check_output(command, input=entry, cwd=HERE))
    return path.as_uri()


def race(**commands: list[str]) -> dict[str, list[float]]:
    rounds: dict[str, list[float]] = {name: [] for name in commands}
    for _ in range(ROUNDS):
        for name, command in commands.items():
            rounds[name].append(float(subprocess.check_output(command, cwd=HERE)))
    return rounds


# pip does this when it installs, but `make install` asks it not to.
compileall.compile_dir(cashfree_webhooks.__path__[0], quiet=1)

imported_sdk = node("module", "await import('cashfree-pg')")
results = {
    "Python": race(
        ours=python(PYTHON_REPLY), sdk=python("from cashfree_pg.api_client import Cashfree")
    ),
    "Node, import": race(
        ours=replying("module", "await import('cashfree-webhooks')"), sdk=imported_sdk
    ),
    "Node, require": race(
        ours=replying("commonjs", "require('cashfree-webhooks')"),
        sdk=node("commonjs", "require('cashfree-pg')"),
    ),
    "Node, bundled, on WebAssembly": race(
        ours=replying("module", f"await import('{bundle()}')"), sdk=imported_sdk
    ),
}
print(json.dumps(results))
