"""What TransactionalStore promises, for every client. tests/databases/README.md has the steps."""

import json
from base64 import b64decode

import pytest

from databases.clients import TRANSACTIONAL, only
from databases.inspection import FORMATS, MARKS
from databases.javascript_clients import HAVE_NO_ROLLBACK
from databases.workers import (
    DUPLICATE,
    HANDLED,
    HANDLER_FAILED,
    IN_PROGRESS,
    STORE_FAILED,
    STORED,
    key_of,
    new_order,
)
from support.deliveries import payment
from support.processes import wait_until
from support.stores import at_once

CLIENTS = TRANSACTIONAL
MOST_RUNS = 7

# D1 has no open transactions: its handlers run first, and their statements follow in one batch.
holds_a_transaction = only(lambda client: client.server != "d1")
has_row_locks = only(lambda client: client.dialect in ("postgres", "mysql"))


def assert_honest(shop, order, reply):
    """A 200 has its row. Any other reply has none, and leaves the event to a retry."""
    assert reply == HANDLED or reply[0] in (500, 503)
    assert 1 <= shop.runs(order) <= MOST_RUNS
    assert shop.credits(order) == (reply == HANDLED)
    assert shop.first.retry(order) == (DUPLICATE if reply == HANDLED else HANDLED)
    assert shop.credits(order) == 1


def impatient_reply(worker, order):
    """With a short timeout, which a busy machine can also spend on reaching the database."""

    def reply():
        answer = worker.deliver(order, timeout=0.3)
        return answer != STORE_FAILED and answer

    return wait_until(reply, "a reply other than store_failed", 20)


def test_eight_copies_from_two_processes_leave_one_row(shop):
    """As the first test of each client, it also has them race to create the table."""
    shop.start()
    order = new_order()
    with shop.holding(order):
        workers = [shop.first, shop.second] * 4
        copies = [shop.meanwhile(worker.deliver, order, "write", "pause") for worker in workers]
        wait_until(lambda: shop.count(f"paused {order}") or copies[0].done(), "a copy to pause")
        for worker in shop.workers:
            worker.wait_for(f"received {order}")
    assert sorted(copy.result() for copy in copies) == [DUPLICATE] * 7 + [HANDLED]
    assert shop.credits(order) == 1
    assert shop.runs(order) == 1 or shop.client.server == "d1"


def test_different_events_at_once_are_all_handled(shop):
    orders = [new_order() for _ in range(24)]
    workers = [shop.first, shop.second] * 12
    assert at_once(24, lambda index: workers[index].deliver(orders[index])) == [HANDLED] * 24
    credits = shop.all_credits()
    assert [credits[order] for order in orders] == [1] * 24


@holds_a_transaction
def test_one_waiting_copy_takes_over_after_a_rollback(shop):
    order = new_order()
    with shop.holding(order):
        first = shop.pause(shop.first, order, "write", "pause", "raise")
        copies = [shop.meanwhile(shop.second.deliver, order) for _ in range(3)]
        shop.second.wait_for(f"received {order}")
    assert first.result() == HANDLER_FAILED
    assert sorted(copy.result() for copy in copies) == [DUPLICATE, DUPLICATE, HANDLED]
    assert shop.credits(order) == 1


@holds_a_transaction
def test_a_copy_gives_up_after_the_timeout(shop):
    order = new_order()
    assert shop.second.retry(new_order(), timeout=0.3) == HANDLED
    with shop.holding(order):
        first = shop.pause(shop.first, order, "write", "pause")
        assert impatient_reply(shop.second, order) == IN_PROGRESS
    assert first.result() == HANDLED
    assert (shop.runs(order), shop.credits(order)) == (1, 1)


def test_a_handler_that_raises_leaves_nothing(shop):
    order = new_order()
    assert shop.first.deliver(order, "write", "raise") == HANDLER_FAILED
    assert shop.runs(order) == 1
    assert_honest(shop, order, HANDLER_FAILED)


def test_a_database_error_leaves_nothing(shop):
    order = new_order()
    reply = shop.first.deliver(order, "write", "insert a")
    assert reply != HANDLED
    assert_honest(shop, order, reply)


def test_a_swallowed_database_error_is_no_false_success(shop):
    order = new_order()
    assert_honest(shop, order, shop.first.deliver(order, "write", "try insert a"))


