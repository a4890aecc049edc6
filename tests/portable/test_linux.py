"""The vectors on each wheel and addon in dist/portable. `make portable` runs this."""

import json
import shutil
import subprocess
import sys

import pytest

from support import ROOT
from support.binaries import newest_glibc

BUILT = ROOT / "dist/portable"
VECTORS = [
    vector
    for path in sorted(ROOT.glob("tests/vectors/*.json"))
    for vector in json.loads(path.read_bytes())
]
# The wheel's tag, and the addon's.
TARGETS = {
    "x86_64-unknown-linux-gnu": ("manylinux2014_x86_64", "linux-x64"),
    "aarch64-unknown-linux-gnu": ("manylinux2014_aarch64", "linux-arm64"),
    "x86_64-unknown-linux-musl": ("musllinux_1_2_x86_64", "linux-x64-musl"),
    "aarch64-unknown-linux-musl": ("musllinux_1_2_aarch64", "linux-arm64-musl"),
}
LOADED_ADDON = """
require("cashfree-webhooks");
const { sharedObjects } = process.report.getReport();
console.log(sharedObjects.filter((path) => path.endsWith(".node")).join());
"""

pytestmark = pytest.mark.parametrize("target", TARGETS)


def output(*command, **options):
    return subprocess.check_output(command, text=True, timeout=3600, **options).strip()


def runtime(target, name):
    program = f"{output(ROOT / 'scripts/linux-runtimes.sh', target)}/{name}"
    print(name, output(program, "--version"), "on", len(VECTORS), "vectors")
    return program


def assert_fits(target, library):
    needed = newest_glibc(library)
    assert needed == () if target.endswith("musl") else (2,) < needed <= (2, 17)


def test_the_wheel(target, tmp_path):
    chosen = ["--no-index", "--find-links", BUILT, "--platform", TARGETS[target][0], "--no-deps"]
    output(sys.executable, "-m", "pip", "install", *chosen, "-t", tmp_path, "cashfree-webhooks")
    assert_fits(target, tmp_path / "cashfree_webhooks/_native.abi3.so")
    python, runner = runtime(target, "python"), ROOT / "tests/conformance/runner.py"
    report = output(python, runner, env={"PYTHONPATH": str(tmp_path)})
    assert report == f"{len(VECTORS)} vectors, failed: []"


def test_the_addon(target, tmp_path):
    (tmp_path / "package.json").write_text("{}")
    output("npm", "install", "--offline", "--no-audit", *BUILT.glob("*.tgz"), cwd=tmp_path)
    node = runtime(target, "node")
    loaded = output(node, "-e", LOADED_ADDON, cwd=tmp_path)
    assert loaded.endswith(f"/cashfree-webhooks.{TARGETS[target][1]}.node")
    assert_fits(target, loaded)
    for name in ("command.mjs", "runner.mjs"):
        shutil.copy(ROOT / "tests/conformance" / name, tmp_path)
    (tmp_path / "vectors.json").write_text(json.dumps(VECTORS))
    output(node, "command.mjs", "vectors.json", "report.json", cwd=tmp_path)
    report = json.loads((tmp_path / "report.json").read_text())
    assert (report["engine"], report["count"], report["failures"]) == ("native", len(VECTORS), [])
