"""Handlers as people really write them, on every client. tests/databases/README.md has the steps.

Two rules judge them all: no 200 without the rows, and no second set of rows.
"""

import itertools
import re
from concurrent.futures import ThreadPoolExecutor

import pytest

from cashfree_webhooks.testing import FakeApi
from databases.clients import TRANSACTIONAL, only
from databases.javascript_clients import HAVE_IDIOMS, HAVE_NO_ROLLBACK, NESTING, SYNCHRONOUS
from databases.workers import DUPLICATE, HANDLED, STORED, new_order
from support.processes import wait_until

CLIENTS = TRANSACTIONAL
DISTANCES = range(4)
DEFERRED = {"namespace": "unruly", "inbox": True, "defer": True}

takes_sql = only(lambda client: client.server not in ("d1", "mongo"))
takes_sql_in_javascript = only(
    lambda client: client.runtime != "py" and client.server not in ("d1", "mongo")
)
has_endings = only(lambda client: client.name not in HAVE_NO_ROLLBACK)


class Request:
    """A way in. `send` says whether the event was reported as handled."""

    def __init__(self, worker, api):
        self.worker = worker
        self.api = api

    def send(self, order, plan):
        reply = self.worker.deliver(order, *plan)
        assert reply == HANDLED or reply[0] in (500, 503), plan
        return reply == HANDLED

    def retry(self, order, was_handled):
        assert self.worker.retry(order) == (DUPLICATE if was_handled else HANDLED)


class Confirm(Request):
    def send(self, order, plan):
        self.api.add_payment(order, "SUCCESS", {"payment.cf_payment_id": order})
        return self.worker.confirm(order, self.api, *plan) == "handled"


class Drain(Request):
    def send(self, order, plan):
        assert self.worker.deliver(order, **DEFERRED) == STORED
        counts = self.worker.drain({order: plan}, **DEFERRED)
        assert counts in ((1, 0), (0, 1)), plan
        return counts == (1, 0)

    def retry(self, order, was_handled):
        if not was_handled:
            assert self.worker.run(order, **DEFERRED) == "handled"


@pytest.fixture(scope="session")
def api():
    with FakeApi() as fake:
        yield fake


@pytest.fixture
def ways(shop, api):
    return [way(shop.first, api) for way in (Request, Confirm, Drain)]


def work_left_by(shop, order):
    """Waits for it to end, and says whether it met no error."""

    def ending():
        return re.search(rf"^left {order} (done|failed)$", shop.first.output(), re.MULTILINE)

    return wait_until(ending, "the work that was left running", 60)[1] == "done"


def judge(shop, ways, plans):
    """Sends each plan by the next way in, and retries it. Gives which were handled at first."""
    sent = []
    for way, plan in zip(itertools.cycle(ways), plans):
        order = new_order()
        is_handled = way.send(order, plan)
        leaves_work = any(step.startswith(("leave", "branch")) for step in plan)
        wrote_late = leaves_work and work_left_by(shop, order) and "write late" in plan[-1]
        way.retry(order, is_handled)
        sent.append((order, is_handled, wrote_late, f"{type(way).__name__} of {plan}"))
    credits = shop.all_credits()
    for order, is_handled, wrote_late, case in sent:
        assert credits[order] == 1, case
        assert credits[f"{order}-early"] <= is_handled, case
        assert (is_handled and wrote_late) <= credits[f"{order}-late"] <= is_handled, case
    return [is_handled for _, is_handled, _, _ in sent]


def after(reads, step):
    return "; ".join([*["read"] * reads, step])


def test_a_branch_that_outlives_its_failed_sibling_writes_nothing(shop, ways):
    plans = [[f"branch {after(reads, 'write')}"] for reads in DISTANCES]
    assert not any(judge(shop, ways, plans))


def test_work_left_running_by_a_failed_handler_writes_nothing(shop, ways):
    plans = [["write", f"leave {after(reads, 'write late')}", "raise"] for reads in DISTANCES]
    assert not any(judge(shop, ways, plans))


def test_a_write_left_running_is_committed_with_the_rest_or_fails(shop, ways):
    judge(shop, ways, [["write", f"leave {after(reads, 'write late')}"] for reads in DISTANCES])


def test_a_failure_left_running_is_no_false_success(shop, ways):
    judge(shop, ways, [["write", f"leave {after(reads, 'insert a')}"] for reads in DISTANCES])


@pytest.mark.parametrize("ending", [[], ["raise"]], ids=["committed", "rolled_back"])
def test_a_kept_tx_and_what_was_made_from_it_send_nothing(shop, ways, ending):
    for way in ways:
        kept, later = new_order(), new_order()
        is_handled = way.send(kept, ["write", "keep", *ending])
        assert is_handled == (not ending)
        assert shop.first.deliver(later, f"reuse {kept}", "write") == HANDLED
        way.retry(kept, is_handled)
        credits = shop.all_credits()
        assert (credits[kept], credits[f"{kept}-late"], credits[later]) == (1, 0, 1)
        assert shop.count(f"reused {kept}") == 0


def endings(commit, rollback):
    return [
        ["write early", f"try {commit}", "raise"],
        ["write early", f"try {commit}", "write"],
        ["write early", f"try {commit}", "try write", f"try {commit}", "raise"],
        [f"try {commit}", f"try {commit}", "write"],
        ["write early", f"try {rollback}", "write"],
        [f"try {rollback}", "try write", f"try {commit}", "raise"],
        [f"try {rollback}", f"try {rollback}", "write", f"try {commit}"],
    ]


@has_endings
def test_commits_and_rollbacks_by_method(shop, ways):
    judge(shop, ways, endings("commit", "rollback"))


