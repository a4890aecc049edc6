"""Seeded changes to the vectors' bodies. Most are signed afresh, so that they reach the reader."""

import copy
import random

from vectors.cases import events, payloads
from vectors.signer import BODY_SCHEMES, Number

NUMBERS = ["0", "-0", "1", "-7", "1.10", "1e3", "1e-7", "1E400", "9007199254740993", "9" * 40]
TIMES = ["2026-02-03 04:05", "0001-01-01T00:00:00+23:59", "9999-12-31T23:59:59.9999999999Z"]
TEXTS = ["", "NA", "null", "true", "success", " 1", "₹😀", "\0\x01", "\ufeff", "a\udcff", "é" * 200]
KEYS = [
    "__proto__",
    "toJSON",
    "0",
    "",
    "newField",
    "new_field",
    "data",
    "type",
    "😀",
    "keys",
    "k\udcfe",
]
BYTES = b'{}[]",:\\&=%+.-e0 \x00\xff\xe2'


def any_value(rng, depth=0):
    kind = rng.randrange(8 if depth < 3 else 6)
    if kind == 6:
        return [any_value(rng, depth + 1) for _ in range(rng.randrange(3))]
    if kind == 7:
        return {rng.choice(KEYS): any_value(rng, depth + 1) for _ in range(rng.randrange(3))}
    pools = [[None, True, False], [*map(Number, NUMBERS)], NUMBERS, TIMES, TEXTS, TEXTS]
    return rng.choice(pools[kind])


def objects_in(value):
    if isinstance(value, dict):
        yield value
    if isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from objects_in(item)


def change_a_field(rng, fields):
    target = rng.choice(list(objects_in(fields)))
    key, action = rng.choice(list(target) or KEYS), rng.randrange(5)
    if action == 0:
        target.pop(key, None)
    elif action == 1:
        first, *rest = key.split("_")
        target[first + "".join(map(str.title, rest))] = target.pop(key, None)
    else:
        target[rng.choice(KEYS) if action == 2 else key] = any_value(rng)


def change_bytes(rng, body):
    at = rng.randrange(len(body) + 1)
    return body[:at] + bytes(rng.choices(BYTES, k=rng.randrange(3))) + body[at + rng.randrange(3) :]


def mutated(rng, case):
    fields = copy.deepcopy(case.fields())
    for _ in range(rng.randint(1, 3)):
        change_a_field(rng, fields)
    form = rng.choice([None] * 7 + ["brackets", "dots", "json"])
    case = case.but(arrange=lambda _: fields, form=form)
    if rng.random() < 0.2:
        stage = "after_signing" if case.source in BODY_SCHEMES else "before_signing"
        case = case.but(**{stage: lambda body: change_bytes(rng, body)})
    return case


def generated(seed, count):
    rng = random.Random(seed)
    cases = [case for _, case in [*events.cases(), *payloads.cases()]]
    return [
        mutated(rng, cases[n % len(cases)]).inputs(f"seed {seed}, body {n}") for n in range(count)
    ]
