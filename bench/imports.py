"""Times an import in new processes, ours and the SDK's in turn."""

import subprocess
import sys
from pathlib import Path

ROUNDS = 9

_PYTHON = "import time; start = time.perf_counter(); {}; print(time.perf_counter() - start)"
_NODE = "const start = performance.now(); {}; console.log((performance.now() - start) / 1000)"


def _rounds(command: list[str], template: str, **statements: str) -> dict[str, list[float]]:
    rounds: dict[str, list[float]] = {name: [] for name in statements}
    for _ in range(ROUNDS):
        for name, statement in statements.items():
            output = subprocess.check_output(
                [*command, template.format(statement)], cwd=Path(__file__).parent
            )
            rounds[name].append(float(output))
    return rounds


def measure() -> dict[str, dict[str, list[float]]]:
    return {
        "Python": _rounds(
            [sys.executable, "-c"],
            _PYTHON,
            ours="from cashfree_webhooks import Verifier",
            sdk="from cashfree_pg.api_client import Cashfree",
        ),
        "Node, import": _rounds(
            ["node", "--input-type=module", "-e"],
            _NODE,
            ours="await import('cashfree-webhooks')",
            sdk="await import('cashfree-pg')",
        ),
        "Node, require": _rounds(
            ["node", "--input-type=commonjs", "-e"],
            _NODE,
            ours="require('cashfree-webhooks')",
            sdk="require('cashfree-pg')",
        ),
    }
