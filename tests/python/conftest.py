"""Servers that any test may share. A test that stops a server starts one of its own."""

import pytest

from support.services import Postgres, Redis, RedisCluster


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
