"""`auto_drain` in programs that end, or fork."""

import subprocess
import sys

import pytest

from databases import inspection
from databases.auto_drain_apps import APPS, leave_entry, make_tables
from databases.inspection import INBOX

PYTHON = """
import os, sys, threading, time
from cashfree_webhooks import Receiver
from cashfree_webhooks.stores import TransactionalStore

receiver = Receiver("secret", store=TransactionalStore(sys.argv[1]), inbox=True, auto_drain=True)
has_run, seconds = threading.Event(), 0

@receiver.on("PAYMENT_SUCCESS_WEBHOOK")
def credit(event, tx):
    tx.execute("INSERT INTO credits VALUES (?)", [event.data.order.order_id])
    has_run.set()
    time.sleep(seconds)
"""
JAVASCRIPT = """
import Database from "better-sqlite3";
import { Receiver } from "cashfree-webhooks";
import { TransactionalStore } from "cashfree-webhooks/stores";

const store = new TransactionalStore(new Database(process.argv[1]));
const receiver = new Receiver("secret", { store, inbox: true, autoDrain: true });
let runs = 0;
receiver.on("PAYMENT_SUCCESS_WEBHOOK", (event, tx) => {
  tx.prepare("INSERT INTO credits VALUES (?)").run(event.data.order.order_id);
  runs++;
});
"""
BACKLOG = 120


@pytest.fixture
def database(tmp_path):
    database = inspection.sqlite(tmp_path / "shop.db")
    make_tables(database)
    return database


def run(command, database):
    """Gives how many entries were handled, and how many are left."""
    command = [*command, database.url.removeprefix("sqlite:///")]
    ended = subprocess.run(command, cwd=APPS, capture_output=True, text=True, timeout=50)
    assert ended.returncode == 0, ended.stderr
    assert all("refused" in line for line in ended.stderr.splitlines())
    return len(database.rows("credits")), len(database.rows(INBOX))


def python(script):
    return [sys.executable, "-W", "ignore::DeprecationWarning", "-c", PYTHON + script]


def node(script):
    return ["node", "--input-type=module", "-e", JAVASCRIPT + script]


def leave_backlog(database):
    for number in range(BACKLOG):
        leave_entry(database, "default", f"order{number}")


@pytest.mark.parametrize(
    "command",
    [
        python("receiver.inbox.summary(); time.sleep(1)"),
        node("await receiver.inbox.summary(); setTimeout(() => {}, 1500);"),
    ],
    ids=["python", "node"],
)
def test_a_script_that_takes_no_request_runs_nothing(database, command):
    leave_entry(database, "default", "waiting")
    assert run(command, database) == (0, 1)


def test_python_ends_in_the_middle_of_a_handler_and_the_entry_stays(database):
    leave_entry(database, "default", "waiting")
    script = "seconds = 600; receiver.handle(b'', {}); assert has_run.wait(40)"
    assert run(python(script), database) == (0, 1)


@pytest.mark.parametrize(
    "command",
    [
        python("seconds = 0.05; receiver.handle(b'', {}); assert has_run.wait(40)"),
        node(
            "await receiver.handle('', {});"
            "const timer = setInterval(() => runs && clearInterval(timer), 1);"
        ),
    ],
    ids=["python", "node"],
)
def test_a_backlog_keeps_neither_other_work_waiting_nor_the_script_from_ending(database, command):
    leave_backlog(database)
    handled, left = run(command, database)
    assert (handled + left, left > BACKLOG / 2) == (BACKLOG, True)


@pytest.mark.parametrize(
    "command",
    [
        python("receiver.handle(b'', {})\nwhile receiver.inbox.summary().waiting: time.sleep(0.2)"),
        node(
            "await receiver.handle('', {});"
            f"const timer = setInterval(() => runs === {BACKLOG} && clearInterval(timer), 200);"
        ),
    ],
    ids=["python", "node"],
)
def test_a_backlog_of_more_than_a_page_does_not_wait_for_the_next_minute(database, command):
    leave_backlog(database)
    assert run(command, database) == (BACKLOG, 0)


FORK = """
from cashfree_webhooks.testing import sample, sign

receiver.handle(b"", {})
assert has_run.wait(40)
while receiver.inbox.summary().waiting:
    time.sleep(0.05)
time.sleep(0.5)
if os.fork():
    sys.exit(os.waitstatus_to_exitcode(os.wait()[1]))
has_run.clear()
deferring = Receiver("secret", store=TransactionalStore(sys.argv[1]), inbox=True, defer=True)
deferring.on("PAYMENT_SUCCESS_WEBHOOK")(credit)
request = sign(sample("PAYMENT_SUCCESS_WEBHOOK"), "secret")
assert deferring.handle(request.body, request.headers).body == "stored"
receiver.handle(b"", {})
assert has_run.wait(40)
while receiver.inbox.summary().waiting:
    time.sleep(0.05)
"""


def test_a_forked_process_starts_a_thread_of_its_own(database):
    leave_entry(database, "default", "waiting")
    assert run(python(FORK), database) == (2, 0)


CONSUMED = """
import logging, sys, threading
from flask import Flask, request
from flask_sqlalchemy import SQLAlchemy
from cashfree_webhooks import Receiver
from cashfree_webhooks.flask import view
from cashfree_webhooks.stores import TransactionalStore

db, has_run = SQLAlchemy(), threading.Event()
receiver = Receiver("secret", store=TransactionalStore(db), inbox=True, auto_drain=True)
receiver.on("PAYMENT_SUCCESS_WEBHOOK")(lambda event: None)
receiver.on_outcome(lambda outcome: has_run.set() if outcome.via == "inbox" else None)
app = Flask("shop")
app.config["SQLALCHEMY_DATABASE_URI"] = f"sqlite:///{sys.argv[1]}"
db.init_app(app)
app.before_request(lambda: request.stream.read() and None)
app.add_url_rule("/", view_func=view(receiver))
logging.getLogger("cashfree_webhooks").disabled = True
assert app.test_client().post("/", data="{}").text == "misconfigured"
assert has_run.wait(20)
"""


def test_a_first_request_whose_body_was_consumed_still_tells_it_of_the_app(database):
    leave_entry(database, "default", "waiting")
    assert run([sys.executable, "-c", CONSUMED], database) == (0, 0)
