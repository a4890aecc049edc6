"""The two errors: a refused delivery, and a programmer's mistake."""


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
