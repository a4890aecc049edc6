"""What every host must do. test_runtimes.py has the same for Deno, Bun and workerd."""

import itertools
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime, timedelta, timezone
from types import SimpleNamespace
from urllib.parse import unquote

import pytest

from reconcile.recoveries import Recoveries
from reconcile.scripted import attempt, reply
from reconcile.shops import CLIENT_SECRET, check_error, open_shop, send_webhook
from support.processes import reserved_port

HEAD = b"HTTP/1.1 200 OK\r\nconnection: close\r\n"
CHUNKED = b"HTTP/1.1 200 OK\r\ntransfer-encoding: chunked\r\n\r\n"
PAGE = b"<html><h1>Sorry</h1></html>"


def dripping(start, drop, pause):
    def answer(closing):
        yield start
        while not closing.wait(pause):
            yield drop

    return answer


# Each answer, its code, and the requests that it takes to give up.
FAULTS = {
    "401": (reply(401, {"message": CLIENT_SECRET}), "credentials_refused", 1),
    "403": (reply(403, {"type": "authentication_error"}), "credentials_refused", 1),
    "403-page": (reply(403, PAGE), "unexpected_status", 1),
    "404-page": (reply(404, PAGE), "unexpected_status", 1),
    "404-route": (reply(404, {"code": "request_failed"}), "unexpected_status", 1),
    "204": (reply(204), "unexpected_status", 1),
    "429": (reply(429, []), "rate_limited", 4),
    "429-long": (reply(429, [], x_ratelimit_retry=59), "rate_limited", 1),
    "500": (reply(500, []), "server_error", 4),
    "502-page": (reply(502, PAGE), "server_error", 4),
    "302": (reply(302, [], location="/elsewhere"), "redirected", 1),
    "307": (reply(307, [], location="/elsewhere"), "redirected", 1),
    "page": (reply(200, PAGE), "unreadable_reply", 1),
    "empty": (reply(200), "unreadable_reply", 1),
    "cut": (reply(200, b"[]", length=500), "connection_failed", 4),
    "cut-chunks": (CHUNKED + b"2\r\n[]\r\n", "connection_failed", 4),
    "cut-unsized": (HEAD + b'\r\n[{"order_id":', "unreadable_reply", 1),
    "closed": (b"", "connection_failed", 4),
    "large": (reply(200, b"[]" + b" " * 2**20), "reply_too_large", 1),
    "endless": (dripping(HEAD + b"\r\n[]", b" " * 2**16, 0.005), "reply_too_large", 1),
    "hang": (dripping(b"", b"", 1), "timed_out", 1),
    "slow-head": (dripping(HEAD + b"x-slow: ", b"a", 0.1), "timed_out", 1),
    "slow-body": (dripping(HEAD + b"\r\n[]", b" ", 0.1), "timed_out", 1),
}

UNSENT_IDS = [
    *[None, "", " ", ".", "..", "../o1", "o1/", "/o1", "o1/../o2", "o1\\..", "%2e%2e", "o1%2Fa"],
    *["o1?a=b", "o1#a", "..;a", "o1\r\nx: y", "o1\t", "o1\0", "\x01", "o1\ud800", "o" * 5000],
]
SENT_IDS = ["o.1", "..o", "o 1", "o:1@a", "o&a=b+c", "o'\"<>", "ऑर्डर1", "o😀", "__proto__", "___"]


