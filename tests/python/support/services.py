"""Real Redis and PostgreSQL servers on loopback, each with a throwaway folder.

`python -m support.services COMMAND...` runs a command with REDIS_URL, REDIS_CLUSTER_URL and
DATABASE_URL set. With UNPACK_SERVERS=1, servers already on the machine are ignored.
"""

import os
import pwd
import shutil
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

import psycopg
import redis
from redis.backoff import NoBackoff
from redis.retry import Retry

from . import debian
from .processes import free_port, wait_until


def _installed(name, pattern=None):
    if os.environ.get("UNPACK_SERVERS"):
        return None
    found = shutil.which(name) or (pattern and max(Path("/").glob(pattern), default=None))
    return Path(found) if found else None


class Service:
    """A context manager. In between, `stop` and `start` keep the port and the data."""

    stop_signal = signal.SIGTERM

    def __init__(self):
        self.port = free_port()
        self.process = None
        self._options = {}

    def __enter__(self):
        self.folder = Path(tempfile.mkdtemp(prefix="cashfree-webhooks-"))
        try:
            self._command = [str(part) for part in self._prepare()]
            self.start()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_):
        self.stop()
        shutil.rmtree(self.folder)

    def start(self):
        log = self.folder / "log"
        with log.open("ab") as output:
            self.process = subprocess.Popen(
                self._command, cwd=self.folder, stdout=output, stderr=output, **self._options
            )

        def is_up():
            if self.process.poll() is not None:
                raise RuntimeError(f"{self._command[0]} exited:\n{log.read_text()}")
            return self._answers()

        wait_until(is_up, f"{self._command[0]} to answer")

    def stop(self):
        if self.process:
            self.process.send_signal(self.stop_signal)
            self.process.wait()
            self.process = None

    def restart(self):
        self.stop()
        self.start()


class Redis(Service):
    @property
    def url(self):
        return f"redis://127.0.0.1:{self.port}"

    def _prepare(self):
        program = _installed("redis-server")
        if not program:
            root = debian.unpack("redis-server", "redis-tools")
            program = root / "usr/bin/redis-server"
            self._options = {"env": {**os.environ, **debian.library_path(root)}}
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
        return [*super()._prepare(), *cluster, "--cluster-port", free_port()]

    def _is_ready(self, client):
        info = client.execute_command("CLUSTER INFO")
        if int(info["cluster_slots_assigned"]) == 0:
            client.execute_command("CLUSTER ADDSLOTSRANGE", 0, 16383)
        return info["cluster_state"] == "ok"


class Postgres(Service):
    # SIGTERM would wait for every client to leave.
    stop_signal = signal.SIGINT

    def __init__(self):
        super().__init__()
        self._databases = 0

    @property
    def url(self):
        return self.url_of("postgres")

    def url_of(self, database, user="postgres"):
        return f"postgresql://{user}@127.0.0.1:{self.port}/{database}"

    def new_database(self):
        """The URL of an empty database."""
        self._databases += 1
        name = f"test_{self._databases}"
        with psycopg.connect(self.url, autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name}")
        return self.url_of(name)

    def _prepare(self):
        is_root = os.geteuid() == 0
        pattern = "usr/lib/postgresql/*/bin/postgres"
        program = _installed("postgres", pattern)
        if not program:
            root = debian.unpack("postgresql", r"postgresql-\d+")
            if is_root:  # Another user cannot reach root's cache.
                root = shutil.copytree(root, self.folder / "programs", symlinks=True)
                root.chmod(0o755)
            program = max(root.glob(pattern))
            self._options["env"] = {**os.environ, **debian.library_path(root)}
        if is_root:  # PostgreSQL refuses to run as root.
            nobody = pwd.getpwnam("nobody")
            os.chown(self.folder, nobody.pw_uid, nobody.pw_gid)
            self._options |= {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
        data = self.folder / "data"
        initdb = [program.resolve().with_name("initdb"), "-D", data, "-U", "postgres"]
        initdb += ["--auth=trust", "--no-sync", "--no-locale", "--encoding=UTF8"]
        subprocess.run(
            initdb, cwd=self.folder, check=True, stdout=subprocess.DEVNULL, **self._options
        )
        settings = ["-c", "fsync=off", "-c", "jit=off", "-c", "max_connections=200"]
        return [program, "-D", data, "-h", "127.0.0.1", "-p", self.port, "-k", "", *settings]

    def _answers(self):
        try:
            psycopg.connect(self.url).close()
        except psycopg.OperationalError:
            return False
        return True


def main(command):
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(143))
    with Redis() as cache, RedisCluster() as cluster, Postgres() as database:
        urls = {
            "REDIS_URL": cache.url,
            "REDIS_CLUSTER_URL": cluster.url,
            "DATABASE_URL": database.url,
        }
        return subprocess.run(command, env={**os.environ, **urls}).returncode


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
