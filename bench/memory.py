"""Measures the wheel's memory on Linux. `memory.py DIRECTORY` prints bytes as JSON."""

import contextlib
import json
import re
from pathlib import Path

from rounds import directory, plan

from cashfree_webhooks import VerificationError, Verifier


def status(name: str) -> int:
    return int(re.findall(rf"{name}:\s+(\d+)", Path("/proc/self/status").read_text())[0]) * 1024


def delivery(size: int) -> tuple[bytes, dict[str, str]]:
    return (directory / f"{size}.body").read_bytes(), json.loads(
        (directory / f"{size}.headers").read_text()
    )


verifier = Verifier(plan["secret"], tolerance=plan["tolerance"])
body, headers = delivery(1)
forged = body.replace(b"2349.00", b"2349.01")


def deliver(count: int) -> None:
    """A quarter each: valid and forged, to one verifier and to a new one."""
    for _ in range(count // 4):
        for each in verifier, Verifier(plan["secret"], tolerance=plan["tolerance"]):
            each.verify(body, headers).to_dict()
            with contextlib.suppress(VerificationError):
                each.verify(forged, headers)


deliver(4)
large = delivery(plan["sizes"][-1])
before = status("VmRSS")
verifier.verify(*large)
peak = (status("VmHWM") - before) / len(large[0])

deliver(200_000)
warm = status("VmRSS")
deliver(1_000_000)
print(json.dumps({"peak": peak, "warm": warm, "after": status("VmRSS")}))
