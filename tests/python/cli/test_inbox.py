"""`inbox`, on apps written for each package, with entries that a deferring receiver saved."""

import contextlib
import json
import re
import sqlite3
import uuid
from datetime import datetime, timezone
from pathlib import Path

import pytest

from cashfree_webhooks import Receiver
from cashfree_webhooks.stores import TransactionalStore
from support import ROOT
from support.commands import COMMANDS, run_one
from support.deliveries import SECRET, payment, signed_headers

PAID = "PAYMENT_SUCCESS_WEBHOOK"
CUSTOMER = "Asha Rao\x1b[2J\u202e"

PYTHON = """
from cashfree_webhooks import NeedsReview, Receiver
from cashfree_webhooks.stores import TransactionalStore

print("starting")
store = TransactionalStore("shop.db")
receiver = Receiver("test-secret", store=store, inbox=True)
no_inbox = Receiver("test-secret", store=store)

def no_handlers():
    return Receiver("test-secret", store=store, inbox=True)

@receiver.on("PAYMENT_SUCCESS_WEBHOOK")
def paid(event, tx):
    tx.execute("INSERT INTO credits VALUES (?)", (event.data.order.order_id,))
    if event.data.order.order_id == "bad":
        raise ValueError(event.data.payment.payment_message)
    if event.data.order.order_id == "rare":
        raise NeedsReview("out_of_stock")
"""
JAVASCRIPT = """
import Database from "better-sqlite3";
import { NeedsReview, Receiver } from "cashfree-webhooks";
import { TransactionalStore } from "cashfree-webhooks/stores";

console.log("starting");
const store = new TransactionalStore(new Database("shop.db"));
export const receiver = new Receiver("test-secret", { store, inbox: true });
export const no_inbox = new Receiver("test-secret", { store });
export const no_handlers = async () => new Receiver("test-secret", { store, inbox: true });

receiver.on("PAYMENT_SUCCESS_WEBHOOK", (event, tx) => {
  tx.prepare("INSERT INTO credits VALUES (?)").run(event.data.order.order_id);
  if (event.data.order.order_id === "bad") throw new Error(event.data.payment.payment_message);
  if (event.data.order.order_id === "rare") throw new NeedsReview("out_of_stock");
});
"""


def sql(statement):
    with contextlib.closing(sqlite3.connect("shop.db")) as database, database:
        return database.execute(statement).fetchall()


def defer(*orders, store=None):
    """Gives the entries' keys."""
    store = store or TransactionalStore("shop.db")
    receiver = Receiver(SECRET, store=store, inbox=True, defer=True)
    receiver.on(PAID)(lambda event: None)
    for number, order in enumerate(orders, 100):
        body = payment(str(number), order, payment_message=CUSTOMER)
        assert receiver.handle(body, signed_headers(body)).body == "stored"
    return [f"payments:{PAID}:{100 + number}:SUCCESS" for number in range(len(orders))]


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("DJANGO_SETTINGS_MODULE", raising=False)
    Path("node_modules").symlink_to(ROOT / "tests/node_modules")
    Path("shop.py").write_text(PYTHON)
    Path("shop.mjs").write_text(JAVASCRIPT)
    sql("CREATE TABLE credits (order_id)")


@pytest.fixture(params=COMMANDS)
def inbox(request):
    def run(*arguments, module="shop", name="receiver"):
        file = module if request.param == "script" else f"{module}.mjs"
        result = run_one(request.param, "inbox", f"{file}:{name}", *arguments)
        assert arguments[0] == "show" or "Asha" not in result.out + result.err
        return result

    return run


def test_an_empty_inbox(inbox):
    assert (inbox("list").out, inbox("drain").out) == ("", "0 handled, 0 failed.\n")
    summary = inbox("summary", "--max-age", "0", "--json")
    assert summary.json == {"ok": True, "waiting": 0, "dead": 0, "oldest": None, "reasons": {}}
    assert (summary.code, summary.err) == (0, "starting\n")


def test_list_and_summary(inbox):
    old, new = defer("a", "b")
    sql(f"""UPDATE cashfree_webhooks_inbox_v1 SET received_at = 1700000000999, due_at = NULL,
        attempts = 75 WHERE event_key = '{old}'""")
    heading, first, _ = inbox("list").out.splitlines()
    assert first.split() == ["dead", "75", "2023-11-14T22:13:20Z", PAID, old, "-", "-", "-"]
    assert (heading.index("KEY"), heading.index("NEXT RUN")) == (first.index(old), len(first) - 1)
    entry = inbox("list", "--json").json["entries"][1]
    received_at = datetime.strptime(entry.pop("received_at"), "%Y-%m-%dT%H:%M:%S%z")
    assert abs(datetime.now(timezone.utc) - received_at).total_seconds() < 600
    assert entry.pop("due_at").endswith("Z")
    why = {"reason": "stored", "error": None}
    assert entry == {"key": new, "type": PAID, "state": "waiting", "attempts": 0, **why}
    plain, alert = inbox("summary"), inbox("summary", "--max-age", "3600")
    assert plain.out.startswith("1 waiting, 1 dead. The oldest arrived ")
    assert (plain.code, alert.code) == (0, 1)


