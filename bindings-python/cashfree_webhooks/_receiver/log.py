"""Writes the core's lines to the log."""

from __future__ import annotations

from .._native import _step
from .errors import with_fix
from .reply import Reply

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._errors import ConfigurationError
    from .._native import _Step
    from .names import Level


def log(level: Level, text: str) -> None:
    import contextlib
    import logging

    number = logging.ERROR if level == "error" else logging.WARNING
    # A broken log handler must not leave a claim held or change a reply.
    with contextlib.suppress(Exception):
        logging.getLogger("cashfree_webhooks").log(number, text)


def refusal(step: _Step) -> Reply:
    """The reply to a request that gave no event."""
    if step.line:
        log(*step.line[:2])
    return Reply(step.status, step.body)


def misconfigured(error: ConfigurationError) -> Reply:
    return refusal(_step(0, "misconfigured", detail=with_fix(error)))
