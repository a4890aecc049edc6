"""What the inbox promises, on each kind of database, with transactions and with leases."""

import json
import time
import uuid
from base64 import b64decode

import pytest

from databases import inspection
from databases.clients import WITH_INBOX, only
from databases.inspection import FORMATS, INBOX, MARKS
from databases.workers import DUPLICATE, HANDLED, HANDLER_FAILED, STORED, key_of, new_order
from support.deliveries import payment, signed_headers

CLIENTS = WITH_INBOX
HOUR = 3600
DAY = 24 * HOUR
FORMAT = json.loads((FORMATS / "inbox-1.json").read_text())


@pytest.fixture
def shop(shop):
    """Each test has an empty inbox."""
    with shop.using(namespace=uuid.uuid4().hex, inbox=True):
        yield shop


def states(worker):
    return {entry["key"]: (entry["state"], entry["attempts"]) for entry in worker.entries()}


def test_a_deferred_event_is_stored_once_and_runs_at_the_drain(shop):
    """As the first test of each client, it also has them race to create the tables."""
    shop.start()
    order = new_order()
    workers = [shop.first, shop.second] * 4
    copies = [shop.meanwhile(worker.deliver, order, defer=True) for worker in workers]
    assert [copy.result() for copy in copies] == [STORED] * 8
    assert (states(shop.first), shop.runs(order)) == ({key_of(order): ("waiting", 0)}, 0)
    assert sorted(drain.result() for drain in [shop.meanwhile(w.drain) for w in workers]) == [
        *[(0, 0)] * 7,
        (1, 0),
    ]
    assert shop.first.deliver(order, defer=True) == DUPLICATE
    assert (shop.runs(order), shop.credits(order), shop.stored()) == (1, 1, {})


def test_a_forged_delivery_stores_nothing(shop):
    order = new_order()
    assert shop.first.deliver(new_order()) == HANDLED
    headers = signed_headers(payment(order, order), "another secret")
    for defer in False, True:
        assert shop.first.deliver(order, headers=headers, defer=defer)[0] == 400
    assert (shop.stored(), shop.runs(order)) == ({}, 0)


def test_an_event_with_no_handler_stores_nothing(shop):
    assert shop.first.deliver(new_order()) == HANDLED
    body = payment(type="PAYMENT_FAILED_WEBHOOK", payment_status="FAILED")
    assert shop.first.deliver("failed", body=body, defer=True) == (200, "ignored")
    assert shop.stored() == {}


def test_the_body_is_kept_byte_for_byte(shop):
    order = new_order()
    message = "$1 %s ? {key} \\\\ ' नमस्ते 🙂".encode() + b"\xff" + b"x" * 100_000
    body = payment(order, order, payment_message="here").replace(b"here", message) + b" \r\n"
    assert shop.first.deliver(order, body=body, defer=True) == STORED
    assert [b64decode(entry["body"]) for entry in shop.second.entries()] == [body]
    assert (shop.second.drain(), shop.credits(order)) == ((1, 0), 1)


def test_keys_that_differ_in_case_or_only_at_length_stay_apart(shop):
    stem = new_order()
    longest = stem.ljust(199 - len(key_of("")), "x")
    orders = [f"{stem}a", f"{stem}A", f"{longest}1", f"{longest}2"]
    assert [shop.first.deliver(order, defer=True) for order in orders] == [STORED] * 4
    assert set(states(shop.second)) == set(map(key_of, orders))
    assert [shop.second.drain(limit=3), shop.second.drain(limit=3)] == [(3, 0), (1, 0)]


def test_the_defer_function_gets_the_key_and_drain_covers_its_failure(shop):
    queued, lost = new_order(), new_order()
    assert shop.first.deliver(queued, defer="announce") == STORED
    assert shop.first.count(f"queued {key_of(queued)}") == 1
    assert shop.first.deliver(lost, defer="raise") == STORED
    assert [shop.second.run(queued), shop.second.run(queued)] == ["handled", "duplicate"]
    assert shop.second.run(new_order()) == "not_found"
    assert shop.second.drain() == (1, 0)
    assert (shop.credits(queued), shop.credits(lost), shop.stored()) == (1, 1, {})


def test_an_entry_that_always_raises_backs_off_dies_and_holds_up_no_other(shop):
    poison, other = new_order(), new_order()
    plans = {poison: ["raise"]}
    assert [shop.first.deliver(order, defer=True) for order in (poison, other)] == [STORED] * 2
    for wait in 60, 120, 240, 480, 960, 1920, HOUR, HOUR:
        before = time.time()
        assert shop.second.drain(plans) == (wait == 60, 1)
        due = shop.stored()[key_of(poison)]["due_at"] / 1000
        assert before + wait - 1 < due < time.time() + wait * 1.26
        assert shop.second.drain(plans) == (0, 0)
        shop.let_pass(2 * HOUR)
    shop.let_pass(3 * DAY)
    last_words = f"{key_of(poison)}: that was its last attempt"
    assert last_words not in shop.output()
    assert shop.second.drain(plans) == (0, 1)
    assert shop.output().count(last_words) == 1
    shop.let_pass(DAY)
    assert shop.second.drain(plans) == (0, 0)
    assert states(shop.first) == {key_of(poison): ("dead", 9)}
    waiting, dead, oldest = shop.first.call("summary")
    assert (waiting, dead) == (0, 1)
    assert 0 <= oldest - (4 * DAY + 16 * HOUR) < 600

    assert shop.second.run(poison) == "handled"
    assert (shop.credits(poison), shop.credits(other), shop.stored()) == (1, 1, {})


