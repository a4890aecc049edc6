import redis
from redis.backoff import NoBackoff
from redis.retry import Retry

from ..processes import reserved_port
from . import downloads
from .service import Service


class Redis(Service):
    @property
    def url(self):
        return f"redis://127.0.0.1:{self.port}"

    def _prepare(self):
        program = downloads.installed("redis-server")
        if not program:
            root = downloads.debian("redis-server", "redis-tools")
            program = root / "usr/bin/redis-server"
            self._options["env"] = downloads.with_libraries(root)
        return [program, "--bind", "127.0.0.1", "--port", self.port, "--appendonly", "yes"]

    def _answers(self):
        try:
            with redis.Redis("127.0.0.1", self.port, retry=Retry(NoBackoff(), 0)) as client:
                return self._is_ready(client)
        except (redis.ConnectionError, redis.TimeoutError):
            return False

    def _is_ready(self, client):
        return client.ping()


class RedisCluster(Redis):
    """One node with every slot, which applies the same rules on keys as a larger cluster."""

    def _prepare(self):
        cluster = ["--cluster-enabled", "yes", "--cluster-announce-ip", "127.0.0.1"]
        port = self._stack.enter_context(reserved_port())
        return [*super()._prepare(), *cluster, "--cluster-port", port]

    def _is_ready(self, client):
        info = client.execute_command("CLUSTER INFO")
        if int(info["cluster_slots_assigned"]) == 0:
            client.execute_command("CLUSTER ADDSLOTSRANGE", 0, 16383)
        return info["cluster_state"] == "ok"
