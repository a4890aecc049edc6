"""Signs Cashfree's published samples, which are kept outside this repository."""

import os
import re
from datetime import datetime
from decimal import Decimal, InvalidOperation
from pathlib import Path
from urllib.parse import parse_qsl

from vectors.case import Case
from vectors.model import snake_case
from vectors.signer import BODY_SCHEMES, parse_json

VARIABLE = "CASHFREE_WEBHOOKS_SAMPLES"
FOLDER = Path(os.environ.get(VARIABLE) or Path(__file__).parents[3] / "shared/cashfree/samples")

ENVELOPE = {"type", "event_type", "event", "cf_event", "signature"}
RENAMED = {"cashgramid": "cashgram_id"}


def fields_of(path):
    text = path.read_text(encoding="utf-8")
    if path.suffix == ".form":
        return dict(parse_qsl(text.strip(), keep_blank_values=True))
    return parse_json(text)


def signed(path, source):
    fields = {name: value for name, value in fields_of(path).items() if name != "signature"}
    case = Case(source, None, {}, "", form="brackets" if path.suffix == ".form" else None)
    if source in BODY_SCHEMES:
        case = case.but(arrange=lambda _: fields)
    else:
        case = case.but(before_signing=lambda _: path.read_bytes())
    return case.inputs(f"{source}/{path.name}")


def payload_of(path):
    fields = fields_of(path)
    if "data" not in fields:
        return {name: value for name, value in fields.items() if name not in ENVELOPE}
    if ENVELOPE.isdisjoint(fields):
        return {k: v for k, v in fields["data"].items() if k not in ("type", "event_time")}
    return fields["data"]


def meaning(text):
    """Equal for two spellings of one amount, time or enum value."""
    if re.match(r"\d{4}-\d\d-\d\d[T ]\d\d:", text):
        tidy = re.sub(r"([+-]\d\d)(\d\d)$", r"\1:\2", text.replace(": ", ":"))
        return datetime.fromisoformat(tidy.replace("Z", "+00:00")).isoformat()
    try:
        return Decimal(text)
    except InvalidOperation:
        return text.upper().replace(" ", "_")


def is_kept(sent, read):
    if sent == read or read is None:
        return sent == read or sent in ("", "null", "NA")
    if isinstance(read, bool):
        return sent == str(int(read))
    return isinstance(sent, str) and meaning(sent) == meaning(str(read))


def lost(sent, read, path="data"):
    """The paths in `sent` whose values are not in `read`."""
    if isinstance(sent, dict) and isinstance(read, dict):
        for key, value in sent.items():
            name = key if key in read else RENAMED.get(key, snake_case(key))
            yield from (
                lost(value, read[name], f"{path}.{key}") if name in read else [f"{path}.{key}"]
            )
    elif isinstance(sent, list) and isinstance(read, list) and len(sent) == len(read):
        for index, pair in enumerate(zip(sent, read, strict=True)):
            yield from lost(*pair, f"{path}[{index}]")
    elif not is_kept(sent, read):
        yield path
