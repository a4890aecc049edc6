"""Turns each benchmark's measurements into a Markdown table."""

from statistics import median

Rounds = dict[str, list[float]]
"""Seconds, by contender and round."""


def ratio(rounds: Rounds, ours: str, peer: str) -> float:
    """The median of each round's own ratio, so that a slow moment affects both sides."""
    return median(a / b for a, b in zip(rounds[ours], rounds[peer], strict=True))


def _table(header: list[str], rows: list[list[str]]) -> str:
    return "".join(f"| {' | '.join(row)} |\n" for row in [header, ["---"] * len(header), *rows])


def _micro(times: list[float]) -> str:
    return f"{median(times) * 1e6:,.1f}"


def round_trips(clients: dict[str, dict[str, int]]) -> str:
    columns = {
        "no inbox": "No inbox",
        "inbox": "Inbox",
        "orders": "Inbox and `Orders`",
        "duplicate": "Duplicate",
        "duplicate, no inbox": "Duplicate, no inbox",
    }
    rows = [[name, *(str(counts[kind]) for kind in columns)] for name, counts in clients.items()]
    return _table(["Client", *columns.values()], rows)


def receiver(runtimes: dict[str, dict[str, Rounds]]) -> str:
    columns = {"no inbox": "No inbox", "inbox": "Inbox", "orders": "Inbox and `Orders`"}
    rows = [
        [runtime, store, _micro(rounds["sdk"])]
        + [f"{ratio(rounds, ours, 'sdk'):.2f}×" if ours in rounds else "" for ours in columns]
        for runtime, stores in runtimes.items()
        for store, rounds in stores.items()
    ]
    return _table(["Runtime", "Store", "SDK, µs", *columns.values()], rows)


def startup(runtimes: dict[str, Rounds], wasm_gzip_bytes: int) -> str:
    rows = [
        [name, f"{median(rounds['ours']) * 1e3:.1f}", f"{ratio(rounds, 'ours', 'sdk'):.3f}"]
        for name, rounds in runtimes.items()
    ]
    size = f"\nThe main entry's WebAssembly is {wasm_gzip_bytes / 1000:.0f} kB gzipped.\n"
    return _table(["Runtime", "To the first reply, ms", "÷ importing the SDK"], rows) + size


def verifier(runtimes: dict[str, dict[str, Rounds]]) -> str:
    rows = [
        [name, f"{size}×", _micro(rounds["ours"])]
        + [f"{ratio(rounds, 'ours', p):.2f}" if p in rounds else "" for p in ("sdk", "by hand")]
        for name, sizes in runtimes.items()
        for size, rounds in sizes.items()
    ]
    python, node = (
        ratio(runtimes[name]["1"], "ours, all", "sdk, all") for name in ("Python", "Node native")
    )
    refusal = ratio(runtimes["Python"]["800"], "refusal", "hmac")
    notes = (
        f"\nReading every field takes {python:.2f} of the SDK's time in Python, and {node:.2f} in "
        f"Node.\nRefusing the largest body in Python takes {refusal:.2f} of its bare HMAC's time.\n"
    )
    return _table(["Runtime", "Body", "Ours, µs", "÷ SDK", "÷ by hand"], rows) + notes


def growth(databases: dict[str, dict[str, Rounds]]) -> str:
    work = {
        "marks": "Handling an event",
        "records": "Fulfilling an order",
        "entries": "Draining an entry",
    }
    rows = [
        [name, work[kind], f"{size} {kind}", _micro(times), f"{ratio(sizes, size, '1,000'):.2f}"]
        for name, kinds in databases.items()
        for kind, sizes in kinds.items()
        for size, times in sizes.items()
        if size != "1,000"
    ]
    return _table(["Database", "Work", "Beside", "µs", "÷ beside 1,000"], rows)


def throughput(servers: dict[str, dict[str, dict[str, float]]]) -> str:
    rows = [
        [name, workers, f"{seen['per_second']:,.0f}", f"{seen['p99_ms']:.0f}"]
        + [f"{seen[count]:,}" for count in ("sent", "shipped", "left")]
        for name, runs in servers.items()
        for workers, seen in runs.items()
    ]
    speed = ["Payments a second", "99th percentile, ms"]
    return _table(["Server", "Workers", *speed, "Sent", "Shipped once", "Left in the inbox"], rows)


def memory(runtimes: dict[str, dict[str, float]]) -> str:
    rows = [
        [name, f"{used['warm'] / 1e6:.1f}", f"{used['after'] / 1e6:.1f}", f"{used['peak']:.1f}"]
        for name, used in runtimes.items()
    ]
    return _table(["Runtime", "Warm, MB", "A million deliveries later", "Peak, in bodies"], rows)
