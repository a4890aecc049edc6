"""SupabaseStore and the closed grants, through supabase-js and PostgREST."""

import contextlib
import json

import pytest

from databases import inspection
from databases.clients import Client
from databases.inspection import FORMATS, INBOX, MARKS, ORDERS
from databases.orders import payment, send
from databases.workers import DUPLICATE, HANDLED, HANDLER_FAILED, key_of, new_order
from support.processes import wait_until

SUPABASE = Client("js", "supabase", "supabase", "SupabaseStore")
PUBLIC_KEYS = ["SUPABASE_ANON_KEY", "SUPABASE_USER_KEY"]
DENIED = "42501"
FORGED = {"namespace": "default", "event_id": key_of("forged"), "expires_at": "2076-01-01"}


class Project:
    def __init__(self, lab):
        self._lab = lab
        self._server = lab.server("supabase")
        self.database = inspection.postgres(self._server.postgres.url)
        functions = self.database.run(
            "SELECT proname FROM pg_proc WHERE proname LIKE 'cashfree_webhooks%'"
        )
        self.database.run(
            f"DROP TABLE IF EXISTS {MARKS}, {INBOX}, {ORDERS}, credits, locks",
            *(f"DROP FUNCTION {name}" for (name,) in functions),
        )
        self.database.make_shop()

    def install(self, dialect="supabase"):
        self.database.load(inspection.schema(dialect))

    @contextlib.contextmanager
    def shop(self, *clients, key="SUPABASE_SERVICE_ROLE_KEY"):
        env = {"SUPABASE_URL": self._server.url, "SUPABASE_KEY": self._server.variables[key]}
        with self._lab.shop(*clients, database=self.database, **env) as shop, shop.watched():
            yield shop

    def ask(self, key, method, path, body=None):
        """PostgREST's status and error code, once it has noticed the table or the function."""
        token = self._server.variables[key]
        headers = {"authorization": f"Bearer {token}", "content-type": "application/json"}

        def answer():
            response, text = self._server.request(method, path, body and json.dumps(body), headers)
            code = json.loads(text)["code"] if response.status >= 400 and len(text) > 2 else None
            return response.status != 404 and code != "PGRST204" and (response.status, code)

        return wait_until(answer, f"PostgREST to find {path}", 30)

    def assert_closed(self, table):
        for key in PUBLIC_KEYS:
            for method, body in [
                ("GET", None),
                ("POST", {"namespace": "default"}),
                ("PATCH", {"namespace": "forged"}),
                ("DELETE", None),
            ]:
                assert self.ask(key, method, f"/{table}", body)[1] == DENIED, (key, method)


@pytest.fixture
def project(lab):
    return Project(lab)


def test_the_store_runs_each_event_once(project):
    project.install()
    project.install()
    with project.shop(SUPABASE) as shop:
        shop.start()
        assert shop.first.retry(new_order()) == HANDLED
        order = new_order()
        assert shop.first.deliver(order, "raise") == HANDLER_FAILED
        copies = [shop.meanwhile(worker.retry, order) for worker in shop.workers * 4]
        assert sorted(copy.result() for copy in copies) == [DUPLICATE] * 7 + [HANDLED]
        assert shop.credits(order) == 1

        longest = order.upper().ljust(200 - len(key_of("")), "x")
        for other in order.upper(), longest:
            assert [worker.deliver(other) for worker in shop.workers] == [HANDLED, DUPLICATE]
        shop.first.call("clear")
        assert project.database.rows(MARKS) == []


def test_a_killed_workers_claim_lapses(project):
    project.install()
    with project.shop(SUPABASE) as shop:
        assert shop.first.retry(new_order()) == HANDLED
        order = new_order()
        with shop.first.dying():
            shop.first.deliver(order, "die", lease=1)
        assert shop.second.retry(order) == HANDLED


def test_it_shares_marks_with_the_other_stores(project):
    project.database.load((FORMATS / "marks-1-postgres.sql").read_text())
    project.install()
    with project.shop(SUPABASE, Client("py", "psycopg", "supabase")) as shop:
        assert shop.first.retry("done") == DUPLICATE
        for first, second in shop.workers, reversed(shop.workers):
            order = new_order()
            assert [first.deliver(order), second.deliver(order)] == [HANDLED, DUPLICATE]
    project.assert_closed(MARKS)


def test_without_its_functions_it_names_the_command(project):
    with project.shop(SUPABASE) as shop:
        order = new_order()
        assert shop.first.deliver(order)[0] in (500, 503)
        assert shop.runs(order) == 0
        assert "schema --dialect supabase" in shop.output()


def test_the_public_keys_can_call_no_function(project):
    project.install()
    arguments = {"p_namespace": "default", "p_key": "a", "p_token": "b", "p_milliseconds": 1000}
    functions = project.database.run("SELECT proname FROM pg_proc WHERE proname LIKE 'cashfree%'")
    assert functions
    for (name,) in functions:
        for key in PUBLIC_KEYS:
            assert project.ask(key, "POST", f"/rpc/{name}", arguments)[1] == DENIED
    project.assert_closed(MARKS)
    with project.shop(SUPABASE, key="SUPABASE_ANON_KEY") as shop:
        order = new_order()
        assert shop.first.deliver(order)[0] in (500, 503)
        assert shop.runs(order) == 0


def test_the_printed_tables_are_closed(project):
    project.install("postgres")
    project.assert_closed(MARKS)
    project.assert_closed(INBOX)
    project.assert_closed(ORDERS)


@pytest.mark.parametrize(
    "client",
    [
        Client("py", "psycopg", "supabase"),
        Client("py", "psycopg", "supabase", "PostgresStore"),
        Client("py", "django", "supabase", "DjangoStore"),
        Client("js", "postgresjs", "supabase"),
        Client("js", "pg", "supabase", "PostgresStore"),
    ],
    ids=str,
)
def test_a_store_closes_the_released_table_and_those_that_it_makes(project, client):
    project.database.load((FORMATS / "marks-1-postgres.sql").read_text())
    assert project.ask("SUPABASE_ANON_KEY", "POST", f"/{MARKS}", FORGED) == (201, None)
    with project.shop(client) as shop:
        assert shop.first.deliver("done") == DUPLICATE
        project.assert_closed(MARKS)
        project.database.drop(MARKS)
        assert shop.first.deliver(new_order(), inbox=True) == HANDLED
    project.assert_closed(MARKS)
    project.assert_closed(INBOX)


@pytest.mark.parametrize("client", [("py", "psycopg"), ("js", "postgresjs")], ids=" ".join)
def test_orders_closes_the_table_that_it_makes(project, client):
    with project.shop(Client(*client, "supabase")) as shop:
        assert send(shop.first, "order_7", payment("order_7")) == "handled"
    project.assert_closed(ORDERS)
