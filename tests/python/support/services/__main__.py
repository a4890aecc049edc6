"""`python -m support.services COMMAND...` runs a command with the servers' URLs in its environment.

SERVERS=postgres,mariadb starts only those.
"""

import contextlib
import os
import signal
import subprocess
import sys

from . import MariaDB, Mongo, PgBouncer, Postgres, Redis, RedisCluster, StandaloneMongo, Supabase


def redis(start):
    return {"REDIS_URL": start(Redis()).url, "REDIS_CLUSTER_URL": start(RedisCluster()).url}


def postgres(start):
    server = start(Postgres())
    return {"DATABASE_URL": server.url, "PGBOUNCER_URL": start(PgBouncer(server)).url}


def mariadb(start):
    return {"MYSQL_URL": start(MariaDB()).new_database()}


def mongo(start):
    return {
        "MONGODB_URL": start(Mongo()).new_database(),
        "MONGODB_STANDALONE_URL": start(StandaloneMongo()).new_database(),
    }


def supabase(start):
    return start(Supabase()).variables


def main(command):
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(143))
    groups = {group.__name__: group for group in (redis, postgres, mariadb, mongo, supabase)}
    environment = dict(os.environ)
    with contextlib.ExitStack() as stack:
        for name in os.environ.get("SERVERS", ",".join(groups)).split(","):
            environment |= groups[name](stack.enter_context)
        return subprocess.run(command, env=environment).returncode


sys.exit(main(sys.argv[1:]))
