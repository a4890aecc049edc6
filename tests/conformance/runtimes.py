"""Starts each JavaScript runtime on a list of vectors. One that cannot start raises."""

import json
import os
import shutil
import subprocess
import tempfile
import urllib.request
from pathlib import Path

from support.processes import serve

from .runner import canonical

HERE = Path(__file__).parent
BIN = HERE.parent / "node_modules" / ".bin"

# The command, the value of CASHFREE_WEBHOOKS_ENGINE, and the engine that must then be in use.
COMMANDS = {
    "node-native": (["node"], "", "native"),
    "node-wasm": (["node"], "wasm", "wasm"),
    "deno": ([BIN / "deno", "run", "--no-lock", "--allow-read", "--allow-write"], "", "wasm"),
    "bun-native": ([BIN / "bun", "--no-install"], "", "native"),
    "bun-wasm": ([BIN / "bun", "--no-install"], "wasm", "wasm"),
}
RUNTIMES = [*COMMANDS, "workerd"]


def run_command(runtime, vectors, folder):
    command, forced, engine = COMMANDS[runtime]
    given, report = folder / "vectors.json", folder / "report.json"
    given.write_text(json.dumps(vectors))
    quiet = {"DENO_NO_UPDATE_CHECK": "1", "DO_NOT_TRACK": "1"}
    env = {**os.environ, **quiet, "CASHFREE_WEBHOOKS_ENGINE": forced}
    subprocess.run([*command, "command.mjs", given, report], cwd=HERE, env=env, check=True)
    return json.loads(report.read_bytes()), engine


def run_workerd(vectors, folder):
    resolution = ["--platform=neutral", "--conditions=workerd", "--loader:.wasm=copy"]
    output = ["--asset-names=[name]", f"--outdir={folder}", "--log-level=warning"]
    bundle = [BIN / "esbuild", HERE / "worker.mjs", "--bundle", *resolution, *output]
    subprocess.run(bundle, check=True)
    config = shutil.copy(HERE / "workerd.capnp", folder)
    with serve([BIN / "workerd", "serve", config, "--socket-addr=http=127.0.0.1:{port}"]) as server:
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with direct.open(server.url, json.dumps(vectors).encode(), timeout=600) as reply:
            return json.load(reply), "wasm"


def run_in(runtime, vectors):
    with tempfile.TemporaryDirectory() as name:
        if runtime == "workerd":
            report, engine = run_workerd(vectors, Path(name))
        else:
            report, engine = run_command(runtime, vectors, Path(name))
    assert report["engine"] == engine, f"{runtime} used the {report['engine']} engine"
    assert report["count"] == len(vectors) > 0
    return report


def disagreements(vectors, ours, theirs):
    """The first few vectors whose events, codes, messages or hints differ between two reports."""
    rows = zip(vectors, ours["outcomes"], theirs["outcomes"], strict=True)
    return [row for row in rows if canonical(row[1]) != canonical(row[2])][:3]
