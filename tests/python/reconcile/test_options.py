import pytest

from cashfree_webhooks import ConfigurationError, Receiver
from cashfree_webhooks.reconcile import Reconciler
from reconcile.shops import CLIENT_SECRET, SetStore


def reconciler(receiver=None, secret=CLIENT_SECRET, **options):
    return Reconciler(receiver or Receiver("key", store=SetStore()), "test-id", secret, **options)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"receiver": Receiver("key")}, "MemoryStore"),
        ({"receiver": Receiver("key", "payouts", store=SetStore())}, "payments"),
        ({"receiver": Receiver("key", "partner", store=SetStore())}, "for_partner"),
        ({"receiver": "receiver"}, "a Receiver"),
        ({"environment": None}, "sandbox"),
        ({"environment": "test"}, "sandbox"),
        ({"base_url": "http://shop.example/pg"}, "(?i)https"),
        ({"secret": None}, "(?i)secret"),
        ({"secret": f"{CLIENT_SECRET}\r\nx: y"}, "(?i)secret"),
        ({"timeout": 0}, "timeout"),
    ],
)
def test_a_mistake_is_refused_at_construction(options, cause):
    with pytest.raises(ConfigurationError, match=cause) as refusal:
        reconciler(**{"environment": "sandbox", **options})
    assert CLIENT_SECRET not in str(refusal.value)


@pytest.mark.parametrize(
    ("source", "key", "merchant_id", "cause"),
    [
        ("payments", CLIENT_SECRET, "m1", '"partner"'),
        ("partner", f"{CLIENT_SECRET}\n", "m1", "partner key"),
        ("partner", CLIENT_SECRET, None, "merchant id"),
        ("partner", CLIENT_SECRET, 7, "merchant id"),
    ],
)
def test_a_partners_mistake_is_refused_at_construction(source, key, merchant_id, cause):
    receiver = Receiver("key", source, store=SetStore())
    with pytest.raises(ConfigurationError, match=cause) as refusal:
        Reconciler.for_partner(receiver, key, merchant_id, environment="sandbox")
    assert CLIENT_SECRET not in str(refusal.value)


def test_a_loop_of_calls_is_paced_as_one_sweep_is(scripted, monkeypatch):
    pauses = []
    monkeypatch.setattr("time.sleep", pauses.append)
    monkeypatch.setattr("time.time_ns", lambda: round((1e9 + sum(pauses)) * 1e9))
    made = reconciler(base_url=scripted.base_url)
    for _ in range(20):
        assert made.confirm_subscription("absent") == []
    # A fifth of the limit of 60 goes at once, and then 42 a minute.
    assert pauses == [pytest.approx(60 / 42, abs=0.01)] * 8


def test_a_result_is_true_only_if_the_order_is_paid(api):
    api.add_payment("paid")
    api.add_payment("waiting", "PENDING")
    results = reconciler(base_url=api.base_url).sweep(iter(["paid", "waiting", "absent"]))
    assert [*map(bool, results)] == [True, False, False]


def test_ids_that_are_not_text_are_the_programs_mistake(api):
    made = reconciler(base_url=api.base_url)
    for call, argument in (made.confirm, 1042), (made.sweep, "order_1"), (made.sweep, [1042]):
        with pytest.raises(ConfigurationError, match="order_id"):
            call(argument)
    assert api.requests == []