@pytest.mark.parametrize(
    ("defer", "reply"), [(True, STORED), ("announce", STORED), (False, HANDLER_FAILED)]
)
def test_entries_that_nobody_drains_get_one_warning(shop, defer, reply):
    def warnings():
        return shop.first.output().count("overdue")

    def deliver():
        return shop.first.deliver(new_order(), "raise", defer=defer)

    before = warnings()
    assert [deliver() for _ in range(2)] == [reply] * 2
    assert warnings() == before
    shop.let_pass(HOUR)
    assert [deliver() for _ in range(5)] == [reply] * 5
    # On D1 two Workers take turns, and each has its own count.
    assert warnings() == before + (2 if shop.client.server == "d1" else 1)


def test_an_unreadable_entry_waits_for_an_upgrade_and_outlives_its_secret(shop):
    order = new_order()
    body = payment(order, order, payment_amount="1,700.00")
    assert shop.first.deliver(order, body=body) == (500, "unreadable_event")
    shop.let_pass(HOUR)
    assert shop.second.drain() == (0, 1)
    shop.let_pass(30 * DAY)
    assert shop.second.drain(unknown=True, secret="rotated") == (1, 0)
    assert (shop.count("ran unknown"), shop.stored()) == (1, {})


def test_clear_empties_only_its_own_inbox(shop):
    order = new_order()
    assert shop.first.deliver(order, defer=True) == STORED
    assert shop.first.deliver(order, defer=True, namespace="cleared") == STORED
    shop.first.call("clear", namespace="cleared")
    assert shop.first.entries(namespace="cleared") == []
    assert shop.first.call("summary", namespace="cleared")[:2] == [0, 0]
    assert list(states(shop.first)) == [key_of(order)]


@pytest.mark.parametrize("handlers", ["any", "none"])
def test_a_process_without_an_entrys_handler_leaves_it_untouched(shop, handlers):
    orders = [new_order(), new_order()]
    assert [shop.first.deliver(order, defer=True) for order in orders] == [STORED] * 2
    before = shop.stored()
    assert shop.second.drain(handlers=handlers) == (0, 0)
    assert shop.second.run(orders[0], handlers=handlers) == "ignored"
    assert (shop.stored(), shop.count(f"saw {key_of(orders[0])}")) == (before, 0)
    assert (shop.second.drain(), list(map(shop.credits, orders))) == ((2, 0), [1, 1])


def test_a_drain_gets_past_the_entries_that_it_leaves(shop):
    left, seen = new_order(), new_order()
    assert shop.first.deliver(left, defer=True) == STORED
    shop.let_pass(1)
    assert shop.first.deliver(seen, defer=True, handlers="any") == STORED
    assert shop.second.drain(limit=1, handlers="any") == (1, 0)
    assert (list(shop.stored()), shop.count(f"saw {key_of(seen)}")) == ([key_of(left)], 1)


def test_a_receiver_with_no_inbox_deletes_the_entry_of_what_it_handles(shop):
    order = new_order()
    assert shop.first.deliver(order, "raise") == HANDLER_FAILED
    assert shop.second.deliver(order, inbox=False) == HANDLED
    assert (shop.stored(), shop.credits(order)) == ({}, 1)


def test_running_an_entry_that_is_older_than_the_marks_brings_a_warning(shop):
    young, old = new_order(), new_order()
    assert shop.first.deliver(old, defer=True) == STORED
    shop.let_pass(8 * DAY)
    assert shop.first.deliver(young, defer=True) == STORED
    assert [shop.second.run(order) for order in (young, old)] == ["handled"] * 2
    warned = [f"{key_of(one)}: its inbox entry is older" in shop.output() for one in (young, old)]
    assert warned == [False, True]


@pytest.mark.parametrize("inbox", [False, True])
def test_a_duplicate_renews_its_mark(shop, inbox):
    def seconds_left():
        (mark,) = (row for row in shop.database.rows(MARKS) if row["event_id"] == key_of(order))
        return inspection.epoch_seconds(mark["expires_at"]) - time.time()

    order = new_order()
    assert shop.first.deliver(order, inbox=inbox, retention=HOUR) == HANDLED
    assert seconds_left() < DAY
    assert shop.first.deliver(order, inbox=inbox) == DUPLICATE
    assert seconds_left() > 7 * DAY
    assert shop.first.deliver(order, inbox=inbox, retention=HOUR) == DUPLICATE
    assert seconds_left() > 7 * DAY


