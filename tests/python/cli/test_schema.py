import contextlib
import re
import sqlite3

import pytest

from support.commands import run, run_one


@pytest.mark.parametrize("dialect", ["postgres", "mysql", "sqlite", "supabase"])
def test_prints_the_same_sql_as_text_and_as_json(dialect):
    sql = run("schema", "--dialect", dialect).out
    assert re.search("CREATE TABLE (IF NOT EXISTS )?cashfree_webhooks_v1", sql)
    as_json = run_one("native", "schema", "--dialect", dialect, "--json").json
    assert as_json == {"ok": True, "dialect": dialect, "sql": sql}


def test_the_sql_can_be_run_twice():
    with contextlib.closing(sqlite3.connect(":memory:")) as database:
        database.executescript(run_one("script", "schema", "--dialect", "sqlite").out * 2)
        tables = database.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall()
    assert tables == [(f"cashfree_webhooks_{name}",) for name in ("v1", "inbox_v1", "orders_v1")]
