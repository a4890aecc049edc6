"""Orders on each kind of database: the shared stories, races, kills and the stored record."""

import base64
import itertools
import json

import pytest

from databases.clients import PAIRS, Client
from databases.inspection import FORMATS, MARKS, ORDERS
from databases.orders import calls, effects, get, payment, refund, send
from databases.workers import CallFailed, new_order
from support import ROOT
from support.processes import wait_until

STORIES = json.loads((ROOT / "tests/databases/order-stories.json").read_text())
D1 = Client("js", "d1", "d1")
RUNTIMES = {
    "python": (PAIRS["sqlite"][0], {}),
    "python-async": (PAIRS["postgres"][0], {}),
    "node-native": (PAIRS["postgres"][1], {}),
    "node-wasm": (PAIRS["sqlite"][1], {"CASHFREE_WEBHOOKS_ENGINE": "wasm"}),
    "deno": (Client("deno", "postgresjs", "postgres"), {}),
    "bun": (Client("bun", "pg", "postgres"), {}),
    "workerd": (D1, {}),
}


@pytest.fixture(scope="module", params=RUNTIMES)
def runtime(lab, request):
    client, env = RUNTIMES[request.param]
    with lab.shop(client, **env) as shop:
        yield shop


@pytest.fixture(scope="module", params=[*PAIRS, "d1"])
def lasting_pair(lab, request):
    with lab.shop(*PAIRS.get(request.param, [D1])) as shop:
        shop.start()
        yield shop


@pytest.fixture
def pair(lasting_pair):
    """A Python worker and a JavaScript one on one database, or two Workers on D1."""
    with lasting_pair.watched():
        yield lasting_pair


def event_of(order, told):
    fields = told.get("with", {})
    if "pay" in told:
        return payment(order, told["pay"], told.get("order", (170, "INR")), **fields)
    kind = "refund" if "refund" in told else "auto_refund"
    return refund(order, told[kind], told["of"], told["amount"], kind, **fields)


def reason_of(shop, event):
    """The note on the event's inbox entry."""
    body = base64.b64encode(json.dumps(event).encode()).decode()
    return next(row["token"] for row in shop.stored().values() if row["body"] == body).split()


@pytest.mark.parametrize("story", STORIES, ids=lambda story: story["name"])
def test_story(runtime, story):
    order, worker = story.get("prefix", "") + new_order(), runtime.first
    options = {"orders": " ".join(story.get("accept", []))}
    for told in story["events"]:
        before = len(worker.output())
        price = told.get("price", story.get("price", 170))
        event = event_of(order, told)
        reply = send(worker, order, event, options, price=price)
        assert reply == told.get("reply", "handled"), told
        wait_until(lambda: told.get("log", "") in worker.output()[before:], f"the log of {told}")  # noqa: B023
        said = worker.output()[before:]
        assert calls(said, order) == told.get("calls", []), told
        assert "log" in told or "\nlog " not in said, said
        if "reason" in told:
            assert told["reason"] in reason_of(runtime, event)
    assert get(worker, order)["ends"] == story["ends"]
    made = [call.split()[0] for told in story["events"] for call in told.get("calls", [])]
    assert effects(runtime, order) == (made.count("paid:"), made.count("refund"))


def send_until_stored(worker, order, event, **plans):
    """Where the loser of a race cannot wait for a lock, it may run out of reruns and get a 503."""
    for _ in range(10 if worker.client.server in ("mongo", "d1") else 1):
        if (reply := send(worker, order, event, **plans)) != "store_failed":
            break
    return reply


def race(pair, order, workers, events, **plans):
    """The second event arrives while the first is at its step `pause`."""
    with pair.holding(order):
        first = pair.meanwhile(send_until_stored, workers[0], order, events[0], **plans)
        workers[0].wait_for(f"paused {order}")
        second = pair.meanwhile(send_until_stored, workers[1], order, events[1], **plans)
        wait_until(lambda: pair.count(f"received {order}") >= 2, "the second event")
        if pair.client == D1:  # It has no lock, so the second gets as far as it can.
            wait_until(lambda: second.done() or pair.count(f"paused {order}") == 2, "the race")
    return first.result(), second.result()


@pytest.mark.parametrize("during", ["pricing", "paid"])
def test_two_payments_that_race_fulfil_once(pair, during):
    for workers in (pair.first, pair.second), (pair.second, pair.first):
        order = new_order()
        plan = {during: ["pause"] if during == "pricing" else ["write", "pause"]}
        replies = race(pair, order, workers, [payment(order, 1), payment(order, 2)], **plan)
        assert (replies, effects(pair, order)) == (("handled", "handled"), (1, 0))
        assert len(get(pair.first, order)["payments"]) == 2


