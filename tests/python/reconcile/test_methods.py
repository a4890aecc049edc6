"""For each way to pay, a handler sees from the API what it sees from the webhook."""

import json
import re

import pytest

from reconcile.scripted import attempt, reply
from reconcile.shops import PythonShop
from support import ROOT
from support.deliveries import signed_headers

CARD = {
    "channel": "link",
    "card_number": "XXXXXXXXXXXX4242",
    "card_network": "visa",
    "card_type": "credit_card",
    "card_country": "IN",
    "card_bank_name": "Example Bank",
    "card_network_reference_id": "77001",
}
CARD_EXTRAS = {"card_sub_type": "R", "par": "par_9"}
TERMS = {"emi_details": {"emi_amount": 58.5, "emi_tenure": 3, "emi_interest": 15}}
UPI = {"channel": "collect", "upi_id": "asha@example", "upi_payer_ifsc": "EXMP0000001"}
BANK = {"channel": "link", "netbanking_bank_code": 3999, "netbanking_bank_name": "Example Bank"}
CREDIT = {"channel": "link", "provider": "examplecredit", "phone": "9000000000"}

# The API's name and fields; the webhook's name, and the fields that only it has.
METHODS = {
    "upi": (UPI, "upi", {"upi_instrument": "UPI", "upi_instrument_number": "XX42"}),
    "card": ({**CARD, "instrument_id": "saved_1"}, "card", CARD_EXTRAS),
    "emi": ({**CARD, **TERMS}, "card", {**CARD_EXTRAS, "instrument_id": "saved_1"}),
    "netbanking": (BANK, "netbanking", {}),
    "app": ({"channel": "link", "provider": "examplewallet"}, "app", {"upi_id": "asha@example"}),
    "cardless_emi": (CREDIT, "cardless_emi", TERMS),
    "paylater": (CREDIT, "pay_later", TERMS),
    "banktransfer": ({"banktransfer_bank_name": "B"}, "bank_transfer", {"transfer_type": "NEFT"}),
    "vba_transfer": ({"utr": "EXMP42", "remitter_name": "Asha"}, "vba_transfer", {}),
}
ORDER = {"order_amount": 170.5, "order_currency": "INR", "order_tags": {"Cart-Id": "₹7"}}
CUSTOMER = {"customer_id": "c42", "customer_name": "Asha", "customer_phone": "9000000000"}
GATEWAY = {"gateway_name": "CASHFREE", "gateway_order_id": "g1"}


@pytest.mark.parametrize("name", METHODS)
def test_the_same_fields_and_key_but_for_those_that_the_docs_list(name, scripted):
    in_api, in_webhook, extras = METHODS[name]
    shared = {"bank": "B"} if name == "banktransfer" else in_api
    order, payment = {"order_id": name, **ORDER}, attempt(name, bank_reference="606100000042")
    listed = {**payment, "payment_method": {name: in_api}, "payment_gateway_details": GATEWAY}
    fetched = {**order, "customer_details": CUSTOMER, "payment_session_id": "session_hush"}
    scripted.add(name, reply(200, [listed]), reply(200, fetched))
    (asked,) = PythonShop(is_async=False)("confirm", name, scripted).runs

    del payment["order_id"]
    data = {
        "order": order,
        "payment": {**payment, "payment_method": {in_webhook: shared | extras}},
        "customer_details": CUSTOMER,
        "payment_gateway_details": GATEWAY,
    }
    envelope = {"type": "PAYMENT_SUCCESS_WEBHOOK", "event_time": payment["payment_time"]}
    body = json.dumps({**envelope, "data": data})
    signed = [body, signed_headers(body.encode())]
    (sent,) = PythonShop(is_async=False)("webhook", signed, scripted).runs

    sent["data"]["payment"]["payment_method"][in_webhook] |= dict.fromkeys(extras)
    origins = [event.pop("delivery")["origin"] for event in (asked, sent)]
    assert (asked, origins, asked["warnings"]) == (sent, ["api", "webhook"], [])
    page = (ROOT / "docs/reconciling.md").read_text().partition("## What the API does not give")[2]
    assert extras.keys() <= set(re.findall(r"`(\w+)`", page))
