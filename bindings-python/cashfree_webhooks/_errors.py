"""The errors: a refused delivery, a programmer's mistake, and an event that needs a person."""

import re

from ._steps import REASON_PATTERN, REASON_RULE


class _CodedError(Exception):
    code: str
    """The stable code to branch on."""
    message: str
    """What went wrong."""
    hint: str
    """The likely cause, and its fix."""

    def __init__(self, code: str, message: str, hint: str) -> None:
        super().__init__(code, message, hint)
        self.code = code
        self.message = message
        self.hint = hint
        # From Python 3.11, a traceback ends with these.
        self.__notes__ = [hint]

    def __str__(self) -> str:
        return self.message


class VerificationError(_CodedError):
    """A refused delivery. It holds no secret, no signature and no text from the request."""

    __module__ = "cashfree_webhooks"


class ConfigurationError(_CodedError):
    """A mistake in the program or its settings. It never holds the secret."""

    __module__ = "cashfree_webhooks"


class NeedsReview(Exception):
    """Raise it in a handler when retrying will not help, and a person must look.

    The handlers' transaction is rolled back, and the event waits in the inbox for `inbox.run`.
    `reason` is a code of 1 to 64 letters, digits or underscores.
    """

    __module__ = "cashfree_webhooks"

    def __init__(self, reason: str) -> None:
        if not (isinstance(reason, str) and re.fullmatch(REASON_PATTERN, reason)):
            message = "The value of reason cannot be used."
            raise ConfigurationError("invalid_option", message, f"It must be {REASON_RULE}.")
        super().__init__(reason)
        self.reason = reason


class Postponed(Exception):
    """An ordinary failure of one of our own handlers, whose `reason` the inbox entry keeps."""

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason
