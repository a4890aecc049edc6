"""Follows a recipe from top to bottom, and starts the site that it makes.

| A sample's note | What is done with it |
| `path=FILE`, `append=FILE` | It is written to that file |
| `sh` | It is run |
| `sh install` | Nothing: the tests' own packages stand in |
| `sh yours` | Nothing: it names the reader's database, and the test has its own |
| `sql postgres` | It is run on the test's database |
"""

import contextlib
import json
import urllib.error
import urllib.request

import psycopg
import pymongo

from cashfree_webhooks.testing import FakeApi
from support import NODE_LTS, ROOT, services
from support.deliveries import signed_headers
from support.pages import path_with, run, samples_of
from support.processes import serve
from support.shops import Shop

MODULES = ROOT / "tests/node_modules"
KEYS = {
    "CASHFREE_CLIENT_ID": "your-app-id",
    "CASHFREE_CLIENT_SECRET": "your-secret-key",
    "CASHFREE_ENVIRONMENT": "sandbox",
    "CRON_SECRET": "your-cron-secret",
}
OFFLINE = {
    "CLOUDFLARE_CF_FETCH_ENABLED": "false",
    "DENO_NO_UPDATE_CHECK": "1",
    "NEXT_TELEMETRY_DISABLED": "1",
    "WRANGLER_HIDE_BANNER": "true",
    "WRANGLER_SEND_METRICS": "false",
    "npm_config_offline": "true",
    "npm_config_update_notifier": "false",
}


