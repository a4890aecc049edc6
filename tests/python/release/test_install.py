"""Each way to install, tried outside the checkout."""

import os
import shutil
import subprocess
import sys

import pytest

from support import ROOT

PYTHON_SMOKE = "order_1042 170.00 2026-03-02T05:34:05.100000+00:00\n"
# What is tried here is that the sources are whole and build. dist/ shows that they optimise.
QUICKLY = {
    "CARGO_TARGET_DIR": str(ROOT / "target"),
    "MATURIN_PEP517_ARGS": "--profile dev",
    "PROFILE": "quick",
}


def run(*command, cwd=None, **env):
    done = subprocess.run(
        command, cwd=cwd, env={**os.environ, **env}, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def built(pattern):
    [path] = (ROOT / "dist").glob(pattern)
    return str(path)


@pytest.fixture(scope="module")
def git_url(tmp_path_factory):
    """A repository of the files as they are now, committed or not."""
    repository = tmp_path_factory.mktemp("repository")
    listed = run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT)
    for name in listed.split("\0"):
        if (ROOT / name).is_file():
            (repository / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, repository / name)
    run("git", "init", "--quiet", cwd=repository)
    run("git", "add", "--all", cwd=repository)
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.com"]
    run("git", *identity, "commit", "--quiet", "--no-gpg-sign", "--message=test", cwd=repository)
    return f"git+{repository.as_uri()}"


# Git comes first: its files are new, so cargo compiles them, and the sdist then finds that build.
@pytest.mark.parametrize("origin", ["*.whl", "git", "*.tar.gz"])
def test_pip_installs(origin, git_url, tmp_path):
    run(sys.executable, "-m", "venv", tmp_path)
    python = tmp_path / "bin/python"
    requirement = git_url if origin == "git" else built(origin)
    run(python, "-m", "pip", "install", "--no-cache-dir", requirement, cwd=tmp_path, **QUICKLY)
    assert run(python, ROOT / "tests/python/release/smoke.py", cwd=tmp_path) == PYTHON_SMOKE
    assert "PAYMENT_SUCCESS_WEBHOOK" in run(tmp_path / "bin/cashfree-webhooks", "events")
    [installed] = run(python, "-m", "pip", "freeze").splitlines()
    assert installed.replace("_", "-").startswith("cashfree-webhooks")
    [package] = tmp_path.glob("lib/*/site-packages/cashfree_webhooks")
    assert {"py.typed", "_native.pyi", "events.pyi"} <= {path.name for path in package.iterdir()}


@pytest.mark.parametrize("origin", ["*.tgz", "git"])
def test_npm_installs(origin, git_url, tmp_path):
    (tmp_path / "package.json").write_text("{}")
    requirement = git_url if origin == "git" else built(origin)
    run("npm", "install", "--no-audit", "--no-fund", requirement, cwd=tmp_path, **QUICKLY)
    shutil.copy(ROOT / "tests/node/release/smoke.mjs", tmp_path)
    assert run("node", "smoke.mjs", cwd=tmp_path) == "native order_1042 170.00\n"
    forced = run("node", "smoke.mjs", cwd=tmp_path, CASHFREE_WEBHOOKS_ENGINE="wasm")
    assert forced == "wasm order_1042 170.00\n"
    assert "PAYMENT_SUCCESS_WEBHOOK" in run(
        tmp_path / "node_modules/.bin/cashfree-webhooks", "events"
    )
    assert [path.name for path in (tmp_path / "node_modules").glob("[!.]*")] == [
        "cashfree-webhooks"
    ]
