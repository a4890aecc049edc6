"""Runs every benchmark and prints the tables. With `--write`, puts them in docs/performance.md."""

import gzip
import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import deliveries
import imports
import report

HERE = Path(__file__).resolve().parent
DOCS = HERE.parent / "docs"
WASM = HERE / "node_modules/cashfree-webhooks/bindings-node/dist/wasm/main.wasm"


def run(script: str, directory: str, engine: str = "native") -> Any:
    print(f"running {script} ({engine})", file=sys.stderr)
    program = sys.executable if script.endswith(".py") else "node"
    environment = {**os.environ, "CASHFREE_WEBHOOKS_ENGINE": engine}
    return json.loads(subprocess.check_output([program, HERE / script, directory], env=environment))


def measure() -> report.Results:
    with tempfile.TemporaryDirectory() as directory:
        deliveries.write(Path(directory))
        speed = {
            "Python": run("speed.py", directory),
            "Node native": run("speed.mjs", directory),
            "Node WebAssembly": run("speed.mjs", directory, "wasm"),
            "workerd": run("speed-workerd.mjs", directory, "wasm"),
        }
        memory = {}
        if sys.platform == "linux":
            memory["Python"] = run("memory.py", directory)
            memory["Node native"] = run("memory.mjs", directory)
            memory["Node WebAssembly"] = run("memory.mjs", directory, "wasm")
        else:
            print("memory is measured on Linux only", file=sys.stderr)
    return report.Results(speed, memory, imports.measure(), len(gzip.compress(WASM.read_bytes())))


results = measure()
tables = report.tables(results)
print(tables)
if "--write" in sys.argv:
    import chart

    page = DOCS / "performance.md"
    region = re.compile(r"(<!-- measured -->\n).*(<!-- end measured -->)", re.DOTALL)
    page.write_text(region.sub(lambda found: found[1] + tables + found[2], page.read_text()))
    chart.draw(results, DOCS / "performance.svg")
