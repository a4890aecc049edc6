import pytest

from reconcile.shops import open_shop
from reconcile.test_hosts import Cases


@pytest.fixture(scope="module", params=["deno", "bun-native", "workerd"])
def shop(request, tmp_path_factory):
    with open_shop(request.param, tmp_path_factory.mktemp("shop")) as shop:
        yield shop


class TestRuntimes(Cases):
    pass
