"""Keeps a process away from the threads and connections that it inherited in a fork.

Process ids are compared, since a server written in C, such as uWSGI, forks without running
Python's hooks.
"""

import os
from collections.abc import Callable, Iterable
from typing import Any, TypeVar
from weakref import WeakSet

_T = TypeVar("_T")

_abandoned: list[object] = []


def abandon(inherited: object) -> None:
    """Keeps it from the garbage collector: closing it here would close it for the parent too."""
    _abandoned.append(inherited)


def once_per_process(make: Callable[[], _T]) -> Callable[[], _T]:
    """Of threads that race to the first call, each may run `make`, and all get the same value."""
    made: dict[int, _T] = {}

    def get() -> _T:
        pid = os.getpid()
        if pid not in made:
            # A later descendant can be given the id of an ancestor that has ended.
            for ancestor in made.keys() - {pid}:
                abandon(made.pop(ancestor, None))
            return made.setdefault(pid, make())
        return made[pid]

    return get


class ForkWatch:
    """Tells whether a client has a connection that was opened in another process."""

    def __init__(self, connections: Callable[[], Iterable[object]]) -> None:
        self._connections = connections
        self._inherited: list[object] = []
        self._checked_in = 0
        self._noted_in = os.getpid()
        self._noted = list(connections())
        call_before_forks(self)

    def before_fork(self) -> None:
        if not self.has_inherited():
            self._noted_in, self._noted = os.getpid(), list(self._connections())

    def has_inherited(self) -> bool:
        pid = os.getpid()
        if pid != self._checked_in:
            inherited = [one for one in self._connections() if _is_shared_with_parent(one)]
            if pid != self._noted_in:
                inherited += self._noted
            abandon(inherited)
            self._inherited, self._checked_in = inherited, pid
        return any(one is old for old in self._inherited for one in self._connections())


def _is_shared_with_parent(connection: Any) -> bool:
    """For one that no `ForkWatch` saw before the fork. Only Linux can tell."""
    try:
        # PyMySQL's connections, and redis-py's, keep their socket there.
        descriptor = getattr(connection, "_sock", connection).fileno()
        parents = os.stat(f"/proc/{os.getppid()}/fd/{descriptor}")
        return os.path.samestat(os.fstat(descriptor), parents)
    except Exception:
        return False


_watchers: WeakSet[Any] = WeakSet()
call_before_forks = _watchers.add
"""Takes an object with a method `before_fork`, and does not keep it alive."""


def _before_fork() -> None:
    for watcher in list(_watchers):
        watcher.before_fork()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_before_fork)