@pytest.mark.parametrize("during", ["pricing", "paid"])
def test_a_refund_that_races_its_payment_runs_once(pair, during):
    for workers in (pair.first, pair.second), (pair.second, pair.first):
        order = new_order()
        plan = {during: ["pause"] if during == "pricing" else ["write", "pause"]}
        replies = race(pair, order, workers, [payment(order), refund(order)], **plan)
        assert (replies, effects(pair, order)) == (("handled", "handled"), (1, 1))
        assert get(pair.second, order)["ends"] == "paid 20.00"


def test_all_of_several_orders_events_at_once(pair):
    orders = [new_order() for _ in range(4)]
    sent = [
        pair.meanwhile(send_until_stored, worker, order, event)
        for order in orders
        for worker, event in [
            (pair.first, payment(order, 1)),
            (pair.second, payment(order, 2)),
            (pair.first, refund(order, 1, of=1, amount=1)),
            (pair.second, refund(order, 2, of=2, amount=1)),
        ]
    ]
    assert {reply.result() for reply in sent} == {"handled"}
    for order in orders:
        assert effects(pair, order)[0] == 1
        assert [one[-1] for one in get(pair.first, order)["payments"]] == ["1.00", "1.00"]


def test_a_kill_at_each_step_leaves_one_fulfilment(pair, lab):
    deaths = [
        {"pricing": ["die"]},
        {"paid": ["die"]},
        {"refund": ["die"]},
        {"then_die": True},
    ]
    # The languages take turns, and which of them starts depends on the database.
    workers = pair.workers[:: 1 if pair.client.server in ("sqlite", "mysql") else -1]
    order = new_order()
    assert send(pair.first, order, refund(order)) == "handled"
    for death, worker in zip(deaths, itertools.cycle(workers)):
        assert effects(pair, order) == (0, 0)
        with lab.short_transactions(worker.client), worker.dying():
            send(worker, order, payment(order), **death)
    assert send(workers[0], order, payment(order)) == "duplicate"
    assert (get(workers[0], order)["ends"], effects(pair, order)) == ("paid 20.00", (1, 1))


def test_a_copy_after_its_mark_has_expired_runs_nothing(pair):
    order = new_order()
    for worker in pair.first, pair.second, pair.first:
        events = [payment(order), refund(order)]
        assert [send(worker, order, event) for event in events] == ["handled", "handled"]
        pair.database.empty(MARKS)
    assert (len(calls(pair.output(), order)), effects(pair, order)) == (2, (1, 1))


def test_orders_are_kept_apart_by_namespace_and_by_exact_id(pair):
    order, long = new_order(), new_order() + "é ' $x" * 60
    ids = [order, order.upper(), f"{order} ", long, f"{long}2", f"${order}"]
    for worker, namespace in (pair.first, "one"), (pair.second, "two"):
        for number, id in enumerate(ids):
            assert get(worker, id, namespace=namespace)["ends"] == "unpaid 0.00"
            event = payment(id, cf_payment_id=f"{order}-{number}")
            assert send(worker, id, event, {"namespace": namespace}, paid=[]) == "handled"
            assert get(worker, id, namespace=namespace)["ends"] == "paid 0.00"
    for worker, namespace in (pair.second, "one"), (pair.first, "two"):
        assert get(worker, long, namespace=namespace)["ends"] == "paid 0.00"
        worker.call("clear", namespace=namespace)  # This store's receiver has no Orders.
        assert get(worker, long, namespace=namespace)["ends"] == "unpaid 0.00"


def test_the_pinned_record_is_read_and_a_damaged_one_fulfils_nothing(pair):
    pinned = (FORMATS / "orders-1.txt").read_text().strip()
    good, damaged, new = new_order(), new_order(), new_order()
    assert send(pair.first, new, payment(new)) == "handled"
    assert next(row for row in pair.database.rows(ORDERS) if row["order_id"] == new).keys() == {
        "namespace",
        "order_id",
        "record",
    }
    pair.database.add_order(good, pinned)
    pair.database.add_order(damaged, pinned.replace('"version":1', '"version":2'))
    for worker in pair.workers:
        assert get(worker, good)["ends"] == "paid 50.00"
        assert send(worker, damaged, payment(damaged)) == "misconfigured"
        with pytest.raises(CallFailed, match="Do not delete it"):
            get(worker, damaged)
    assert effects(pair, damaged) == (0, 0)