@only(lambda client: client.server not in ("d1", "mongo"))
@pytest.mark.parametrize("statement", ["ROLLBACK", "COMMIT"])
def test_a_handler_that_ends_the_transaction_in_sql(shop, statement):
    order = new_order()
    reply = shop.first.deliver(order, "write", f"sql {statement}")
    assert reply != HANDLED or (statement == "COMMIT" and shop.client.dialect != "postgres")
    assert_honest(shop, order, reply)


@only(lambda client: client.dialect == "postgres")
def test_on_postgres_a_commit_and_then_a_failure_leaves_nothing(shop):
    order = new_order()
    reply = shop.first.deliver(order, "write", "try sql COMMIT", "raise")
    assert reply == HANDLER_FAILED
    assert_honest(shop, order, reply)


@only(lambda client: client.dialect == "postgres")
def test_a_new_transaction_does_not_pass_for_the_events_own(shop):
    order = new_order()
    reply = shop.first.deliver(order, "write", "sql ROLLBACK", "sql BEGIN")
    assert reply == HANDLER_FAILED
    assert_honest(shop, order, reply)


@only(lambda client: client.name not in HAVE_NO_ROLLBACK)
@pytest.mark.parametrize("method", ["rollback", "commit"])
def test_a_handler_that_ends_the_transaction_through_its_client(shop, method):
    order = new_order()
    reply = shop.first.deliver(order, "write", method)
    assert reply != HANDLED or method == "commit"
    assert_honest(shop, order, reply)


@only(lambda client: client.name.startswith("sqlalchemy"))
def test_an_error_in_the_last_flush_leaves_nothing(shop):
    order = new_order()
    reply = shop.first.deliver(order, "write", "clash_at_flush")
    assert reply != HANDLED
    assert_honest(shop, order, reply)


@only(lambda client: client.name.startswith(("django", "sqlalchemy")))
def test_a_failure_after_the_commit_is_a_200_and_reaches_the_hook(shop):
    order = new_order()
    assert shop.first.deliver(order, "write", "fail_after_commit") == HANDLED
    assert shop.count("hook RuntimeError: after the commit") == 1
    assert_honest(shop, order, HANDLED)


@has_row_locks
def test_a_handler_that_outlasts_its_connection_is_no_success(shop):
    order = new_order()
    limit = {
        "postgres": "sql SET LOCAL idle_in_transaction_session_timeout = 50",
        "mysql": "sql SET SESSION idle_transaction_timeout = 1",
    }[shop.client.dialect]
    with shop.holding(order):
        reply = shop.pause(shop.first, order, "write", limit, "pause")
        assert shop.second.deliver(order) == HANDLED
    assert reply.result()[0] in (500, 503)
    assert shop.first.retry(order) == DUPLICATE
    assert shop.credits(order) == 1


@only(lambda client: client.server == "mongo")
def test_a_handler_that_outlasts_the_servers_limit_is_no_success(shop, lab):
    order = new_order()
    with shop.holding(order):
        with lab.short_transactions(shop.client):
            reply = shop.pause(shop.first, order, "write", "pause")
        assert shop.second.retry(order) == HANDLED
    assert reply.result() in (DUPLICATE, HANDLER_FAILED, STORE_FAILED)
    assert shop.credits(order) == 1


@has_row_locks
@pytest.mark.parametrize("guard", ["", "try "], ids=["raised", "swallowed"])
def test_a_deadlock_neither_loses_nor_doubles(shop, guard):
    def plan(first, then):
        lock = "sql UPDATE locks SET turns = turns + 1 WHERE id = '{}'".format
        return "write", lock(first), "pause", guard + lock(then), "try write after"

    one, other = new_order(), new_order()
    with shop.holding(one), shop.holding(other):
        replies = {
            one: shop.pause(shop.first, one, *plan("a", "b")),
            other: shop.pause(shop.second, other, *plan("b", "a")),
        }
    if not guard:
        assert [reply.result() for reply in replies.values()] == [HANDLED] * 2
        assert shop.runs(one) + shop.runs(other) > 2
    for order, reply in replies.items():
        assert_honest(shop, order, reply.result())
        assert shop.credits(f"{order}-after") == (reply.result() == HANDLED)


@only(lambda client: client.dialect != "sqlite")
def test_an_endless_conflict_is_retried_but_not_for_ever(shop):
    order, rival = new_order(), new_order()
    conflict = {
        "postgres": "sql DO $$ BEGIN RAISE serialization_failure; END $$",
        "mysql": "sql SIGNAL SQLSTATE '40001' SET MYSQL_ERRNO = 1213",
        "mongo": f"insert {rival}",
    }[shop.client.dialect]
    with shop.holding(rival):
        if shop.client.dialect == "mongo":
            shop.pause(shop.second, rival, conflict, "pause")
        assert shop.first.deliver(order, "write", conflict) == STORE_FAILED
    assert shop.runs(order) > 1
    assert_honest(shop, order, STORE_FAILED)


