"""`run.py [--write] [PART...]` prints each part's table, and can put it in docs/performance.md."""

import gzip
import json
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import deliveries
import report

HERE = Path(__file__).resolve().parent
TESTS = HERE.parent / "tests/python"
PAGE = HERE.parent / "docs/performance.md"
WASM = HERE / "node_modules/cashfree-webhooks/bindings-node/dist/wasm/main.wasm"

sys.path.append(str(TESTS))
from support.relay import Relay  # noqa: E402
from support.services import Postgres  # noqa: E402

Run = Callable[..., Any]


class DurablePostgres(Postgres):
    def _prepare(self) -> list[object]:
        return [*super()._prepare(), "--fsync=on"]


def round_trips(run: Run) -> str:
    return report.round_trips(run("round_trips.py"))


def receiver(run: Run) -> str:
    scripts = {"Python": "receiver.py", "Node": "receiver.mjs"}
    return report.receiver(
        {name: run(script) | run(script, is_distant=True) for name, script in scripts.items()}
    )


def startup(run: Run) -> str:
    return report.startup(run("startup.py"), len(gzip.compress(WASM.read_bytes())))


def each_engine(run: Run, name: str, at_once: int = 1) -> dict[str, Any]:
    with ThreadPoolExecutor(at_once) as threads:
        runs = {
            "Python": threads.submit(run, f"{name}.py"),
            "Node native": threads.submit(run, f"{name}.mjs"),
            "Node WebAssembly": threads.submit(run, f"{name}.mjs", "wasm"),
        }
    return {engine: ended.result() for engine, ended in runs.items()}


def verifier(run: Run) -> str:
    return report.verifier({**each_engine(run, "speed"), "workerd": run("speed-workerd.mjs")})


def growth(run: Run) -> str:
    return report.growth(run("growth.py"))


def throughput(run: Run) -> str:
    return report.throughput(run("throughput.py"))


def memory(run: Run) -> str:
    if sys.platform != "linux":
        sys.exit("Memory is measured on Linux only.")
    return report.memory(each_engine(run, "memory", at_once=3))


def write(part: str, table: str) -> None:
    region = re.compile(rf"(<!-- {part} -->\n).*?(<!-- end -->)", re.DOTALL)
    PAGE.write_text(region.sub(lambda found: found[1] + table + found[2], PAGE.read_text()))


def main(arguments: list[str]) -> None:
    # `growth` leaves the disk busy, so no part that syncs comes after it.
    in_order = (round_trips, receiver, throughput, startup, verifier, growth, memory)
    parts = {part.__name__: part for part in in_order}
    names = [name for name in arguments if name != "--write"] or list(parts)
    if not parts.keys() >= set(names):
        sys.exit(f"The parts are {', '.join(parts)}.")
    with (
        tempfile.TemporaryDirectory() as directory,
        DurablePostgres() as postgres,
        Relay(postgres.port, delay=0.005) as relay,
    ):
        deliveries.write(Path(directory))

        def run(script: str, engine: str = "native", is_distant: bool = False) -> Any:
            program = sys.executable if script.endswith(".py") else "node"
            url = relay.in_place_of(postgres.url) if is_distant else postgres.url
            settings = {"DATABASE_URL": url, "PYTHONPATH": str(TESTS)}
            if script != "startup.py":  # A bundle must find its own way to WebAssembly.
                settings["CASHFREE_WEBHOOKS_ENGINE"] = engine
            command = [program, str(HERE / script), directory, *["distant"] * is_distant]
            printed = subprocess.check_output(command, env=os.environ | settings)
            return json.loads(printed.splitlines()[-1])  # Prisma's generator prints too.

        for name in names:
            table = parts[name](run)
            print(table, flush=True)
            if "--write" in arguments:
                write(name, table)


main(sys.argv[1:])
