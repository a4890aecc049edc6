"""Cashfree's seven signature schemes, from the standard library alone."""

import base64
import hmac
import json


class Number(str):
    """A JSON number, kept as its source text."""


def parse_json(text):
    return json.loads(text, parse_int=Number, parse_float=Number)


def to_json(value):
    if isinstance(value, Number):
        return str(value)
    if isinstance(value, dict):
        return "{" + ",".join(f"{to_json(k)}:{to_json(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ",".join(map(to_json, value)) + "]"
    return json.dumps(value, ensure_ascii=False)


def to_bytes(text):
    """A lone surrogate stands for a byte that is not UTF-8."""
    return text.encode("utf-8", "surrogateescape")


def signature(secret, message):
    return base64.b64encode(hmac.digest(secret.encode(), message, "sha256")).decode()


def php(value):
    return "1" if value is True else "" if value is None or value is False else str(value)


def java(value):
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}={java(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(java, value)) + "]"
    return value if isinstance(value, str) else json.dumps(value)


def nested_values(value):
    if isinstance(value, dict):
        value = [value[key] for key in sorted(value)]
    return "".join(map(nested_values, value)) if isinstance(value, list) else php(value)


def sorted_values(fields):
    return "".join(php(fields[name]) for name in sorted(fields))


def prefixed_pairs(fields):
    return "".join(name + php(fields[name]) for name in sorted(fields) if name.startswith("cf_"))


def fixed_order(fields):
    names = ["orderId", "orderAmount", "referenceId", "txStatus", "paymentMode", "txMsg", "txTime"]
    return "".join(php(fields.get(name)) for name in names)


def data_values(fields):
    data = fields.get("data")
    return "".join(java(data[name]) for name in sorted(data)) if isinstance(data, dict) else ""


HEADER_SOURCES = ["payments", "partner", "payouts", "secure_id", "ppi", "baas"]

# Each takes a body's fields, without the signature, and gives the text that is signed.
BODY_SCHEMES = {
    "partner_legacy": nested_values,
    "payouts_v1": sorted_values,
    "auto_collect": sorted_values,
    "global_collections": sorted_values,
    "subscriptions_v1": prefixed_pairs,
    "payments_legacy": fixed_order,
    "secure_id_legacy": data_values,
}
