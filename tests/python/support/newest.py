"""The newest Python, with the newest Django. `make test` fetches them."""

from pathlib import Path

import cashfree_webhooks

from . import ROOT

NEWEST_PYTHON = ROOT / ".venv/newest/bin/python"


def with_the_package(folder):
    """Variables that let any Python import the installed wheel, and nothing beside it."""
    (folder / "site").mkdir()
    (folder / "site/cashfree_webhooks").symlink_to(Path(cashfree_webhooks.__file__).parent)
    return {"PYTHONPATH": str(folder / "site")}
