"""A store in Redis."""

from typing import Any

from .._coroutines import settled
from .._forks import ForkWatch
from .._native import _invalid_option
from ._durable import DurableStore
from ._options import crossed_a_fork, has
from ._statements import DEFAULT_NAMESPACE, DURABLE_RETENTION, REDIS, REDIS_PREFIX, Operation


def _sockets_of(client: Any) -> list[object]:
    """Those that redis-py would carry across a fork. Its synchronous pools start afresh."""
    connections = [getattr(client, "connection", None)]
    if has(client, "__aenter__"):
        pool = getattr(client, "connection_pool", None)
        connections += getattr(pool, "_available_connections", ())
        for node in client.get_nodes() if has(client, "get_nodes") else ():
            connections += getattr(node, "_connections", ())
    sockets = []
    for connection in connections:
        writer = getattr(connection, "_writer", None)
        socket = writer.get_extra_info("socket") if writer else getattr(connection, "_sock", None)
        if socket is not None:
            sockets.append(socket)
    return sockets


class RedisStore(DurableStore):
    """Remembers events in Redis, through a redis-py client.

    With a `redis.asyncio` client the methods are `async`. The client's own time-outs and retries
    decide how soon an outage is reported.
    """

    def __init__(
        self,
        client: Any,
        *,
        namespace: str = DEFAULT_NAMESPACE,
        retention: float = DURABLE_RETENTION,
    ) -> None:
        super().__init__(namespace, retention, has(client, "__aenter__"))
        # A pipeline has `execute`, and would only queue the commands.
        if not has(client, "eval", "execute_command") or has(client, "execute"):
            raise _invalid_option("client", "a redis-py client, such as redis.Redis.from_url(url)")
        self._client = client
        self._prefix = f"{REDIS_PREFIX}{self._namespace}:"
        self._forks = ForkWatch(lambda: _sockets_of(client))

    def _usable_client(self) -> Any:
        if self._forks.has_inherited():
            raise crossed_a_fork("Connect in each worker, after the fork.")
        return self._client

    async def _answer(self, operation: Operation, key: str, token: str, expiry_ms: int) -> object:
        # Not EVALSHA: the scripts are short, and a restarted server has forgotten them.
        script, key = REDIS[operation], self._prefix + key
        reply = await settled(self._usable_client().eval(script, 1, key, token, expiry_ms))
        return reply.decode() if isinstance(reply, bytes) else reply

    async def _clear(self) -> None:
        client = self._usable_client()
        found = client.scan_iter(match=f"{self._prefix}*", count=1000)
        for key in [key async for key in found] if self._is_async else found:
            await settled(client.delete(key))
