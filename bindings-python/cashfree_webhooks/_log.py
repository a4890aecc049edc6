"""The package's log."""

import contextlib
from typing import Literal

_warned: set[str] = set()


def log(level: Literal["warn", "error"], text: str) -> None:
    import logging

    number = logging.ERROR if level == "error" else logging.WARNING
    # A broken log handler must not leave a claim held or change a reply.
    with contextlib.suppress(Exception):
        logging.getLogger("cashfree_webhooks").log(number, text)


def warn_once(text: str) -> None:
    """For a set-up that weakens the promise. The text names the fix."""
    if text not in _warned:
        _warned.add(text)
        log("warn", f"Cashfree webhooks: {text}")
