"""Runs vectors through the installed wheel. As a program, it runs them all and needs no pytest."""

import base64
import json
import sys
from datetime import datetime, timedelta, timezone
from pathlib import Path

from cashfree_webhooks import ConfigurationError, VerificationError, Verifier

EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)


def load_vectors():
    paths = sorted((Path(__file__).parents[1] / "vectors").glob("*.json"))
    return [vector for path in paths for vector in json.loads(path.read_bytes())]


def body_of(vector):
    body = vector["body"].encode() if "body" in vector else base64.b64decode(vector["body_base64"])
    return body.ljust(vector.get("padded_to", 0))


def verify(vector):
    verifier = Verifier(vector["secrets"], source=vector["source"], **vector["options"])
    now = EPOCH + timedelta(milliseconds=vector["now_ms"])
    return verifier.verify(body_of(vector), vector["headers"], now=now)


def outcome_of(vector):
    try:
        return {"event": verify(vector).to_dict()}
    except (VerificationError, ConfigurationError) as error:
        return {"error": error.code, "message": error.message, "hint": error.hint}


def canonical(value):
    """Text to compare, since to Python `True == 1`."""
    return json.dumps(value, sort_keys=True)


def is_expected(vector, outcome):
    if "error" in vector:
        is_right_code = outcome.get("error") == vector["error"]
        return is_right_code and all(part in outcome["hint"] for part in vector["hint"])
    return "event" not in vector or canonical(outcome.get("event")) == canonical(vector["event"])


def run(vectors):
    outcomes = [outcome_of(vector) for vector in vectors]
    pairs = zip(vectors, outcomes, strict=True)
    failures = [vector["name"] for vector, outcome in pairs if not is_expected(vector, outcome)]
    return {"engine": "python", "count": len(outcomes), "failures": failures, "outcomes": outcomes}


if __name__ == "__main__":
    report = run(load_vectors())
    print(f"{report['count']} vectors, failed: {report['failures']}")
    sys.exit(bool(report["failures"]) or not report["count"])
