"""`run.py [--write] [PART...]` prints each part's table, and can put it in docs/performance.md."""

import gzip
import json
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import deliveries
import report

HERE = Path(__file__).resolve().parent
TESTS = HERE.parent / "tests/python"
PAGE = HERE.parent / "docs/performance.md"
WASM = HERE / "node_modules/cashfree-webhooks/bindings-node/dist/wasm/main.wasm"

sys.path.append(str(TESTS))
from support.services import Postgres  # noqa: E402

Run = Callable[..., Any]


class DurablePostgres(Postgres):
    def _prepare(self) -> list[object]:
        return [*super()._prepare(), "--fsync=on"]


def receiver(run: Run) -> str:
    return report.receiver({"Python": run("receiver.py"), "Node": run("receiver.mjs")})


def startup(run: Run) -> str:
    return report.startup(run("startup.py"), len(gzip.compress(WASM.read_bytes())))


def each_engine(run: Run, name: str) -> dict[str, Any]:
    return {
        "Python": run(f"{name}.py"),
        "Node native": run(f"{name}.mjs"),
        "Node WebAssembly": run(f"{name}.mjs", "wasm"),
    }


def verifier(run: Run) -> str:
    return report.verifier({**each_engine(run, "speed"), "workerd": run("speed-workerd.mjs")})


def growth(run: Run) -> str:
    return report.growth(run("growth.py"))


def throughput(run: Run) -> str:
    return report.throughput(run("throughput.py"))


def memory(run: Run) -> str:
    if sys.platform != "linux":
        sys.exit("Memory is measured on Linux only.")
    return report.memory(each_engine(run, "memory"))


def write(part: str, table: str) -> None:
    region = re.compile(rf"(<!-- {part} -->\n).*?(<!-- end -->)", re.DOTALL)
    PAGE.write_text(region.sub(lambda found: found[1] + table + found[2], PAGE.read_text()))


def main(arguments: list[str]) -> None:
    parts = {p.__name__: p for p in (receiver, startup, verifier, growth, throughput, memory)}
    names = [name for name in arguments if name != "--write"] or list(parts)
    if not parts.keys() >= set(names):
        sys.exit(f"The parts are {', '.join(parts)}.")
    with tempfile.TemporaryDirectory() as directory, DurablePostgres() as postgres:
        deliveries.write(Path(directory))

        def run(script: str, engine: str | None = None) -> Any:
            program = sys.executable if script.endswith(".py") else "node"
            settings = {"DATABASE_URL": postgres.url, "PYTHONPATH": str(TESTS)}
            if script != "startup.py":  # A bundle must find its own way to WebAssembly.
                settings["CASHFREE_WEBHOOKS_ENGINE"] = engine or "native"
            command = [program, str(HERE / script), directory]
            return json.loads(subprocess.check_output(command, env=os.environ | settings))

        for name in names:
            table = parts[name](run)
            print(table, flush=True)
            if "--write" in arguments:
                write(name, table)


main(sys.argv[1:])
