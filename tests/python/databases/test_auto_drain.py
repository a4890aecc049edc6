"""`auto_drain` on real servers.

It looks for entries once a minute, so one fixture takes every server through its story at once,
and they all wait for that minute together. Each test then checks a part of one story.
"""

import contextlib
import re
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace
from urllib.request import urlopen

import pytest

from databases import inspection
from databases.auto_drain_apps import (
    APPS,
    DJANGO,
    EXPRESS,
    FLASK,
    UVICORN,
    App,
    leave_entry,
    make_tables,
)
from databases.workers import HANDLER_FAILED, STORE_FAILED, STORED
from support.services import Postgres

MINUTE = 60
LASTING = {
    "gunicorn": FLASK,
    "gunicorn-preload": [*FLASK, "--preload"],
    "gunicorn-gevent": [*FLASK, "--worker-class=gevent"],
    "gunicorn-django": DJANGO,
    "uvicorn": UVICORN,
    "express": EXPRESS,
}
FREEZING = {
    "lambda-python": (FLASK, {"AWS_LAMBDA_FUNCTION_NAME": "shop"}),
    "vercel-python": (UVICORN, {"VERCEL": "1"}),
    "lambda-node": (EXPRESS, {"AWS_LAMBDA_FUNCTION_NAME": "shop"}),
    "workerd": (["node", "workerd.mjs"], {}),
}
CROWDS = {"python": [sys.executable, "crowd.py"], "node": ["node", "crowd.mjs"]}
BACKLOG = [f"backlog{number}" for number in range(4)]


def fail_once(app):
    """Leaves an entry that is due, and whose cause is gone."""
    app.database.run("INSERT INTO locks (id) VALUES ('failed')")
    assert app.post("main", "failed") == HANDLER_FAILED
    app.wait_for_credit("earlier")
    # The drain that the request began has to end first, or it would find the entry due.
    time.sleep(3)
    app.database.run("DELETE FROM locks WHERE id = 'failed'")
    app.database.age_entries("main", 2 * MINUTE)


def lose_a_worker(app):
    app.fuse.touch()
    with contextlib.suppress(OSError):  # The worker can die before its reply is out.
        app.post("deferred", "killer")
    app.wait_until(lambda: not app.fuse.exists(), "the handler to kill its worker")
    if "gunicorn" in app.command:
        app.wait_until(lambda: app.server.output().count("Booting worker") == 2, "a new worker")
    else:
        app.server.process.wait(MINUTE)
        app.start()


def before_the_outage(app, seen):
    make_tables(app.database)
    for namespace, order in ("main", "earlier"), ("late", "through_the_outage"):
        leave_entry(app.database, namespace, order)
    app.start()
    lose_a_worker(app)
    seen.before_a_request = app.credits()
    began = time.monotonic()
    assert app.post("deferred", "prompt") == STORED
    app.wait_for_credit("prompt")
    assert app.post("deferred", "second") == STORED
    app.wait_for_credit("second")
    seen.deferred_seconds = time.monotonic() - began
    fail_once(app)
    app.database.age_entries("deferred", 2 * MINUTE)


def during_the_outage(app, seen):
    seen.reply_in_the_outage = app.post("late", "refused")
    app.wait_for_log("auto_drain will try again")


def after_the_outage(app, seen):
    app.wait_until(lambda: app.waiting() == 0, "an empty inbox")
    seen.credits = app.credits()
    seen.log = app.server.output()
    if app.command is DJANGO:
        others = "datname = current_database() AND pid <> pg_backend_pid()"
        query = f"SELECT pid FROM pg_stat_activity WHERE {others}"
        app.wait_until(lambda: not app.database.run(query), "Django's connections to close")
    if app.command is not EXPRESS:
        assert app.post("deferred", "slow") == STORED
        app.wait_for_log("ran slow")
    began = time.monotonic()
    app.server.process.terminate()
    seen.exit_status = app.server.process.wait(MINUTE)
    seen.exit_seconds = time.monotonic() - began
    seen.left = app.waiting(), app.credits()["slow"]


def on_a_freezing_host(app, seen):
    app.start()
    if app.database.dialect == "sqlite":
        urlopen(app.server.url, timeout=MINUTE).close()
    make_tables(app.database)
    leave_entry(app.database, "main", "earlier")
    assert app.post("deferred", "prompt") == STORED
    app.wait_for_credit("prompt")
    fail_once(app)
    for order in BACKLOG:
        leave_entry(app.database, "main", order)

    def waiting_after_a_request():
        assert app.post("main", "forged", "another secret")[0] == 400
        time.sleep(3)  # For work that follows the reply.
        return app.waiting()

    seen.within_the_minute = waiting_after_a_request()
    time.sleep(MINUTE)
    seen.with_no_request = app.waiting()
    seen.with_requests = [waiting_after_a_request() for _ in range(2)]
    seen.credits = app.credits()