@takes_sql
def test_commits_and_rollbacks_in_sql(shop, ways):
    anew = ["try sql ROLLBACK", "try sql BEGIN", "try write", "try sql COMMIT", "raise"]
    judge(shop, ways, [*endings("sql COMMIT", "sql ROLLBACK"), anew])


@takes_sql
def test_a_savepoint_of_the_handlers_own_still_works(shop, ways):
    undone = ["sql SAVEPOINT mine", "write", "sql ROLLBACK TO SAVEPOINT mine", "write"]
    assert judge(shop, ways, [undone]) == [True]


@only(lambda client: client.name in HAVE_IDIOMS)
def test_tx_passes_for_its_client_in_everyday_use(shop, ways):
    assert judge(shop, ways, [["idioms"], ["idioms", "raise"]]) == [True, False]


@takes_sql_in_javascript
def test_a_helpers_own_transaction_becomes_a_savepoint(shop, ways):
    kept = ["sql BEGIN", "write", "sql COMMIT"]
    undone = ["write", "sql BEGIN", "write", "try insert a", "sql ROLLBACK"]
    if shop.client.name.endswith(("postgresjs", "bun-sql")):
        undone.remove("try insert a")  # It fails a transaction for any error outside `savepoint`.
    assert judge(shop, ways, [kept, undone, [*kept, "raise"]]) == [True, True, False]


@only(lambda client: client.name in ("pg", "postgresjs", "better-sqlite3", "node-sqlite"))
def test_an_ending_among_several_statements_takes_no_effect(shop):
    order = new_order()
    insert = f"INSERT INTO credits (id) VALUES ('{order}')"
    for script in f"ROLLBACK; BEGIN; {insert}; COMMIT", f"{insert}; /* ; */ commit work; {insert}":
        assert shop.first.deliver(order, f"try sql {script}", "try write", "raise")[0] == 500
        assert shop.credits(order) == 0
    quoted = f"{order}; COMMIT; "
    assert shop.first.deliver(order, f"sql {insert.replace(order, quoted)}") == HANDLED
    assert shop.credits(quoted) == 1


@only(lambda client: client.name.startswith(NESTING) and client.server != "d1")
def test_the_clients_own_nested_transaction_still_works(shop, ways):
    plans = [["nested write"], ["try nested write; raise", "write"], ["nested write", "raise"]]
    assert judge(shop, ways, plans) == [True, True, False]
    order = new_order()
    assert shop.first.deliver(order, "nested keep", "write") == HANDLED
    assert shop.first.deliver(new_order(), f"reuse {order}") == HANDLED
    assert (shop.count(f"reused {order}"), shop.credits(f"{order}-late")) == (0, 0)


@only(lambda client: client.runtime != "py" and client.name not in SYNCHRONOUS)
def test_a_write_that_was_started_but_not_awaited_is_committed(shop, ways):
    assert all(judge(shop, ways, [["leave write"]] * 3))


@only(lambda client: client.server == "mongo")
def test_a_copy_that_reaches_the_inbox_mid_handler_forces_no_second_run(shop):
    order = new_order()
    with shop.using(namespace="copied", inbox=True), shop.holding(order):
        first = shop.pause(shop.first, order, "write", "pause")
        copy = shop.meanwhile(shop.second.deliver, order, timeout=0.3).result()
    assert (first.result(), copy[0] in (200, 503)) == (HANDLED, True)
    assert (shop.runs(order), shop.credits(order)) == (1, 1)


@only(lambda client: client.name == "mongoose")
def test_a_document_is_not_saved_outside_its_failed_transaction(shop):
    order = new_order()
    with shop.holding(order):
        assert shop.first.deliver(order, "build", "branch pause; save")[0] == 500
    assert not work_left_by(shop, order)
    assert shop.first.deliver(order, "build", "save") == HANDLED
    assert shop.credits(order) == 1


@only(lambda client: client.name.startswith("mongoose"))
def test_mongoose_is_told_once_how_every_call_can_join(shop):
    with shop.using(namespace="advised"):
        before = shop.output().count("transactionAsyncLocalStorage")
        assert [shop.first.deliver(new_order()) for _ in range(2)] == [HANDLED] * 2
    warnings = shop.output().count("transactionAsyncLocalStorage") - before
    assert warnings == (shop.client.name == "mongoose")


@only(lambda client: client.dialect != "sqlite")
def test_twenty_handlers_that_read_through_the_apps_pool_are_all_handled(shop):
    orders = [new_order() for _ in range(20)]
    plan = ("pause", "read_outside", "write")
    with ThreadPoolExecutor(20) as threads:
        with shop.holding(*orders):
            replies = [threads.submit(shop.first.deliver, order, *plan) for order in orders]
            for order in orders:
                shop.first.wait_for(f"received {order}")
        try:
            wait_until(lambda: all(reply.done() for reply in replies), "twenty replies", 50)
        finally:
            if not all(reply.done() for reply in replies):
                shop.first.stop()
    assert [reply.result() for reply in replies] == [HANDLED] * 20
    credits = shop.all_credits()
    assert [credits[order] for order in orders] == [1] * 20


@only(lambda client: client.name not in SYNCHRONOUS)
def test_confirming_an_order_inside_its_handler_does_not_wait_for_that_handler(shop, api):
    order = new_order()
    api.add_payment(order, "SUCCESS", {"payment.cf_payment_id": order})
    reply = shop.meanwhile(shop.first.deliver, order, "write", f"confirm {api.base_url}")
    try:
        wait_until(reply.done, "a reply well within the store's timeout of 60 s", 45)
    finally:
        if not reply.done():
            shop.first.stop()
    assert reply.result() == HANDLED
    assert (shop.runs(order), shop.credits(order)) == (1, 1)