def test_ids_that_differ_in_case_or_only_at_length_stay_apart(shop):
    stem = new_order()
    longest = stem.ljust(199 - len(key_of("")), "x")
    orders = [f"{stem}a", f"{stem}A", f"{longest}1", f"{longest}2"]
    assert len(key_of(orders[-1])) == 200
    assert [shop.first.deliver(order) for order in orders] == [HANDLED] * 4
    assert [shop.second.deliver(order) for order in orders] == [DUPLICATE] * 4
    assert [shop.credits(order) for order in orders] == [1] * 4
    marks = {row["event_id"]: row for row in shop.database.rows(MARKS)}
    for order in orders:
        assert set(marks[key_of(order)]) == {"namespace", "event_id", "token", "expires_at"}
        assert marks[key_of(order)]["token"] is None


def test_clear_forgets_only_its_own_namespace(shop):
    order = new_order()
    assert shop.first.deliver(order) == HANDLED
    assert shop.first.deliver(order, namespace="Default") == HANDLED
    shop.first.call("clear", namespace="Default")
    assert shop.first.deliver(order) == DUPLICATE
    assert shop.first.deliver(order, namespace="Default") == HANDLED


@only(lambda client: client.dialect in ("sqlite", "postgres"))
def test_the_released_versions_marks_are_honoured(shop):
    shop.start()
    shop.database.drop(MARKS)
    shop.database.load((FORMATS / f"marks-1-{shop.client.dialect}.sql").read_text())
    # This type's key now has more in it than the id under which it was marked.
    settlement = {
        "type": "SETTLEMENT_FAILED",
        "event_time": "2026-03-02T11:04:05+05:30",
        "data": {"settlement": {"settlement_id": 74001, "status": "FAILED"}},
    }
    assert shop.first.deliver("done") == DUPLICATE
    assert shop.first.deliver("settlement", body=json.dumps(settlement).encode()) == DUPLICATE
    assert impatient_reply(shop.first, "running") == IN_PROGRESS
    assert shop.first.deliver("lapsed") == HANDLED
    assert [shop.credits(order) for order in ("done", "running", "lapsed")] == [0, 0, 1]
    assert shop.runs("settlement") == 0


def test_a_dropped_table_is_made_again(shop):
    assert shop.first.deliver(new_order()) == HANDLED
    shop.database.drop(MARKS)
    order = new_order()
    assert [shop.first.deliver(order), shop.first.deliver(order)] == [HANDLED, DUPLICATE]
    assert shop.credits(order) == 1


def test_the_inbox_works_through_this_client(shop):
    """Clients differ in how they give numbers, nulls and text. test_inbox.py has the rules."""
    orders = due, asked_for, unwanted = [new_order() for _ in range(3)]
    with shop.using(namespace="deferred", inbox=True, defer=True):
        assert [shop.first.deliver(order) for order in orders] == [STORED] * 3
        assert shop.second.run(asked_for, "write", "raise") == "handler_failed"
        assert [shop.second.call("discard", key_of(unwanted)) for _ in range(2)] == [True, False]
        entries = shop.second.entries()
        assert [(e["key"], e["state"], e["attempts"], b64decode(e["body"])) for e in entries] == [
            (key_of(due), "waiting", 0, payment(due, due)),
            (key_of(asked_for), "waiting", 1, payment(asked_for, asked_for)),
        ]
        assert shop.second.call("summary")[:2] == [2, 0]
        assert shop.second.drain() == (1, 0)
        assert shop.second.run(asked_for) == "handled"
        assert shop.stored() == {}
    assert [shop.credits(order) for order in orders] == [1, 1, 0]


def test_a_kill_at_any_point_leaves_one_row_once_retried(shop, lab):
    """Each retry is killed at a later point than the one before."""
    order = new_order()
    for worker, plan in (shop.first, ["die"]), (shop.second, ["write", "die"]):
        with worker.dying(), lab.short_transactions(shop.client):
            worker.deliver(order, *plan)
        assert shop.credits(order) == 0
    with shop.first.dying():
        shop.first.deliver(order, then_die=True)
    assert shop.credits(order) == 1
    assert shop.second.deliver(order) == DUPLICATE
    assert shop.credits(order) == 1
