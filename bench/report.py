"""Turns the measurements into Markdown tables."""

from dataclasses import dataclass
from itertools import pairwise
from statistics import median

Rounds = dict[str, list[float]]


@dataclass
class Results:
    speed: dict[str, dict[str, Rounds]]
    """Seconds per call, by runtime, size, contender and round."""
    memory: dict[str, dict[str, float]]
    imports: dict[str, Rounds]
    wasm_gzip_bytes: int


def ratio(rounds: Rounds, ours: str, peer: str) -> float:
    """The median of each round's own ratio, so that a slow moment affects both sides."""
    return median(a / b for a, b in zip(rounds[ours], rounds[peer], strict=True))


def _table(header: list[str], rows: list[list[str]]) -> str:
    return "".join(f"| {' | '.join(row)} |\n" for row in [header, ["---"] * len(header), *rows])


def _growth(sizes: dict[str, Rounds]) -> float:
    """The worst growth in time from one size to the next, scaled to a step of ten."""
    ours = {size: rounds["ours"] for size, rounds in sizes.items()}
    return max(
        ratio(ours, large, small) * 10 * int(small) / int(large) for small, large in pairwise(ours)
    )


def _targets(results: Results) -> str:
    def share(runtime: str, ours: str, peer: str) -> float:
        return ratio(results.speed[runtime]["1"], ours, peer)

    measures = [
        (
            "Python: verify and read three fields, against the SDK",
            share("Python", "ours", "sdk"),
            0.33,
        ),
        ("Node native: the same", share("Node native", "ours", "sdk"), 0.75),
        (
            "workerd: the same, against WebCrypto and `JSON.parse`",
            share("workerd", "ours", "by hand"),
            1,
        ),
        ("Python: read every field, against the SDK", share("Python", "ours, all", "sdk, all"), 1),
        ("Node native: the same", share("Node native", "ours, all", "sdk, all"), 1.25),
        *(
            (f"Import, against the SDK: {name}", ratio(rounds, "ours", "sdk"), 0.04)
            for name, rounds in results.imports.items()
        ),
        ("WebAssembly, kB gzipped", results.wasm_gzip_bytes / 1000, 150),
        *(
            (f"Time for ten times the body: {name}", _growth(sizes), 12)
            for name, sizes in results.speed.items()
        ),
        *(
            (f"Peak extra memory, in bodies: {name}", used["peak"], 20)
            for name, used in results.memory.items()
        ),
    ]
    rows = [
        [
            name,
            f"{value:#.3g}".rstrip("."),
            f"{target:g}",
            "met" if value <= target else "**missed**",
        ]
        for name, value, target in measures
    ]
    return _table(["Measure", "Result", "Target, at most", ""], rows)


def _speed(results: Results) -> str:
    peers = ["sdk", "by hand", "hmac"]
    rows = [
        [name, f"{size}×", f"{median(rounds['ours']) * 1e6:,.1f}"]
        + [f"{ratio(rounds, 'ours', peer):.2f}" if peer in rounds else "" for peer in peers]
        for name, sizes in results.speed.items()
        for size, rounds in sizes.items()
    ]
    return _table(["Runtime", "Body", "Ours, µs", "÷ SDK", "÷ by hand", "÷ bare HMAC"], rows)


def _memory(results: Results) -> str:
    rows = [
        [name, f"{used['warm'] / 1e6:.1f}", f"{used['after'] / 1e6:.1f}"]
        for name, used in results.memory.items()
    ]
    return _table(["Resident memory, MB", "After warm-up", "A million deliveries later"], rows)


def tables(results: Results) -> str:
    hashing = ratio(results.speed["Python"]["800"], "refusal", "hmac")
    note = f"Refusing the largest body in Python takes {hashing:.2f} of its bare HMAC's time.\n"
    return "\n".join([_targets(results), _speed(results), _memory(results), note])