def test_a_second_page(inbox):
    *_, last = defer(*["a"] * 101)
    assert "--page 2" in inbox("list").err
    page = inbox("list", "--page", "2", "--json").json
    assert ([entry["key"] for entry in page["entries"]], page["next_page"]) == ([last], None)
    assert inbox("show", last).json["key"] == last


def test_show_escapes_the_event(inbox):
    (key,) = defer("a")
    shown = inbox("show", key)
    assert shown.out.replace("\n", "").isprintable()
    assert shown.json["event"]["data"]["payment"]["payment_message"] == CUSTOMER
    assert inbox("show", key, "--json").json == {"ok": True, "entry": shown.json}


def test_a_damaged_entry_can_be_shown_and_discarded(inbox):
    (key,) = defer("a")
    sql("UPDATE cashfree_webhooks_inbox_v1 SET body = 'AAAA', event_type = char(27)")
    shown = inbox("show", key)
    assert (shown.json["event"], "cannot be read" in shown.err) == (None, True)
    assert "\\u001b" in inbox("list").out
    assert inbox("discard", key).out == "discarded\n"
    assert sql("SELECT * FROM cashfree_webhooks_inbox_v1") == sql("SELECT * FROM credits") == []


def test_drain_fails_if_an_entry_does(inbox):
    defer("a", "bad", "c")
    first, rest = inbox("drain", "--limit", "1"), inbox("drain", "--json")
    assert (first.code, first.out) == (0, "1 handled, 0 failed.\n")
    assert (rest.code, rest.json) == (1, {"ok": False, "handled": 1, "failed": 1})
    assert sql("SELECT * FROM credits") == [("a",), ("c",)]


def test_run(inbox):
    good, bad = defer("a", "bad")
    results = [inbox("run", key) for key in (good, good, bad)]
    seen = [(result.code, result.out) for result in results]
    assert seen == [(0, "handled\n"), (0, "duplicate\n"), (1, "handler_failed\n")]
    assert sql("SELECT * FROM credits") == [("a",)]


def test_each_entry_says_why_it_waits(inbox):
    rare, bad = defer("rare", "bad")
    result = inbox("run", rare)
    assert (result.code, result.out, "A person" in result.err) == (1, "needs_review\n", True)
    inbox("run", bad)
    rows = {line.split()[4]: line.split()[5:] for line in inbox("list").out.splitlines()[1:]}
    assert rows[rare] == ["out_of_stock", "NeedsReview", "-"]
    assert re.fullmatch(r"handler_failed (Value)?Error 2\S+Z", " ".join(rows[bad]))
    assert inbox("summary").out.splitlines()[1:] == ["  handler_failed: 1", "  out_of_stock: 1"]


def test_an_app_without_its_handlers_loses_nothing(inbox):
    (key,) = defer("a")
    before = sql("SELECT * FROM cashfree_webhooks_inbox_v1")
    drained = inbox("drain", name="no_handlers")
    assert (drained.out, "no handlers at all" in drained.err) == ("0 handled, 0 failed.\n", True)
    assert sql("SELECT * FROM cashfree_webhooks_inbox_v1") == before
    result = inbox("run", key, name="no_handlers")
    assert (result.code, "APP has no handler" in result.err) == (1, True)
    assert inbox("run", key).out == "handled\n"


@pytest.mark.parametrize("action", ["show", "run", "discard"])
def test_a_key_with_no_entry(inbox, action):
    defer("a")
    result = inbox(action, "' OR 1=1 --", "--json")
    assert (result.code, result.json["error"]["code"]) == (1, "not_found")


@pytest.mark.parametrize(
    ("module", "name", "said"),
    [
        ("absent", "receiver", "Cannot find the module absent"),
        ("shop", "other", "has no Receiver called other"),
        ("shop", "no_inbox", "Cannot use the inbox"),
        ("needy", "receiver", "not_installed"),
        ("broken", "receiver", "Cannot load broken"),
    ],
)
def test_an_app_that_cannot_be_used(inbox, module, name, said):
    Path("needy.py").write_text("import not_installed")
    Path("needy.mjs").write_text("import 'not_installed'")
    Path("broken.py").write_text("raise ValueError('hunter2')")
    Path("broken.mjs").write_text("throw new Error('hunter2')")
    result = inbox("drain", module=module, name=name)
    assert (result.code, result.out) == (2, "")
    assert said in result.err
    assert "hunter2" not in result.err


