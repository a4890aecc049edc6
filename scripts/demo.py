"""Runs four example shops on loopback, puts each through its troubles, and checks its database."""

import asyncio
import contextlib
import logging
import os
import signal
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

from demo_branches import deliver_twice

from cashfree_webhooks.testing import FakeApi

sys.path.append(str(Path(__file__).resolve().parents[1] / "tests/python"))
from support import ROOT
from support.deliveries import SECRET, payment, refund, signed_headers
from support.processes import wait_until
from support.shops import EXAMPLES, Shop, node_with_sqlite, python_example

# Trouble comes from outside, as triggers, so the shops run exactly as users would copy them.
BALLAST_BYTES = 40_000_000
STALL = f"""CREATE TRIGGER trouble AFTER INSERT ON shipments BEGIN
    INSERT INTO ballast VALUES (zeroblob({BALLAST_BYTES}));
    SELECT count(*) FROM (
        WITH RECURSIVE ever(n) AS (SELECT 1 UNION ALL SELECT n FROM ever) SELECT n FROM ever
    );
END"""
FAIL = "CREATE TRIGGER trouble AFTER INSERT ON shipments BEGIN SELECT RAISE(ABORT, 'no'); END"


class App(NamedTuple):
    name: str
    command: list[str | Path]
    drain: Callable[[Shop], object]
    writes_in_handler: bool = True


class Scene(NamedTuple):
    text: str
    order_id: str
    act: Callable[[App, Shop, str], str]
    reply: str
    shipments: int


def payment_id(order_id: str) -> str:
    return order_id.removeprefix("order_")


def paying(order_id: str, **fields: str) -> bytes:
    return payment(payment_id(order_id), order_id, **fields)


def deliver(_: App, shop: Shop, order_id: str) -> str:
    return shop.post(paying(order_id))


def forge(_: App, shop: Shop, order_id: str) -> str:
    return shop.post(paying(order_id), "a-guess")


def deliver_pending(_: App, shop: Shop, order_id: str) -> str:
    return shop.post(paying(order_id, payment_status="PENDING"))


def pay_twice(_: App, shop: Shop, order_id: str) -> str:
    """Cashfree reverses the second payment, and the three events arrive backwards."""
    reversal = refund("1", "second", order_id, 170, kind="auto_refund")
    bodies = [reversal, payment("second", order_id), paying(order_id)]
    return ", ".join({shop.post(body) for body in bodies})


def save_and_deliver(_: App, shop: Shop, order_id: str) -> str:
    shop.add_order(order_id)
    return shop.post(paying(order_id))


def underpay(_: App, shop: Shop, order_id: str) -> str:
    shop.add_order(order_id, "999.00")
    return shop.post(paying(order_id))


def kill_after_write(_: App, shop: Shop, order_id: str) -> str:
    def post() -> None:
        with contextlib.suppress(OSError):
            shop.post(paying(order_id))

    def has_written() -> bool:
        """The ballast follows the shipment, and is too large for SQLite to keep in memory."""
        return sum(file.stat().st_size for file in shop.path.parent.iterdir()) > BALLAST_BYTES / 4

    shop.sql("CREATE TABLE ballast (filler BLOB)")
    shop.sql(STALL)
    sender = threading.Thread(target=post)
    sender.start()
    wait_until(has_written, "the handler's write")
    shop.kill()
    sender.join()
    shop.sql("DROP TRIGGER trouble")
    shop.start()
    return "killed"


def come_back(_: App, shop: Shop, order_id: str) -> str:
    return shop.get(f"/return?order_id={order_id}").split(",")[0]


def fail(_: App, shop: Shop, order_id: str) -> str:
    shop.sql(FAIL)
    replies = {shop.post(paying(order_id)) for _ in range(4)}
    shop.sql("DROP TRIGGER trouble")
    return ", ".join(replies)


def drain(app: App, shop: Shop, _: str) -> str:
    shop.sql("UPDATE cashfree_webhooks_inbox_v1 SET due_at = 0")  # As if minutes had passed.
    app.drain(shop)
    return f"{len(shop.sql('SELECT 1 FROM cashfree_webhooks_inbox_v1'))} left in inbox"


SCENES = [
    Scene("A forged payment", "order_1", forge, "400 signature_mismatch", 0),
    Scene("A pending payment", "order_2", deliver_pending, "200 ignored", 0),
    Scene("  then its success", "order_2", deliver, "200 handled", 1),
    Scene("  and a copy of that", "order_2", deliver, "200 duplicate", 1),
    Scene("kill -9 after the write", "order_3", kill_after_write, "killed", 0),
    Scene("  then Cashfree's retry", "order_3", deliver, "200 handled", 1),
    Scene("No webhook: the return URL", "order_4", come_back, "200 Paid", 1),
    Scene("  then the webhook, late", "order_4", deliver, "200 duplicate", 1),
    Scene("A handler fails four times", "order_5", fail, "500 handler_failed", 0),
    Scene("  then the inbox is drained", "order_5", drain, "0 left in inbox", 1),
    Scene("Paid twice, and one reversed", "order_6", pay_twice, "200 handled", 1),
    Scene("Paid before its row is saved", "late_7", deliver, "500 handler_failed", 0),
    Scene("  then the row, and a retry", "late_7", save_and_deliver, "200 handled", 1),
    Scene("A wrong price: it waits", "late_8", underpay, "200 needs_review", 0),
]


