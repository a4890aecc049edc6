"""Draws the time that each contender takes on the 1.2 kB payment."""

from pathlib import Path
from statistics import median

import matplotlib
from matplotlib.figure import Figure
from report import Results

LABELS = {
    "hmac": "bare HMAC",
    "by hand": "by hand",
    "sdk": "official SDK",
    "ours": "cashfree-webhooks",
}


def draw(results: Results, path: Path) -> None:
    matplotlib.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "", "font.size": 9})
    figure = Figure(figsize=(7, 5.2), layout="constrained")
    panels = figure.subplots(len(results.speed), sharex=True, squeeze=False)[:, 0]
    for panel, (runtime, sizes) in zip(panels, results.speed.items(), strict=True):
        names = [name for name in LABELS if name in sizes["1"]]
        bars = panel.barh(
            [LABELS[name] for name in names],
            [median(sizes["1"][name]) * 1e6 for name in names],
            color=["#1f6feb" if name == "ours" else "#afb8c1" for name in names],
        )
        panel.bar_label(bars, fmt="%.1f", padding=3)
        panel.set_title(runtime, loc="left", fontweight="bold")
        panel.spines[["top", "right"]].set_visible(False)
    panels[-1].set_xlabel("µs to verify a 1.2 kB payment and read three fields")
    figure.savefig(path, metadata={"Date": None, "Creator": None})