def test_two_sources_that_give_one_key_keep_their_entries_apart(shop):
    order = new_order()
    body = payment(order, order)
    options = [{"source": source, "handlers": "any"} for source in ("payments", "partner")]
    for one in options * 2:
        assert shop.first.deliver(order, body=body, defer=True, **one) == STORED
    waiting = {key_of(order): ("waiting", "stored", None)}
    assert [shop.first.reasons(**one) for one in options] == [waiting] * 2

    shop.first.call("clear", **options[0])
    assert [shop.first.reasons(**one) for one in options] == [{}, waiting]
    assert (shop.first.run(order, **options[1]), shop.stored()) == ("handled", {})


def test_two_accounts_in_one_namespace_bring_a_warning(shop):
    def warnings_after(**options):
        before = shop.first.output().count("its own namespace")
        # On D1 two Workers take turns.
        assert [shop.first.entries(**options) for _ in range(2)] == [[], []]
        return shop.first.output().count("its own namespace") - before

    assert warnings_after() == 0
    assert warnings_after(defer=True) == 0
    assert warnings_after(secret="another account", namespace=uuid.uuid4().hex) == 0
    assert warnings_after(secret="another account", source="partner") == 0
    assert warnings_after(secret="another account") == (2 if shop.client.server == "d1" else 1)


def test_it_writes_format_1(shop):
    pinned = FORMAT["rows"][0]
    body = b64decode(pinned["body"])
    headers = {**signed_headers(body), **FORMAT["headers"]}
    before = time.time()
    assert shop.first.deliver("pinned", body=body, headers=headers, defer=True) == STORED
    (row,) = shop.stored().values()
    sent_at = {"timestamp_ms": int(headers["x-webhook-timestamp"])}
    assert json.loads(row["delivery"]) == {
        **json.loads(pinned["delivery"]),
        **sent_at,
        "own_handler": True,
    }
    assert before - 1 < row["received_at"] / 1000 <= row["due_at"] / 1000 < time.time() + 1
    varying = {name: row[name] for name in ("namespace", "received_at", "due_at", "delivery")}
    assert {"token": None, **row} == {**pinned, **varying}


def test_it_reads_format_1(shop):
    shop.start()
    shop.database.drop(INBOX)
    if shop.client.dialect != "mongo":
        shop.database.load((FORMATS / f"inbox-1-{shop.client.dialect}.sql").read_text())
    for row in FORMAT["rows"]:
        shop.database.add_entry(row)
    with shop.using(namespace="default"):
        assert shop.first.entries() == [
            {
                "key": row["event_key"],
                "type": row["event_type"],
                "state": state,
                "attempts": row["attempts"],
                "received_at": row["received_at"],
                "body": row["body"],
                "delivery": list(json.loads(row["delivery"]).values()),
            }
            for row, state in zip(FORMAT["rows"], ["waiting", "dead"], strict=True)
        ]
        assert (shop.first.drain(), shop.first.run("dead")) == ((1, 0), "handled")
        assert (shop.credits("waiting"), shop.credits("dead"), shop.stored()) == (1, 1, {})


@only(lambda client: client.dialect != "mongo")
def test_a_dropped_inbox_is_made_again(shop):
    assert shop.first.deliver(new_order()) == HANDLED
    shop.database.drop(INBOX)
    order = new_order()
    assert shop.first.retry(order, defer=True) == STORED
    assert list(shop.stored()) == [key_of(order)]


def test_a_worker_killed_by_an_entry_loses_nothing(shop, lab):
    """One test for all that needs a new process, because those are slow to start."""
    killer, other = new_order(), new_order()
    failed = by_run, by_drain, by_resend, by_all = [new_order() for _ in range(4)]
    for order in failed * 4:
        assert shop.first.deliver(order, "raise") == HANDLER_FAILED
    assert [shop.first.deliver(order, defer=True) for order in (killer, other)] == [STORED] * 2

    def drain_and_die(worker):
        with worker.dying(), lab.short_transactions(shop.client):
            worker.drain({killer: ["die"]}, lease=0.1)

    drain_and_die(shop.first)
    assert (shop.second.drain(), shop.credits(other)) == ((1, 0), 1)
    assert states(shop.second) == {
        **dict.fromkeys(map(key_of, failed), ("waiting", 4)),
        key_of(killer): ("waiting", 1),
    }

    assert shop.second.run(by_run) == "handled"
    assert shop.second.deliver(by_resend) == HANDLED
    shop.start()
    shop.let_pass(3 * DAY)
    drain_and_die(shop.second)
    assert states(shop.first)[key_of(killer)] == ("dead", 2)

    ways = [(shop.first.run, by_all), (shop.first.deliver, by_all), (shop.first.drain,)]
    for way in [shop.meanwhile(*way) for way in ways]:
        way.result()
    for order in by_run, by_drain, by_resend, by_all:
        assert (shop.first.run(order), shop.first.deliver(order)) == ("duplicate", DUPLICATE)
        assert shop.credits(order) == 1
    assert list(shop.stored()) == [key_of(killer)]
    assert shop.runs(killer) == 2
