"""`Reply`: a frozen dataclass that imports `dataclasses` only when it is asked to be one."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from dataclasses import dataclass

    @dataclass(frozen=True, slots=True)
    class Reply:
        """What to answer Cashfree."""

        status: int
        body: str
        """A plain code, such as `handled` or `signature_mismatch`, to send as text/plain."""

else:

    class _OfADataclass:
        """An attribute by which `dataclasses` knows its classes."""

        def __set_name__(self, owner, name):
            self._name = name

        def __get__(self, instance, owner):
            from dataclasses import make_dataclass

            model = make_dataclass("Reply", [("status", int), ("body", str)], frozen=True)
            setattr(Reply, self._name, getattr(model, self._name))
            return getattr(model, self._name)

    # Not a tuple, which Flask would take for a body and a status in the wrong order.
    class Reply:
        """What to answer Cashfree. `body` is a plain code, to send as text/plain."""

        __module__ = "cashfree_webhooks"
        __slots__ = __match_args__ = ("status", "body")
        __dataclass_fields__ = _OfADataclass()
        __dataclass_params__ = _OfADataclass()

        status: int
        body: str

        def __init__(self, status: int, body: str) -> None:
            object.__setattr__(self, "status", status)
            object.__setattr__(self, "body", body)

        def __setattr__(self, name, value=None):
            from dataclasses import FrozenInstanceError

            raise FrozenInstanceError(f"cannot change field {name!r}")

        __delattr__ = __setattr__

        def __getstate__(self):
            return [self.status, self.body]

        def __setstate__(self, state):
            Reply.__init__(self, *state)

        def __replace__(self, /, **changes):
            return type(self)(**{"status": self.status, "body": self.body, **changes})

        def __eq__(self, other):
            if type(other) is not type(self):
                return NotImplemented
            return (self.status, self.body) == (other.status, other.body)

        def __hash__(self):
            return hash((self.status, self.body))

        def __repr__(self):
            return f"{type(self).__qualname__}(status={self.status!r}, body={self.body!r})"
