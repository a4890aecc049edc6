"""Reads the rows of any client."""

from typing import Any


def columns(row: Any, *names: str) -> list[Any]:
    """A row is a mapping, or a sequence in the order of `names`."""
    values = [row[name] for name in names] if hasattr(row, "keys") else row
    return [value.decode() if isinstance(value, bytes | bytearray) else value for value in values]


def answer_in(rows: list[Any]) -> Any:
    """`None` if there is none. MongoDB gives a document for any write."""
    if not rows or (isinstance(rows[0], dict) and "answer" not in rows[0]):
        return None
    return columns(rows[0], "answer")[0]
