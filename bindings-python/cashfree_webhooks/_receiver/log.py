"""Writes the core's lines to the log."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .._log import log
from .._native import _step
from .errors import with_fix
from .reply import Reply

if TYPE_CHECKING:
    from .._errors import ConfigurationError
    from .._native import _Step


def refusal(step: _Step) -> Reply:
    """The reply to a request that gave no event."""
    if step.line:
        log(*step.line[:2])
    return Reply(step.status, step.body)


def misconfigured(error: ConfigurationError) -> Reply:
    return refusal(_step(0, "misconfigured", detail=with_fix(error)))
