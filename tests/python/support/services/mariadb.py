import os

import pymysql

from . import downloads
from .service import Service, new_name

# Small files start quickly. The log is still written at each commit, only not flushed.
SETTINGS = [
    "--innodb-log-file-size=8M",
    "--innodb-buffer-pool-size=32M",
    "--innodb-flush-log-at-trx-commit=2",
    "--innodb-flush-method=nosync",
    "--innodb-use-native-aio=0",
    "--debug-no-sync",
    "--skip-name-resolve",
    "--max-connections=300",
    "--character-set-server=utf8mb4",
]


class MariaDB(Service):
    def url_of(self, database, user="root"):
        return f"mysql://{user}@127.0.0.1:{self.port}/{database}"

    def connect(self, database=None, **options):
        return pymysql.connect(
            host="127.0.0.1",
            port=self.port,
            user="root",
            database=database,
            autocommit=True,
            **options,
        )

    def new_database(self):
        """The URL of an empty database."""
        name = new_name()
        with self.connect() as connection:
            connection.query(f"CREATE DATABASE {name}")
        return self.url_of(name)

    def _prepare(self):
        program = downloads.installed("mariadbd")
        if not program:
            root = downloads.debian("mariadb-server-core", "mariadb-client-core")
            program = root / "usr/sbin/mariadbd"
            self._options["env"] = downloads.with_libraries(root)
        base = program.resolve().parents[1]
        shared = ["--no-defaults", f"--basedir={base}", f"--datadir={self.folder}/data", *SETTINGS]
        shared += [f"--tmpdir={self.folder}", *(["--user=root"] if os.geteuid() == 0 else [])]
        install = [base / "bin/mariadb-install-db", *shared, "--force", "--skip-test-db"]
        self._set_up_with(*install, "--auth-root-authentication-method=normal")
        address = ["--bind-address=127.0.0.1", f"--port={self.port}", "--socket=socket"]
        return [program, *shared, *address]

    def _answers(self):
        try:
            self.connect().close()
        except pymysql.OperationalError:
            return False
        return True
