"""`event.key`, worked out from the expected event. The catalogue gives only each type's paths."""

import hashlib
import json
import re
from datetime import datetime, timezone
from decimal import Decimal
from urllib.parse import quote

from .model import declaration_of
from .signer import Number, parse_json, to_bytes


def key_of(event, source, sent_as, hashed_body):
    """`hashed_body` is the body, if the id is a hash of its bytes."""
    declared = declaration_of(source, "PAYMENT_SUCCESS_WEBHOOK" if is_flagged(event) else sent_as)
    if hashed_body is not None:
        digest = sha256(plainly(parse_json(hashed_body.decode(errors="surrogateescape"))))
        return f"{declared['id_prefix']}:{sent_as}~{digest}" if declared else f"unknown:{digest}"
    if declared is None:
        return event["id"]
    rule, data = declared["key"], event["data"]
    if event["type"] == "UNKNOWN" or is_flagged(event):
        rule = {"has_time": True, "paths": [declared["status"]]}
    elif rule and "status" in rule:
        rule = rule["then" if part(data, [rule["status"]]) in rule["successes"] else "else"]
    if rule is None:
        return event["id"]
    time = None if source == "secure_id_legacy" else event["event_time"]
    parts = "".join(":" + part(data, path.split(".")) for path in rule["paths"])
    digest = sha256(event["id"] + ("~" + part(time, []) if rule["has_time"] else "") + parts)
    return f"{event['id'][:167]}~{digest[:32]}"


def is_flagged(event):
    is_pending = event["type"] == "PAYMENT_PENDING"
    return is_pending and event["data"]["payment"]["payment_status"].upper() == "FLAGGED"


def sha256(text):
    return hashlib.sha256(to_bytes(text)).hexdigest()


def part(value, path):
    if path and isinstance(value, list):
        return "".join(part(item, path[1:]) + "," for item in value)
    if path:
        return part(value.get(path[0]) if isinstance(value, dict) else None, path[1:])
    if isinstance(value, str) and re.match(r"\d{4}-\d\d-\d\d(T|$)", value):
        time = datetime.fromisoformat(value.replace("Z", "+00:00"))
        milliseconds = round(time.replace(tzinfo=time.tzinfo or timezone.utc).timestamp() * 1000)
        return f"{milliseconds}{'' if time.tzinfo else 'L'}"
    return (
        ""
        if value is None or isinstance(value, bool)
        else quote(str(value), safe="").replace("~", "%7E")
    )


def plainly(value):
    if isinstance(value, dict):
        return "{" + ",".join(f"{plainly(k)}:{plainly(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ",".join(map(plainly, value)) + "]"
    if isinstance(value, Number):
        digits = f"{Decimal(value) or Decimal(0):f}"
        return digits.rstrip("0").rstrip(".") if "." in digits else digits
    if isinstance(value, str):
        return '"' + value.replace("\\", "\\\\").replace('"', '\\"') + '"'
    return json.dumps(value)
