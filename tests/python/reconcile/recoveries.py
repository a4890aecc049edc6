"""What every host must do about refunds, links, subscriptions and partners."""

import json
from datetime import datetime, timedelta, timezone

from cashfree_webhooks.testing import FakeApi
from reconcile.scripted import attempt, reply
from reconcile.shops import CLIENT_SECRET, check_error, send_webhook


def ago(minutes):
    return datetime.now(timezone.utc) - timedelta(minutes=minutes)


def pay_earlier(api, order_id):
    return api.add_payment(order_id, overrides={"payment.payment_time": ago(11)})


def outcomes(answer):
    return [result["outcome"] for result in answer.result]


def types(answer):
    return [event["type"] for event in answer.runs]


class Recoveries:
    def test_a_refunded_order_is_not_fulfilled(self, shop, api):
        for order_id, status in [("back", "SUCCESS"), ("going", "PENDING")]:
            pay_earlier(api, order_id)
            api.add_refund(order_id, status)
        answer = shop("sweep", ["back", "going"], api)
        assert [(it["paid"], it["outcome"]) for it in answer.result] == [(False, "refunded")] * 2
        assert answer.runs == []

    def test_a_part_refund_runs_after_its_payment_and_is_asked_for_once(self, shop, api):
        pay_earlier(api, "o1")
        refund = api.add_refund("o1", overrides={"refund.refund_amount": "20"})
        answer = shop("confirm", "o1", api)
        assert types(answer) == ["PAYMENT_SUCCESS_WEBHOOK", "REFUND_STATUS_WEBHOOK"]
        assert (answer.result["outcome"], answer.result["event"]) == ("handled", answer.runs[0])
        assert send_webhook(shop, api, refund).result == "duplicate"
        assert shop("confirm", "o1", api).result["outcome"] == "duplicate"
        assert api.requests.count("/pg/orders/o1/refunds") == 1

    def test_a_store_that_is_down_does_not_pass_for_a_mark(self, shop, api):
        pay_earlier(api, "o1")
        api.add_refund("o1")
        assert shop("confirm", "o1", api, broken="store").result["outcome"] == "refunded"

    def test_each_rebuilt_event_and_its_webhook_share_one_run(self, shop, api):
        api.add_payment("o1")
        api.add_order("none")
        refunds = [api.add_refund("o1", "CANCELLED"), api.add_refund("o1", auto=True)]
        charges = [api.add_charge("s1"), api.add_charge("s1")]
        api.add_charge("s1", "FAILED")
        payments = [api.add_payment(order_id, link_id="l1") for order_id in ["a", "b"]]
        for call, argument, (first, second), expected in [
            (
                "sweep_refunds",
                ["o1", "none", "gone"],
                refunds,
                ["handled", "no_refund", "not_found"],
            ),
            ("confirm_subscription", "s1", charges, ["duplicate", "handled"]),
            ("confirm_link", "l1", payments, ["duplicate", "handled"]),
        ]:
            assert send_webhook(shop, api, first).result == "handled"
            answer = shop(call, argument, api)
            assert (outcomes(answer), types(answer)) == (expected, [json.loads(second)["type"]])
            assert answer.runs[0]["warnings"] == []
            assert send_webhook(shop, api, second).result == "duplicate"
        assert [result["order_id"] for result in answer.result] == ["a", "b"]
        assert shop("confirm_link", "gone", api).result == []
        assert shop("confirm_subscription", "gone", api).result == []

    def test_a_webhook_that_spells_its_key_otherwise_still_shares_the_run(self, shop, api):
        def respelt(name):
            unsaid = json.loads(api.add_payment(f"unsaid-{name}"))
            del unsaid["data"]["payment"]["payment_status"]
            yield "sweep", [f"unsaid-{name}"], unsaid
            named = json.loads(api.add_payment(f"named-{name}"))
            yield "sweep", [f"named-{name}"], named | {"merchant": {"merchant_id": "m1"}}
            uncounted = json.loads(api.add_charge(name))
            uncounted["data"]["retry_attempts"] = None
            yield "confirm_subscription", name, uncounted

        for call, argument, body in respelt("webhook-first"):
            assert send_webhook(shop, api, json.dumps(body).encode()).result == "handled"
            assert outcomes(shop(call, argument, api)) == ["duplicate"]
        for call, argument, body in respelt("api-first"):
            assert outcomes(shop(call, argument, api)) == ["handled"]
            assert send_webhook(shop, api, json.dumps(body).encode()).result == "duplicate"

    def test_what_the_store_may_have_forgotten_or_keyed_otherwise_runs_nothing(self, shop, api):
        api.add_payment("o1")
        api.add_refund("o1", overrides={"refund.created_at": ago(61)})
        api.add_charge("s1", overrides={"payment_initiated_date": ago(61)})
        retried = api.add_charge("s1", overrides={"retry_attempts": 1})
        answers = [shop("sweep_refunds", ["o1"], api), shop("confirm_subscription", "s1", api)]
        assert [*map(outcomes, answers)] == [["too_old"], ["too_old", "in_doubt"]]
        assert [*map(types, answers)] == [[], []]
        assert send_webhook(shop, api, retried).result == "handled"
        assert outcomes(shop("confirm_subscription", "s1", api)) == ["too_old", "duplicate"]

    def test_a_partner_has_the_keys_of_its_merchants_webhooks(self, shop):
        with FakeApi(client_secret=CLIENT_SECRET, merchant_id="m1") as api:
            bodies = [api.add_payment("o1"), api.add_refund("o1"), api.add_charge("s1")]
            calls = [("sweep", ["o1"]), ("sweep_refunds", ["o1"]), ("confirm_subscription", "s1")]
            for call, body in zip(calls, bodies, strict=True):
                (event,) = shop(*call, api, merchant="m1").runs
                assert (event["merchant_id"], event["key"][-3:]) == ("m1", "@m1")
                assert send_webhook(shop, api, body, merchant="m1").result == "duplicate"
            for merchant in ["m2", None]:
                refusal = shop("confirm", "o1", api, merchant=merchant).raised
                check_error(refusal, "credentials_refused")

    def test_a_fault_in_a_listing_is_an_error_and_runs_nothing(self, shop, scripted):
        for name, answer, code in [
            ("refused", reply(401, {"message": CLIENT_SECRET}), "credentials_refused"),
            ("moved", reply(302, [], location="/elsewhere"), "redirected"),
            ("page", reply(404, b"<html>"), "unexpected_status"),
            ("object", reply(200, {"data": []}), "unreadable_reply"),
            ("large", reply(200, b"[]" + b" " * 2**20), "reply_too_large"),
        ]:
            scripted.add(name, reply(200, [attempt(name, payment_time=ago(11).isoformat())]))
            for path in ["orders/{}/refunds", "links/{}/orders", "subscriptions/{}/payments"]:
                scripted.answers["/pg/" + path.format(name)] = answer
            for call in ["confirm", "confirm_link", "confirm_subscription"]:
                failed = shop(call, name, scripted)
                check_error(failed.raised, code)
                assert failed.runs == []
            swept = shop("sweep_refunds", [name], scripted)
            check_error(swept.raised if name == "refused" else swept.result[0]["error"], code)
        assert "/elsewhere" not in scripted.paths
