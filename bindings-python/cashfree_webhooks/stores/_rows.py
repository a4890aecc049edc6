"""Reads the answer in the rows of any client."""

from typing import Any


def answer_in(rows: list[Any]) -> Any:
    """`None` if there is none. MongoDB gives a document for any write."""
    if not rows or (isinstance(rows[0], dict) and "answer" not in rows[0]):
        return None
    answer = rows[0]["answer" if hasattr(rows[0], "keys") else 0]
    return answer.decode() if isinstance(answer, bytes | bytearray) else answer
