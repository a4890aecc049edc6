import subprocess
from concurrent.futures import ThreadPoolExecutor

import psycopg

from support import ROOT
from support.deliveries import payment, signed_headers
from support.shops import EXAMPLES, Shop

TARGET = ROOT / "target/axum"


def test_the_example_verifies_and_runs_each_event_once(postgres, tmp_path):
    build = ["cargo", "build", "--quiet", "--locked", "--target-dir", TARGET]
    subprocess.run(build, cwd=EXAMPLES / "axum", check=True)
    url = postgres.new_database()
    program = TARGET / "debug/cashfree-webhooks-axum-example"
    with (
        Shop([program], tmp_path, DATABASE_URL=url).start() as shop,
        psycopg.connect(url, autocommit=True) as database,
    ):
        assert shop.post(payment(), "another-secret") == "400 signature_mismatch"
        assert shop.post(payment(payment_status="PENDING")) == "200 ignored"

        database.execute("ALTER TABLE payments ADD CONSTRAINT broken CHECK (false)")
        assert shop.post(payment()) == "500 handler_failed"
        database.execute("ALTER TABLE payments DROP CONSTRAINT broken")

        retry = ("POST", "/webhook", payment(), signed_headers(payment(), age=42 * 60))
        with ThreadPoolExecutor(5) as threads:
            replies = sorted(threads.map(lambda _: shop.request(*retry), range(5)))
        assert replies == ["200 duplicate"] * 4 + ["200 handled"]
        assert database.execute("TABLE payments").fetchall() == [("order_1042", 17000, "INR")]
