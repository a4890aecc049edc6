"""Servers that any test may share. A test that stops a server starts one of its own.

Under pytest-xdist, each process has its own.
"""

import pytest

from support.services import MariaDB, Mongo, PgBouncer, Postgres, Redis, RedisCluster, Supabase


@pytest.fixture(scope="session")
def redis_url():
    with Redis() as server:
        yield server.url


@pytest.fixture(scope="session")
def redis_cluster_url():
    with RedisCluster() as server:
        yield server.url


@pytest.fixture(scope="session")
def postgres():
    with Postgres() as server:
        yield server


@pytest.fixture(scope="session")
def database_url(postgres):
    return postgres.url


@pytest.fixture(scope="session")
def pgbouncer(postgres):
    with PgBouncer(postgres) as server:
        yield server


@pytest.fixture(scope="session")
def mariadb():
    with MariaDB() as server:
        yield server


@pytest.fixture(scope="session")
def mongo():
    with Mongo() as server:
        yield server


@pytest.fixture(scope="session")
def supabase():
    with Supabase() as server:
        yield server
