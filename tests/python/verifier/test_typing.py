import subprocess
import sys

from support import ROOT


def assert_passes(*arguments, cwd):
    """`cwd` is outside the checkout, so that mypy sees only the installed package."""
    command = [sys.executable, "-m", *arguments]
    result = subprocess.run(command, cwd=cwd, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stdout + result.stderr


def test_the_stubs_match_the_module(tmp_path):
    allowlist = ROOT / "tests/typing/stubtest-allowlist.txt"
    modules = ["cashfree_webhooks._native", "cashfree_webhooks.events"]
    assert_passes("mypy.stubtest", "--allowlist", allowlist, *modules, cwd=tmp_path)


def test_events_narrow_and_misuse_fails(tmp_path):
    assert_passes("mypy", "--strict", ROOT / "tests/typing/verifier.py", cwd=tmp_path)