def by_command(
    program: list[str | Path], app: str, cwd: Path, **more: str
) -> Callable[[Shop], object]:
    def run(shop: Shop) -> object:
        env = {**os.environ, **shop.env, **more}
        command = [*program, "inbox", app, "drain"]
        return subprocess.run(command, cwd=cwd, env=env, check=True, capture_output=True)

    return run


def example_apps() -> list[App]:
    node = node_with_sqlite()
    wheel = [sys.executable, "-m", "cashfree_webhooks"]
    npm = [node, ROOT / "tests/node_modules/cashfree-webhooks/bindings-node/dist/node/cli.js"]
    django = by_command(
        wheel, "shop.webhooks:receiver", EXAMPLES / "django", DJANGO_SETTINGS_MODULE="settings"
    )
    flask = by_command(wheel, "app:receiver", EXAMPLES / "flask")
    express = by_command(npm, "sqlite.mjs:receiver", EXAMPLES)
    worker = ["node", EXAMPLES / "workerd/serve.mjs"]
    return [
        App("Flask", python_example("flask/app.py"), flask),
        App("Django", python_example("django/app.py"), django),
        App("Express", [node, EXAMPLES / "express/server.mjs"], express),
        App("workerd", worker, lambda shop: shop.get("/cdn-cgi/handler/scheduled"), False),
    ]


def play(scene: Scene, app: App, shop: Shop) -> str:
    """What went otherwise than expected, or else "ok", or "-" where the scene cannot arise."""
    if scene.act is kill_after_write and not app.writes_in_handler:
        return "-"
    seen = (scene.act(app, shop, scene.order_id), shop.shipments(scene.order_id))
    return (
        "ok" if seen == (scene.reply, scene.shipments) else f"{seen[0][:80]!a}, {seen[1]} shipped"
    )


def row(text: str, reply: str, shipments: object, results: list[str]) -> str:
    return f"{text:28} {reply:23} {shipments!s:8}" + "".join(f" {one:7}" for one in results)


def show(apps: list[App], shops: list[Shop]) -> bool:
    print(row("", "Reply", "Shipped", [app.name for app in apps]).rstrip())
    for scene in SCENES:
        results = [play(scene, app, shop) for app, shop in zip(apps, shops, strict=True)]
        marks = [result if result in ("ok", "-") else "FAIL" for result in results]
        print(row(scene.text, scene.reply, scene.shipments, marks).rstrip(), flush=True)
        for app, shop, result in zip(apps, shops, results, strict=True):
            if result not in ("ok", "-"):
                print(f"\n{app.name} gave {result}. It printed:\n{shop.server.output()}")
                return False
    return True


def show_branches(folder: Path) -> bool:
    print("\nA handler ships and calls a courier at once, with asyncio.gather:")
    logging.getLogger("cashfree_webhooks").disabled = True  # It would report the courier.
    body = paying("order_6")
    seen = asyncio.run(deliver_twice(folder / "shop.db", SECRET, body, signed_headers(body)))
    expected = [("500 handler_failed", 0), ("200 handled", 1)]
    texts = ["The courier's branch fails", "  then Cashfree's retry"]
    for text, one, right in zip(texts, seen, expected, strict=True):
        print(row(text, *one, ["ok" if one == right else "FAIL"]).rstrip())
    return seen == expected


def main(apps: list[App]) -> int:
    # An exception unwinds the stack below, where the default action would leave the shops behind.
    for stop in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(stop, lambda number, _: sys.exit(128 + number))
    print("Four shops from examples/, offline. Each count is read from the shop's own database.\n")
    with contextlib.ExitStack() as stack:
        api = stack.enter_context(FakeApi("demo-client", SECRET))
        api.add_payment("order_4", overrides={"payment.cf_payment_id": payment_id("order_4")})
        settings = {"CASHFREE_CLIENT_ID": "demo-client", "CASHFREE_API_URL": api.base_url}
        folders = [Path(stack.enter_context(tempfile.TemporaryDirectory())) for _ in apps]
        shops = [
            stack.enter_context(Shop(app.command, folder, **settings))
            for app, folder in zip(apps, folders, strict=True)
        ]
        with ThreadPoolExecutor() as threads:
            for shop in threads.map(Shop.start, shops):
                for order_id in {s.order_id for s in SCENES if s.order_id.startswith("order_")}:
                    shop.add_order(order_id)
        if not show(apps, shops):
            return 1
        print("-: on D1 a handler's writes wait for the one batch that commits them.")
        if not show_branches(Path(stack.enter_context(tempfile.TemporaryDirectory()))):
            return 1
    print("\nAll as expected.")
    return 0


if __name__ == "__main__":
    sys.exit(main(example_apps()))
