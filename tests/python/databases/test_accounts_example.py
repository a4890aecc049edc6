"""examples/accounts: several Cashfree accounts in one app and one database."""

import json
import sys

import pytest

from databases import inspection
from databases.auto_drain_apps import leave_entry, post
from databases.inspection import INBOX
from databases.workers import DUPLICATE, HANDLED
from support import ROOT
from support.processes import serve, wait_until

SECRETS = {"books": "first secret", "toys": "second secret", "music": "third secret"}


@pytest.fixture(scope="module")
def database(tmp_path_factory):
    return inspection.sqlite(tmp_path_factory.mktemp("accounts") / "shop.db")


@pytest.fixture(scope="module")
def server(database):
    path = database.url.removeprefix("sqlite:///")
    env = {"CASHFREE_WEBHOOK_SECRETS": json.dumps(SECRETS), "SHOP_DB": path}
    with serve([sys.executable, ROOT / "examples/accounts/app.py"], env) as running:
        yield running


def send(server, account, order):
    return post(server, f"/webhook/{account}", order, SECRETS[account])


def credited(database, order):
    return [row["account"] for row in database.rows("credits") if row["order_id"] == order]


def test_the_same_ids_in_two_accounts_are_two_payments(server, database):
    replies = [send(server, account, "same") for account in ("books", "toys", "books", "toys")]
    assert replies == [HANDLED, HANDLED, DUPLICATE, DUPLICATE]
    assert credited(database, "same") == ["books", "toys"]
    assert "its own namespace" not in server.output()


def test_an_accounts_secret_opens_no_other_url(server, database):
    assert post(server, "/webhook/toys", "crossed", SECRETS["books"]) == (400, "signature_mismatch")
    assert post(server, "/webhook/nobody", "crossed", SECRETS["books"])[0] == 404
    assert credited(database, "crossed") == []


def test_an_entry_is_run_by_its_own_account(server, database):
    assert send(server, "books", "first") == HANDLED
    leave_entry(database, "music", "waiting")
    assert send(server, "music", "second") == HANDLED
    wait_until(lambda: not database.rows(INBOX), "the entry to run")
    assert credited(database, "waiting") == ["music"]
