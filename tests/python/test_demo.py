import signal
import subprocess
import sys

import pytest

from support import ROOT
from support.processes import is_listening, wait_until

DEMO = ROOT / "scripts/demo.py"

# The Flask shop, with a fault of the test's choosing.
ALTERED = """
import os, pathlib, sys, time
sys.path.append("examples/flask")
import app as shop
pathlib.Path(sys.argv[1]).write_text(os.environ["PORT"])
exec(sys.argv[2])
shop.app.run("127.0.0.1", int(os.environ["PORT"]))
"""


def demo_of(port_file, fault):
    command = [sys.executable, "-c", ALTERED, str(port_file), fault]
    program = f"import demo, sys; sys.exit(demo.main([demo.App('Altered', {command!r}, print)]))"
    return subprocess.Popen(
        [sys.executable, "-B", "-c", program],
        cwd=DEMO.parent,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )


def test_four_shops_come_through_every_scene_on_one_screen():
    result = subprocess.run([sys.executable, DEMO], capture_output=True, text=True, timeout=600)
    assert result.returncode == 0, result.stdout + result.stderr
    lines = result.stdout.splitlines()
    assert lines[2].split()[2:] == ["Flask", "Django", "Express", "workerd"]
    assert result.stdout.split().count("ok") == 57
    assert len(lines) <= 24


def test_a_shop_that_ships_a_pending_payment_fails_and_is_stopped(tmp_path):
    ship = "lambda event: shop.db.session.add(shop.Shipment(order_id=event.data.order.order_id))"
    demo = demo_of(tmp_path / "port", f"shop.receiver.on('PAYMENT_PENDING')({ship})")
    output, _ = demo.communicate(timeout=300)
    assert demo.returncode == 1
    assert "Altered gave '200 handled', 1 shipped" in output
    assert not is_listening(int((tmp_path / "port").read_text()))


def test_a_shop_that_cannot_start_fails(tmp_path):
    demo = demo_of(tmp_path / "port", "import a_missing_framework")
    output, _ = demo.communicate(timeout=300)
    assert demo.returncode == 1
    assert "ModuleNotFoundError" in output


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_demo_stops_its_shop(tmp_path, stop):
    port, waiting = tmp_path / "port", tmp_path / "waiting"
    hang = f"lambda event: (open({str(waiting)!r}, 'w'), time.sleep(600))"
    demo = demo_of(port, f"shop.receiver.on_any({hang})")
    wait_until(waiting.exists, "the first handler")
    demo.send_signal(stop)
    demo.communicate(timeout=120)
    assert demo.returncode == 128 + stop
    assert not is_listening(int(port.read_text()))
