"""A production build of Next.js, in which a page and a route both import the receivers."""

import os
import shutil
import subprocess
from urllib.request import urlopen

from databases import inspection
from databases.auto_drain_apps import APPS, leave_entry, make_tables, post
from databases.inspection import INBOX
from databases.workers import HANDLED
from support import ROOT
from support.deliveries import SECRET
from support.processes import serve, wait_until

NEXT = ["node", "node_modules/next/dist/bin/next"]
ADD_PACKAGES = """
import { addPackages } from "./tests/node/adapters/support/project.mjs";
addPackages(process.argv[1], ["next", "react", "react-dom", "better-sqlite3", "cashfree-webhooks"]);
"""


def test_the_build_runs_no_handler_and_the_server_warns_of_one_added_twice(tmp_path):
    site = shutil.copytree(APPS / "next", tmp_path / "site")
    (site / "package.json").write_text("{}")
    subprocess.run(["node", "--input-type=module", "-e", ADD_PACKAGES, site], cwd=ROOT, check=True)
    database = inspection.sqlite(tmp_path / "shop.db")
    make_tables(database)
    leave_entry(database, "safe", "earlier")
    before = database.rows(INBOX)
    env = {
        **os.environ,
        "CASHFREE_WEBHOOK_SECRET": SECRET,
        "SHOP_DB": str(tmp_path / "shop.db"),
        "NEXT_TELEMETRY_DISABLED": "1",
    }

    def credits():
        return sorted(row["id"] for row in database.rows("credits"))

    built = subprocess.check_output([*NEXT, "build"], cwd=site, env=env, text=True, timeout=600)
    assert "made the receivers" in built
    assert (database.rows(INBOX), credits()) == (before, [])

    with serve([*NEXT, "start", "--hostname=127.0.0.1", "--port={port}"], env, site) as server:
        with urlopen(f"{server.url}/shop", timeout=120) as page:
            assert b"1 waiting" in page.read()
        assert post(server, "/webhook?to=safe", "safe") == HANDLED, server.output()
        assert post(server, "/webhook?to=mistaken", "mistaken") == HANDLED
        wait_until(lambda: not database.rows(INBOX), "the earlier entry to run")
        assert credits() == ["earlier", "mistaken", "mistaken", "safe"]
        assert server.output().count("the same code was added twice") == 1
