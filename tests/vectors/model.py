"""What a case's data looks like when sent, and when read.

The catalogue gives only the names of the declared fields, to fill with null. Every value is
stated by the case: text and Python's own values read as themselves, and a `Number` as its text.
"""

import functools
import json
import re
import subprocess
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from .signer import Number


@dataclass(frozen=True)
class Respelt:
    """A value, or a key, that is sent one way and read another."""

    sent: object
    read: object


class Verbatim(dict):
    """An object whose keys are the merchant's own."""


def money(text, spelling=Number):
    whole, _, fraction = f"{Decimal(text):f}".partition(".")
    return Respelt(spelling(text), f"{whole}.{fraction.rstrip('0'):0<2}")


def null(sent):
    return Respelt(sent, None)


def as_sent(value):
    if isinstance(value, Respelt):
        return as_sent(value.sent)
    if isinstance(value, dict):
        return {as_sent(key): as_sent(item) for key, item in value.items()}
    return [as_sent(item) for item in value] if isinstance(value, list) else value


def as_read(value, shape=None):
    if isinstance(value, Respelt):
        return as_read(value.read, shape)
    if isinstance(value, list):
        return [as_read(item, shape) for item in value]
    if isinstance(value, Verbatim) or not isinstance(value, dict):
        return value
    declared = {field["name"]: field["of"] for field in catalogue()["shapes"].get(shape, [])}
    read = dict.fromkeys(declared)
    for key, item in value.items():
        name = key.read if isinstance(key, Respelt) else snake_case(key)
        read[name] = as_read(item, declared.get(name))
    return read


def snake_case(name):
    is_camel = name[:1].islower()
    return re.sub(r"(?<=[a-z0-9])([A-Z])", r"_\1", name).lower() if is_camel else name


@functools.cache
def catalogue():
    command = ["cargo", "run", "--quiet", "--locked", "-p", "codegen", "--", "--schema"]
    return json.loads(subprocess.check_output(command, cwd=Path(__file__).parent))


def declaration_of(source, event_type):
    events = [event for event in catalogue()["events"] if source in event["sources"]]
    return next((event for event in events if event["type"] == event_type), None)


def shape_of(source, event_type):
    return (declaration_of(source, event_type) or {}).get("shape")