class Recipe(contextlib.ExitStack):
    prefix = ""
    is_serverless = False

    def __init__(self, folder, fixture):
        super().__init__()
        self.folder = folder
        self.api = self.enter_context(FakeApi("your-app-id", "your-secret-key"))
        self.env = {
            **OFFLINE,
            "PATH": path_with(NODE_LTS.parent),
            "CASHFREE_API_URL": self.api.base_url,
            **self.prepare(fixture),
        }

    def follow(self):
        page = ROOT / f"docs/recipes/{self.name}.md"
        for _, language, note, code in samples_of(page):
            action, _, name = note.partition("=")
            if action in ("path", "append"):
                assert f"`{name}`" in page.read_text(), "the reader is not told the file's name"
                (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
                with (self.folder / name).open("w" if action == "path" else "a") as file:
                    file.write(code)
            elif (language, note) == ("sql", "postgres"):
                self.sql(code)
            elif (language, note) == ("sh", "install"):
                if code.startswith("npm"):
                    self.install()
            elif language == "sh" and code.startswith("export") and not note:
                self.env |= dict(line.split()[1].split("=") for line in code.splitlines())
            elif language == "sh" and not note:
                # The tarball would only be installed.
                self.sh("".join(x for x in code.splitlines(True) if ".tgz" not in x))
            else:
                assert language == "text" or action in ("yours", "file"), f"cannot run {code}"
        self.server = self.enter_context(serve(["bash", "-c", self.command], self.env, self.folder))
        return self

    def install(self):
        modules = self.folder / "node_modules"
        self.share(modules)
        # The package was unpacked, so npm never linked its command.
        manifest = json.loads((modules / "cashfree-webhooks/package.json").read_text())
        for name, path in manifest["bin"].items():
            (modules / ".bin" / name).unlink(missing_ok=True)
            (modules / ".bin" / name).symlink_to(modules / "cashfree-webhooks" / path)

    def share(self, modules):
        (modules / ".bin").mkdir(parents=True)
        for path in [*MODULES.glob("[!.]*"), *MODULES.glob(".bin/*")]:
            (modules / path.relative_to(MODULES)).symlink_to(path)

    def sh(self, script):
        script = script.replace("/path/to/cashfree-webhooks", str(ROOT))
        return run(["bash", "-euo", "pipefail", "-c", script], self.folder, **self.env)

    def request(self, path, body=None, headers=None):
        request = urllib.request.Request(self.server.url + self.prefix + path, body, headers or {})
        try:
            reply = urllib.request.urlopen(request, timeout=120)
        except urllib.error.HTTPError as error:
            reply = error
        with reply:
            return f"{reply.status} {reply.read().decode()}"

    def post(self, body, secret=KEYS["CASHFREE_CLIENT_SECRET"]):
        return self.request("/webhook", body, signed_headers(body, secret))

    def sql(self, statement, *values):
        with psycopg.connect(self.database_url) as connection:
            cursor = connection.execute(statement.replace("?", "%s"), values or None)
            return cursor.description and cursor.fetchall()

    def add(self, order_id, amount=170):
        columns = f"{self.table} (id, amount, status, created_at)"
        self.sql(
            f"INSERT INTO {columns} VALUES (?, ?, 'unpaid', CURRENT_TIMESTAMP)", order_id, amount
        )

    def status(self, order_id):
        return self.sql(f"SELECT status FROM {self.table} WHERE id = ?", order_id)[0][0]

    def ship(self, order_id):
        self.sql(f"UPDATE {self.table} SET status = 'shipped' WHERE id = ?", order_id)


class Django(Recipe):
    name, table = "django", "shop_purchase"
    command = "python manage.py runserver 127.0.0.1:{port} --noreload"

    def prepare(self, fixture):
        server = fixture("postgres")
        self.database_url = server.new_database()
        self.database = {
            "ENGINE": "django.db.backends.postgresql",
            "HOST": "127.0.0.1",
            "PORT": server.port,
            "USER": "postgres",
            "NAME": self.database_url.rpartition("/")[2],
        }
        return {}

    def sh(self, script):
        output = super().sh(script)
        if "startproject" in script:
            with (self.folder / "mysite/settings.py").open("a") as settings:
                settings.write(f"DATABASES = {json.dumps({'default': self.database})}\n")
        return output

    def sweep(self):
        self.sh("python manage.py sweep")


class Flask(Recipe):
    name, table = "flask", "purchase"
    command = "flask run --port {port}"

    def prepare(self, fixture):
        self.database_url = fixture("postgres").new_database()
        return {"DATABASE_URL": self.database_url.replace("postgresql", "postgresql+psycopg")}

    def sweep(self):
        self.sh("flask sweep")


class Express(Recipe):
    name = "express"
    command = "node server.js"

    def prepare(self, fixture):
        url = fixture("mongo").new_database()
        self.purchases = self.enter_context(pymongo.MongoClient(url)).get_database().purchases
        return {"MONGODB_URL": url}

    def add(self, order_id, amount=170):
        fields = {
            "$set": {"amount": amount, "status": "unpaid"},
            "$currentDate": {"createdAt": True},
        }
        self.purchases.update_one({"_id": order_id}, fields, upsert=True)

    def status(self, order_id):
        return self.purchases.find_one(order_id)["status"]

    def ship(self, order_id):
        self.purchases.update_one({"_id": order_id}, {"$set": {"status": "shipped"}})

    def sweep(self):
        self.sh("node sweep.js")


class WithCronRoute(Recipe):
    table = "purchases"
    is_serverless = True

    def sweep(self):
        assert self.request("/cron") == "401 "
        reply = self.request("/cron", headers={"authorization": f"Bearer {KEYS['CRON_SECRET']}"})
        assert "dead" in json.loads(reply.removeprefix("200 "))


class Next(WithCronRoute):
    name = "nextjs"
    command = "npx next start --hostname 127.0.0.1 --port {port}"

    def prepare(self, fixture):
        # Otherwise the build asks an outside host about upgrades.
        config = "export default { experimental: { agentUpgrade: false } };"
        (self.folder / "next.config.mjs").write_text(config)
        self.database_url = fixture("postgres").new_database()
        return {"DATABASE_URL": self.database_url}

    def share(self, modules):
        # Turbopack follows no symbolic link out of a project.
        can_link = MODULES.stat().st_dev == self.folder.stat().st_dev
        run(["cp", "-al" if can_link else "-a", MODULES, modules], self.folder)


class Supabase(WithCronRoute):
    name, prefix = "supabase", "/cashfree"
    command = (
        "DENO_SERVE_ADDRESS=tcp:127.0.0.1:{port} "
        "npx deno run --allow-env --allow-net supabase/functions/cashfree/index.ts"
    )

    def prepare(self, _fixture):
        # A project of its own, since the recipe's tables go in the project's one database.
        self.database_url = self.enter_context(services.Supabase()).postgres.url
        return {"SUPABASE_DB_URL": self.database_url}


class Cloudflare(Recipe):
    name, table = "cloudflare", "purchases"
    command = (
        "npx wrangler dev --ip 127.0.0.1 --port {port} --inspector-port 0 "
        "--var CASHFREE_API_URL:$CASHFREE_API_URL"
    )
    is_serverless = True
    sql = Shop.sql

    def prepare(self, _fixture):
        self.path = self.folder / ".wrangler/state/v3/d1"
        return {"XDG_CONFIG_HOME": str(self.folder / ".config")}

    def sweep(self):
        assert self.request("/cdn-cgi/handler/scheduled").startswith("200")


RECIPES = [Django, Flask, Express, Next, Supabase, Cloudflare]
