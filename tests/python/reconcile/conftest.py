import pytest

from cashfree_webhooks.testing import FakeApi
from reconcile.scripted import Scripted
from reconcile.shops import CLIENT_SECRET

pytest.register_assert_rewrite("reconcile.recoveries")


@pytest.fixture
def api():
    with FakeApi(client_secret=CLIENT_SECRET) as fake:
        yield fake


@pytest.fixture
def scripted():
    with Scripted() as server:
        yield server
