"""A store in Redis."""

from typing import Any

from ._durable import AsyncDurableStore, DurableStore, Values
from ._format import DEFAULT_NAMESPACE, DURABLE_RETENTION, REDIS, REDIS_PREFIX
from ._options import has, invalid_option


class RedisStore(DurableStore):
    """Remembers events in Redis, through a redis-py client.

    With a `redis.asyncio` client the methods are `async`. The client's own time-outs and retries
    decide how soon an outage is reported.
    """

    def __new__(cls, client: Any = None, *_: Any, **__: Any) -> "RedisStore":
        is_async = cls is RedisStore and has(client, "__aenter__")
        return super().__new__(_AsyncRedisStore if is_async else cls)

    def __init__(
        self,
        client: Any,
        *,
        namespace: str = DEFAULT_NAMESPACE,
        retention: float = DURABLE_RETENTION,
    ) -> None:
        super().__init__(namespace, retention)
        # A pipeline has `execute`, and would only queue the commands.
        if not has(client, "eval", "execute_command") or has(client, "execute"):
            raise invalid_option("client", "a redis-py client, such as redis.Redis.from_url(url)")
        self._client = client

    def _run(self, operation: str, values: Values) -> Any:
        key = f"{REDIS_PREFIX}{self._namespace}:{values['key']}"
        # Not EVALSHA: the scripts are short, and a restarted server has forgotten them.
        return self._client.eval(REDIS[operation], 1, key, values["token"], values["milliseconds"])


class _AsyncRedisStore(RedisStore, AsyncDurableStore):
    pass