@pytest.mark.parametrize("path", ["./db", "@/db"])
def test_the_hint_for_a_typescript_app_works(path):
    Path("tsconfig.json").write_text('{"compilerOptions": {"paths": {"@/*": ["./*"]}}}')
    Path("db.ts").write_text('export const file: string = "shop.db";')
    app = JAVASCRIPT.replace('"shop.db"', "file")
    Path("app.ts").write_text(f'import {{ file }} from "{path}";{app}')
    defer("a")
    drain = ["native", "inbox", "app.ts:receiver", "drain"]
    refused = run_one(*drain)
    assert (refused.code, "Django" in refused.err) == (2, False)
    name, value = re.search(r'(\w+)="(.+?)"', refused.err.splitlines()[-1]).groups()
    assert run_one(*drain, env={name: value}).out == "1 handled, 0 failed.\n"


def test_a_database_that_fails(inbox):
    Path("shop.db").write_text("This is no database. " * 100)
    result = inbox("summary", "--json")
    assert (result.code, result.json["error"]["code"]) == (1, "store_failed")


def test_what_an_app_leaves_running_does_not_keep_the_command(inbox):
    forever = "import threading; threading.Thread(target=threading.Event().wait).start()"
    farewell = "import atexit, sys; atexit.register(sys.stderr.write, 'bye')"
    Path("shop.py").write_text(f"{PYTHON}\n{forever}\n{farewell}")
    farewell = "process.on('exit', () => process.stderr.write('bye'))"
    Path("shop.mjs").write_text(f"{JAVASCRIPT}\nsetInterval(() => {{}}, 1000);\n{farewell}")
    result = inbox("summary")
    assert (result.code, result.err) == (0, "starting\nbye")


POOLS = {
    "pool.py": """
import psycopg_pool
from cashfree_webhooks import Receiver
from cashfree_webhooks.stores import TransactionalStore

async def receiver():
    pool = psycopg_pool.AsyncConnectionPool(URL, open=False)
    await pool.open()
    made = Receiver("test-secret", store=TransactionalStore(pool, namespace=NAME), inbox=True)
    made.on("PAYMENT_SUCCESS_WEBHOOK")(lambda event, tx: tx.execute("SELECT 1"))
    return made
""",
    "pool.cjs": """
const { Pool } = require("pg");
const { Receiver } = require("cashfree-webhooks");
const { TransactionalStore } = require("cashfree-webhooks/stores");

const pool = new Pool({ connectionString: URL, idleTimeoutMillis: 0 });
const store = new TransactionalStore(pool, { namespace: NAME });
const receiver = new Receiver("test-secret", { store, inbox: true });
receiver.on("PAYMENT_SUCCESS_WEBHOOK", (_, tx) => tx.query("SELECT 1"));
Object.assign(module.exports, { receiver });
""",
}


@pytest.mark.parametrize(
    ("form", "file", "app"), [("script", "pool.py", "pool"), ("wasm", "pool.cjs", "pool.cjs")]
)
def test_an_open_pool(form, file, app, database_url):
    import psycopg_pool

    name = uuid.uuid4().hex
    source = POOLS[file].replace("URL", json.dumps(database_url)).replace("NAME", json.dumps(name))
    Path(file).write_text(source)
    with psycopg_pool.ConnectionPool(database_url, min_size=1, open=True) as pool:
        defer("a", "b", store=TransactionalStore(pool, namespace=name))
    result = run_one(form, "inbox", f"{app}:receiver", "drain")
    assert (result.code, result.out, result.err) == (0, "2 handled, 0 failed.\n", "")


def test_an_async_store_made_at_import():
    Path("later.py").write_text("""
from sqlalchemy.ext.asyncio import async_sessionmaker, create_async_engine
from cashfree_webhooks import Receiver
from cashfree_webhooks.stores import TransactionalStore

sessions = async_sessionmaker(create_async_engine("sqlite+aiosqlite:///shop.db"))
receiver = Receiver("test-secret", store=TransactionalStore(sessions), inbox=True)

@receiver.on("PAYMENT_SUCCESS_WEBHOOK")
async def paid(event, tx):
    pass
""")
    (key,) = defer("a")
    assert run_one("module", "inbox", "later:receiver", "show", key).json["key"] == key
    result = run_one("module", "inbox", "later:receiver", "drain")
    assert (result.code, result.out, result.err) == (0, "1 handled, 0 failed.\n", "")


def test_django_is_set_up():
    Path("settings.py").write_text("""
INSTALLED_APPS = ["django.contrib.contenttypes"]
DATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": "shop.db"}}
""")
    Path("hooks.py").write_text("""
from django.contrib.contenttypes.models import ContentType
from django.db import connection
from cashfree_webhooks import Receiver
from cashfree_webhooks.stores import TransactionalStore

receiver = Receiver("test-secret", store=TransactionalStore(connection), inbox=True)

@receiver.on("PAYMENT_SUCCESS_WEBHOOK")
def paid(event, tx):
    tx.cursor().execute("INSERT INTO credits VALUES (%s)", [event.data.order.order_id])
""")
    defer("a")
    drain = ["script", "inbox", "hooks:receiver", "drain"]
    assert "DJANGO_SETTINGS_MODULE" in run_one(*drain).err
    assert run_one(*drain, env={"DJANGO_SETTINGS_MODULE": "settings"}).code == 0
    assert sql("SELECT * FROM credits") == [("a",)]
