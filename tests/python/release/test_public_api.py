import pytest

from release.public_api import LISTINGS, snapshot


@pytest.mark.parametrize("name", LISTINGS)
def test_the_public_api_is_the_committed_one(name):
    path, text = snapshot(name)
    advice = "What is released stays. If you only added to it, run `make snapshots`."
    assert text.splitlines() == path.read_text().splitlines(), advice
