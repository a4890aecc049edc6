import signal
import subprocess
import sys

import pytest

from support import ROOT
from support.processes import is_listening, wait_until

DEMO = ROOT / "scripts/demo.py"

ACCEPTS_ANYTHING = """
import http.server, os, pathlib, sys, time

class Handler(http.server.BaseHTTPRequestHandler):
    def do_POST(self):
        self.rfile.read(int(self.headers["content-length"]))
        pathlib.Path(sys.argv[1]).write_text(os.environ["PORT"])
        time.sleep(float(sys.argv[2]))
        print("order_1042 paid", flush=True)
        self.send_response(200)
        self.end_headers()
        self.wfile.write(b"handled")

http.server.HTTPServer(("127.0.0.1", int(os.environ["PORT"])), Handler).serve_forever()
"""


def demo_of(*command):
    """Starts the demo with one app in place of the four."""
    program = f"import demo, sys; sys.exit(demo.main({{'Stand-in': {list(command)!r}}}))"
    return subprocess.Popen(
        [sys.executable, "-B", "-c", program], cwd=DEMO.parent, stdout=subprocess.PIPE, text=True
    )


def test_demo_shows_four_apps_absorbing_a_duplicate():
    result = subprocess.run([sys.executable, DEMO], capture_output=True, text=True, timeout=600)
    assert result.returncode == 0, result.stdout + result.stderr
    for name in ("Flask", "Django", "Express", "workerd"):
        assert f"\n{name}: examples/" in result.stdout
    for text in (
        "| order_1042 paid",
        "200 duplicate",
        "400 signature_mismatch",
        "400 timestamp_too_old",
        "ran once",
    ):
        assert result.stdout.count(text) == 4, text


def test_demo_fails_an_app_that_accepts_anything_and_stops_it(tmp_path):
    port = tmp_path / "port"
    demo = demo_of(sys.executable, "-c", ACCEPTS_ANYTHING, str(port), "0")
    output, _ = demo.communicate(timeout=300)
    assert demo.returncode == 1
    assert "expected 400 signature_mismatch" in output
    assert "ran 4 times" in output
    assert not is_listening(int(port.read_text()))


def test_demo_fails_an_app_that_cannot_start():
    demo = demo_of(sys.executable, "-c", "import a_missing_framework")
    output, _ = demo.communicate(timeout=300)
    assert demo.returncode == 1
    assert "ModuleNotFoundError" in output


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_interrupted_demo_stops_its_app(tmp_path, stop):
    port = tmp_path / "port"
    demo = demo_of(sys.executable, "-c", ACCEPTS_ANYTHING, str(port), "600")
    number = wait_until(lambda: port.exists() and port.read_text(), "the first delivery")
    demo.send_signal(stop)
    demo.communicate(timeout=120)
    assert demo.returncode == 128 + stop
    assert not is_listening(int(number))