def in_a_crowd(app, seen, log):
    name = inspection.name_in(app.database.url)
    make_tables(app.database)
    app.database.run(f"ALTER DATABASE {name} SET log_statement = 'all'")

    def queries():
        pattern = rf"^{name} LOG:  (?:statement|execute [^:]*): (?!BEGIN|COMMIT)(.*)$"
        return re.findall(pattern, log.read_text(), re.MULTILINE)

    def wait_for_looks(count):
        for _ in range(2 * MINUTE):
            if sum("event_key" in query for query in queries()) >= count:
                return time.sleep(2)
            time.sleep(1)
        raise AssertionError(app.server.output()[-3000:])

    began = time.monotonic()
    app.start()
    wait_for_looks(1000)
    at_first = len(queries())
    time.sleep(max(0, began + MINUTE - 10 - time.monotonic()))
    wait_for_looks(2000)
    seen.queries, seen.seconds = len(queries()) - at_first, time.monotonic() - began
    seen.log = app.server.output()


@pytest.fixture(scope="module")
def stories(tmp_path_factory):
    """Gives what was seen of a server, or raises what cut its story short."""
    seen, errors = {}, {}
    with contextlib.ExitStack() as stack:
        failing, steady = stack.enter_context(Postgres()), stack.enter_context(Postgres())
        settings = ("ALTER SYSTEM SET log_line_prefix = '%d '", "SELECT pg_reload_conf()")
        inspection.postgres(steady.url).run(*settings)
        apps = {}

        def add(name, command, server, **env):
            folder = tmp_path_factory.mktemp(name)
            is_d1 = name == "workerd"
            database = (
                inspection.d1(folder) if is_d1 else inspection.postgres(server.new_database())
            )
            apps[name] = stack.enter_context(App(command, database, folder, **env))
            seen[name] = SimpleNamespace()

        for name, command in LASTING.items():
            add(name, command, failing)
        for name, (command, env) in FREEZING.items():
            add(name, command, steady, **env)
        for name, command in CROWDS.items():
            add(name, command, steady)

        def tell(name, story, *more):
            try:
                if name not in errors:
                    story(apps[name], seen[name], *more)
            except Exception as error:
                errors[name] = error

        with ThreadPoolExecutor(len(apps)) as threads:
            list(threads.map(lambda name: tell(name, before_the_outage), LASTING))
            for name in FREEZING:
                threads.submit(tell, name, on_a_freezing_host)
            for name in CROWDS:
                threads.submit(tell, name, in_a_crowd, steady.folder / "log")
            failing.stop()
            list(threads.map(lambda name: tell(name, during_the_outage), LASTING))
            failing.start()
            list(threads.map(lambda name: tell(name, after_the_outage), LASTING))

    def story_of(name):
        if name in errors:
            raise errors[name]
        return seen[name]

    return story_of


@pytest.mark.parametrize("name", LASTING)
class TestALongLivedServer:
    def test_nothing_runs_before_a_receivers_first_request(self, stories, name):
        assert stories(name).before_a_request == {}

    def test_a_deferred_event_starts_at_once(self, stories, name):
        assert stories(name).deferred_seconds < MINUTE - 10

    def test_all_is_handled_once_after_a_failure_a_kill_and_an_outage(self, stories, name):
        seen = stories(name)
        orders = ["earlier", "failed", "killer", "prompt", "second", "through_the_outage"]
        assert (seen.reply_in_the_outage, seen.credits) == (STORE_FAILED, dict.fromkeys(orders, 1))
        assert "Exception in thread" not in seen.log

    def test_it_exits_at_once_on_sigterm_and_a_running_entry_stays(self, stories, name):
        seen = stories(name)
        # uvicorn ends by raising the signal again. gunicorn would kill a worker after 30 s.
        assert seen.exit_status == (-signal.SIGTERM if name == "uvicorn" else 0)
        assert seen.exit_seconds < 20
        assert seen.left == (0 if name == "express" else 1, 0)


@pytest.mark.parametrize("name", FREEZING)
def test_a_host_that_freezes_runs_three_entries_with_a_request_and_none_without(stories, name):
    seen = stories(name)
    assert [seen.within_the_minute, seen.with_no_request, *seen.with_requests] == [5, 5, 2, 0]
    assert seen.credits == dict.fromkeys(["earlier", "failed", "prompt", *BACKLOG], 1)


@pytest.mark.parametrize("name", CROWDS)
def test_a_thousand_idle_receivers_share_one_thread_and_each_ask_once_a_minute(stories, name):
    seen = stories(name)
    assert "added 1\n" in seen.log
    assert "auto_drain will try again" not in seen.log
    assert 0 < seen.queries <= 1000 * (seen.seconds // MINUTE)


def test_djangos_migrate_runs_no_handler(postgres, tmp_path):
    app = App(DJANGO, inspection.postgres(postgres.new_database()), tmp_path)
    make_tables(app.database)
    leave_entry(app.database, "main", "earlier")
    before = app.database.rows(inspection.INBOX)
    command = [sys.executable, "-m", "django", "migrate"]
    said = subprocess.check_output(command, cwd=APPS, env=app.env, text=True, timeout=120)
    assert "made the receivers" in said
    assert "Applying contenttypes" in said
    assert (app.database.rows(inspection.INBOX), app.credits()) == (before, {})
