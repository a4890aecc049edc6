"""The one wheel on each supported Python, and the one tarball on each supported Node."""

import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest
from conformance.runner import load_vectors

from support import NODE_LTS, ROOT

COUNT = len(load_vectors())
NODES = {"system": "node", "lts": NODE_LTS}

# Python versions differ most in asyncio and sqlite3, which the vectors do not reach.
RECEIVE = """
import asyncio
from cashfree_webhooks import Receiver
from cashfree_webhooks.stores import SQLiteStore
from cashfree_webhooks.testing import sample, sign

receiver = Receiver("test-secret", store=SQLiteStore("webhooks.db"))
receiver.on("PAYMENT_SUCCESS_WEBHOOK")(lambda event: print(event.data.payment.payment_time))
request = sign(sample("PAYMENT_SUCCESS_WEBHOOK"), "test-secret")
print(asyncio.run(receiver.handle_async(*request)).body, receiver.handle(*request).body)
"""


def find_python(version):
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"))
    for python in [
        *pyenv.glob(f"versions/{version}.*/bin/python"),
        shutil.which(f"python{version}"),
    ]:
        # A pyenv shim is on the path even for a version that it will not run.
        if python and subprocess.run([python, "-V"], capture_output=True).returncode == 0:
            return python
    return version


def output(*command, **options):
    return subprocess.check_output(command, text=True, **options)


@pytest.mark.parametrize("version", ["3.10", "3.11", "3.12", "3.13"])
def test_the_wheel_on_python(version, tmp_path):
    # Given a bare version, uv downloads that Python.
    uv, python = ROOT / ".venv/bin/uv", tmp_path / "venv/bin/python"
    output(
        uv, "venv", "--quiet", "--no-project", "--python", find_python(version), tmp_path / "venv"
    )
    output(
        uv,
        "pip",
        "install",
        "--quiet",
        "--no-index",
        "--no-cache",
        "--python",
        python,
        *ROOT.glob("dist/*.whl"),
    )
    assert output(python, "-V").startswith(f"Python {version}.")
    assert output(python, ROOT / "tests/conformance/runner.py") == f"{COUNT} vectors, failed: []\n"
    assert "05:34:05.100000+00:00" in output(python, ROOT / "tests/python/release/smoke.py")
    received = output(python, "-W", "error", "-c", RECEIVE, cwd=tmp_path)
    assert received == "2026-03-02 11:04:05+05:30\nhandled duplicate\n"
    assert "TRANSFER_SUCCESS" in output(python, "-m", "cashfree_webhooks", "events")


@pytest.mark.parametrize("engine", ["native", "wasm"])
@pytest.mark.parametrize("node", NODES)
def test_the_tarball_on_node(node, engine, tmp_path):
    vectors, report = tmp_path / "vectors.json", tmp_path / "report.json"
    vectors.write_text(json.dumps(load_vectors()))
    environment = {**os.environ, "CASHFREE_WEBHOOKS_ENGINE": engine}
    output(NODES[node], ROOT / "tests/conformance/command.mjs", vectors, report, env=environment)
    result = json.loads(report.read_text())
    assert (result["engine"], result["count"], result["failures"]) == (engine, COUNT, [])