class Cases(Recoveries):
    def test_the_return_url_and_the_webhook_share_one_run(self, shop, api):
        tags = {"cart": "दिवाली 🪔"}
        first = api.add_payment("first", overrides={"order.order_tags": tags})
        confirmed = shop("confirm", "first", api)
        (event,) = confirmed.runs
        expected = {"order_id": "first", "paid": True, "event": event, "error": None}
        assert confirmed.result == expected | {"outcome": "handled", "order_status": "PAID"}
        assert (event["delivery"]["origin"], event["data"]["order"]["order_tags"]) == ("api", tags)
        assert api.requests == ["/pg/orders/first/payments", "/pg/orders/first"]
        assert send_webhook(shop, api, first).result == "duplicate"

        (sent,) = send_webhook(shop, api, api.add_payment("second")).runs
        for order_id, key in [("first", event["key"]), ("second", sent["key"])]:
            again = shop("confirm", order_id, api)
            assert (again.result["outcome"], again.result["paid"]) == ("duplicate", True)
            assert (again.result["event"]["key"], again.runs) == (key, [])

    def test_an_unpaid_order_runs_nothing_and_has_its_status(self, shop, api):
        api.add_order("new")
        api.add_payment("failed", "FAILED")
        api.add_payment("waiting", "USER_DROPPED")
        api.add_payment("waiting", "PENDING")
        api.add_payment("approving", "NOT_ATTEMPTED")
        api.add_payment("flagged", "FLAGGED")
        api.add_order("expired", status="EXPIRED")
        for order_id, outcome, status in [
            ("new", "unpaid", "ACTIVE"),
            ("failed", "unpaid", "ACTIVE"),
            ("expired", "unpaid", "EXPIRED"),
            ("waiting", "pending", "ACTIVE"),
            ("approving", "pending", "ACTIVE"),
            ("flagged", "pending", "ACTIVE"),
            ("gone", "not_found", None),
        ]:
            answer = shop("confirm", order_id, api)
            rest = {"order_id": order_id, "paid": False, "event": None, "error": None}
            assert answer.result == rest | {"outcome": outcome, "order_status": status}
            assert answer.runs == []

    def test_an_order_paid_twice_has_two_events(self, shop, api):
        for status in ["SUCCESS", "FAILED", "SUCCESS"]:
            api.add_payment("twice", status)
        assert len({event["key"] for event in shop("confirm", "twice", api).runs}) == 2

    def test_a_failure_at_home_leaves_the_order_paid_and_to_be_tried_again(self, shop, api):
        api.add_payment("o1")
        results = [
            shop("confirm", "o1", api, broken=it).result
            for it in ["handler", "store", "route", None]
        ]
        outcomes = ["handler_failed", "store_failed", "ignored", "handled"]
        assert [(it["paid"], it["outcome"]) for it in results] == [(True, it) for it in outcomes]

    def test_a_payment_that_the_store_may_have_forgotten_runs_nothing(self, shop, api):
        before = datetime.now(timezone.utc) - timedelta(seconds=3601)
        api.add_payment("old", overrides={"payment.payment_time": before})
        api.add_payment("undated", overrides={"payment.payment_time": None, "event_time": None})
        for order_id in ["old", "undated"]:
            answer = shop("confirm", order_id, api)
            assert (answer.result["paid"], answer.result["outcome"]) == (True, "too_old")
            assert (answer.result["event"]["data"]["order"]["order_id"], answer.runs) == (
                order_id,
                [],
            )

    def test_a_passing_fault_is_retried(self, shop, api):
        api.add_payment("o1")
        api.fail(503)
        api.fail(429)
        assert shop("confirm", "o1", api).result["outcome"] == "handled"
        assert api.requests == ["/pg/orders/o1/payments"] * 3 + ["/pg/orders/o1"]

    def test_a_fault_in_either_call_is_an_error_and_runs_nothing(self, shop, scripted):
        cases = {
            f"{name}-{call}": (call, *fault)
            for (name, fault), call in itertools.product(FAULTS.items(), ["payments", "order"])
        } | {
            "other-paid": ("payments", reply(200, [attempt("o2")]), "wrong_order", 1),
            "other-order": ("order", reply(200, {"order_id": "o2"}), "wrong_order", 1),
            "lost": ("order", reply(404, {"code": "order_not_found"}), "unreadable_reply", 1),
        }
        for order_id, (call, answer, _, _) in cases.items():
            scripted.add(order_id, **{call: answer})

        def confirm(order_id):
            timeout = 2 if cases[order_id][2] == "timed_out" else 100
            return shop("confirm", order_id, scripted, timeout=timeout)

        with ThreadPoolExecutor(len(cases)) as pool:
            answers = dict(zip(cases, pool.map(confirm, cases), strict=True))
        for order_id, (call, _, code, requests) in cases.items():
            answer = answers[order_id]
            assert (order_id, answer.result, answer.runs) == (order_id, None, [])
            assert (order_id, answer.raised["code"]) == (order_id, code)
            check_error(answer.raised, code)
            path = f"/pg/orders/{order_id}" + ("/payments" if call == "payments" else "")
            # On a busy machine, a request may time out before it has arrived.
            allowed = {0, 1} if code == "timed_out" else {requests}
            assert scripted.paths.count(path) in allowed, order_id
        assert "/elsewhere" not in scripted.paths

    def test_a_closed_port_is_an_error(self, shop):
        with reserved_port() as port:
            answer = shop("confirm", "o1", SimpleNamespace(base_url=f"http://127.0.0.1:{port}"))
        check_error(answer.raised, "connection_failed")

    def test_an_order_id_is_one_segment_or_is_not_sent(self, shop, api):
        api.add_payment("o1")
        for order_id in UNSENT_IDS:
            assert shop("confirm", order_id, api).result["outcome"] == "not_found"
            assert shop("sweep_refunds", [order_id or ""], api).result[0]["outcome"] == "not_found"
            for call in ["confirm_link", "confirm_subscription"]:
                assert shop(call, order_id, api).result == []
        assert api.requests == []
        for order_id in SENT_IDS:
            api.add_payment(order_id)
            api.requests.clear()
            assert shop("confirm", order_id, api).result["outcome"] == "handled"
            order = ["", "pg", "orders", order_id]
            paths = [[unquote(part) for part in path.split("/")] for path in api.requests]
            assert paths == [[*order, "payments"], order]

    def test_a_sweep_goes_on_past_one_orders_failure(self, shop, scripted):
        scripted.add("a")
        scripted.add("b", payments=reply(403, PAGE))
        scripted.add("c", payments=reply(200, []))
        scripted.add("d")
        order_ids = ["a", "b", "..", "c", "d", "a"]
        answer = shop("sweep", order_ids, scripted)
        outcomes = ["handled", "api_failed", "not_found", "unpaid", "handled", "duplicate"]
        found = [(it["order_id"], it["outcome"]) for it in answer.result]
        assert (found, len(answer.runs)) == (list(zip(order_ids, outcomes, strict=True)), 2)
        assert answer.result[1]["paid"] is False
        check_error(answer.result[1]["error"], "unexpected_status")

    def test_refused_credentials_stop_a_sweep(self, shop, api):
        check_error(shop("sweep", ["a", "b"], api, secret="other").raised, "credentials_refused")
        assert len(api.requests) == 1

    def test_each_request_names_the_version_and_the_account(self, shop, scripted):
        scripted.add("named")
        shop("confirm", "named", scripted)
        names = ["x-api-version", "x-client-id", "x-client-secret"]
        sent = [(method, *map(headers.get, names)) for method, _, headers in scripted.requests]
        assert sent == [("GET", "2025-01-01", "test-id", CLIENT_SECRET)] * 2


@pytest.fixture(scope="module", params=["python", "python-async", "node-native", "node-wasm"])
def shop(request, tmp_path_factory):
    with open_shop(request.param, tmp_path_factory.mktemp("shop")) as shop:
        yield shop


class TestHosts(Cases):
    pass
