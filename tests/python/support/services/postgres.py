import os
import pwd
import shutil
import signal

import psycopg

from . import downloads
from .service import Service, new_name


class SpeaksPostgres(Service):
    @property
    def url(self):
        return self.url_of("postgres")

    def url_of(self, database, user="postgres"):
        return f"postgresql://{user}@127.0.0.1:{self.port}/{database}"

    def new_database(self):
        """The URL of an empty database."""
        name = new_name()
        with psycopg.connect(self.url, autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name}")
        return self.url_of(name)

    def _answers(self):
        try:
            psycopg.connect(self.url).close()
        except psycopg.OperationalError:
            return False
        return True


class Postgres(SpeaksPostgres):
    # SIGTERM would wait for every client to leave.
    stop_signal = signal.SIGINT

    def __init__(self, largest_file=None):
        """It cannot make a file larger than `largest_file` bytes, as on a full disk."""
        super().__init__()
        self._limit = ["prlimit", f"--fsize={largest_file}"] if largest_file else []

    def _prepare(self):
        is_root = os.geteuid() == 0
        pattern = "usr/lib/postgresql/*/bin/postgres"
        program = downloads.installed("postgres", pattern)
        if not program:
            root = downloads.debian("postgresql", dependency=r"postgresql-\d+")
            if is_root:  # Another user cannot reach root's cache.
                root = shutil.copytree(root, self.folder / "programs", symlinks=True)
                root.chmod(0o755)
            program = max(root.glob(pattern))
            self._options["env"] = downloads.with_libraries(root)
        if is_root:  # PostgreSQL refuses to run as root.
            nobody = pwd.getpwnam("nobody")
            os.chown(self.folder, nobody.pw_uid, nobody.pw_gid)
            self._options |= {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
        data = self.folder / "data"
        initdb = [program.resolve().with_name("initdb"), "-D", data, "-U", "postgres"]
        initdb.append("--wal-segsize=1")
        self._set_up_with(*initdb, "--auth=trust", "--no-sync", "--no-locale", "--encoding=UTF8")
        settings = ["fsync=off", "jit=off", "max_connections=300", "deadlock_timeout=100ms"]
        address = ["-h", "127.0.0.1", "-p", self.port, "-k", ""]
        flags = [f"--{setting}" for setting in settings]
        return [*self._limit, program, "-D", data, *address, *flags]


class PgBouncer(SpeaksPostgres):
    """In transaction mode, before every database of `postgres`."""

    stop_signal = signal.SIGKILL

    def __init__(self, postgres):
        super().__init__()
        self._postgres = postgres

    def _prepare(self):
        program = downloads.installed("pgbouncer")
        if not program:
            root = downloads.debian("pgbouncer")
            program = root / "usr/sbin/pgbouncer"
            self._options["env"] = downloads.with_libraries(root)
        settings = [
            "[databases]",
            f"* = host=127.0.0.1 port={self._postgres.port} user=postgres",
            "[pgbouncer]",
            "listen_addr = 127.0.0.1",
            f"listen_port = {self.port}",
            "unix_socket_dir =",
            "auth_type = any",
            "pool_mode = transaction",
            "max_client_conn = 300",
            "server_login_retry = 0.2",
            # The first query after the server stops is queued, and by default for two minutes.
            "query_wait_timeout = 25",
            # So that one client's transactions meet different sessions, as they do under load.
            "server_round_robin = 1",
        ]
        (self.folder / "pgbouncer.ini").write_text("\n".join(settings))
        user = ["--user=nobody"] if os.geteuid() == 0 else []
        return [program, *user, "pgbouncer.ini"]
