"""What the Python benchmarks share: their input, and interleaved rounds."""

import json
import sys
import time
from collections.abc import Callable
from pathlib import Path

ROUNDS = 21

Delivery = tuple[bytes, dict[str, str]]
Contender = Callable[[bytes, dict[str, str]], object]

directory = Path(sys.argv[1])
plan = json.loads((directory / "plan.json").read_text())


def stream() -> list[Delivery]:
    """Payments that differ in their ids alone. Their orders are `order_0`, `order_1` and so on."""
    deliveries = json.loads((directory / "stream.json").read_text())
    return [(body.encode(), headers) for body, headers in deliveries]


def race(
    contenders: dict[str, Contender], deliveries: list[Delivery], per_round: int
) -> dict[str, list[float]]:
    """Seconds per delivery, by contender and round. A first round warms up, and is dropped."""
    rounds: dict[str, list[float]] = {name: [] for name in contenders}
    for first in range(0, (ROUNDS + 1) * per_round, per_round):
        batch = deliveries[first : first + per_round]
        for name, contender in contenders.items():
            start = time.perf_counter()
            for body, headers in batch:
                contender(body, headers)
            rounds[name].append((time.perf_counter() - start) / per_round)
    return {name: times[1:] for name, times in rounds.items()}


def expect(seen: object, wanted: object) -> None:
    if seen != wanted:
        raise AssertionError(f"expected {wanted}, and got {seen}")
