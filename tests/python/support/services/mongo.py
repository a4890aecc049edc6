import signal

import pymongo
from pymongo.errors import ConnectionFailure

from ..processes import is_listening
from . import downloads
from .service import Service, new_name


class StandaloneMongo(Service):
    """It has no transactions."""

    # A replica set takes many seconds to stop politely. Its journal covers a kill.
    stop_signal = signal.SIGKILL

    def url_of(self, database):
        return f"mongodb://127.0.0.1:{self.port}/{database}"

    def connect(self):
        return pymongo.MongoClient("127.0.0.1", self.port, directConnection=True)

    def new_database(self):
        """The URL of an empty database."""
        return self.url_of(new_name())

    def _prepare(self):
        # Debian does not package MongoDB.
        program = downloads.installed("mongod") or (
            downloads.conda_forge("mongodb", "8.0") / "bin/mongod"
        )
        address = ["--bind_ip=127.0.0.1", f"--port={self.port}", "--nounixsocket"]
        lean = ["--wiredTigerCacheSizeGB=0.25", "--quiet"]
        lean += ["--setParameter=diagnosticDataCollectionEnabled=false"]
        return [program, "--dbpath=.", *address, *lean]

    def _answers(self):
        if not is_listening(self.port):
            return False
        try:
            with self.connect() as client:
                return self._is_ready(client.admin)
        except ConnectionFailure:
            return False

    def _is_ready(self, admin):
        return admin.command("hello")["isWritablePrimary"]


class Mongo(StandaloneMongo):
    """A replica set of one. A dead client's transaction keeps its locks for `lifetime` seconds."""

    def __init__(self, lifetime=60):
        super().__init__()
        self._lifetime = lifetime
        self._is_initiated = False

    def url_of(self, database):
        return super().url_of(database) + "?replicaSet=rs0"

    def _prepare(self):
        lifetime = f"--setParameter=transactionLifetimeLimitSeconds={self._lifetime}"
        return [*super()._prepare(), "--replSet=rs0", lifetime]

    def _is_ready(self, admin):
        if not self._is_initiated:
            members = [{"_id": 0, "host": f"127.0.0.1:{self.port}"}]
            admin.command("replSetInitiate", {"_id": "rs0", "members": members})
            self._is_initiated = True
        return super()._is_ready(admin)
