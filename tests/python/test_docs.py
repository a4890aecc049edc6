"""Runs every code sample in the README and the docs, and follows every link between them.

A sample marked `python django` runs inside the project in tests/docs/django.
The tests in `manual` run the recipes and the samples of
docs/production.md.
"""

import re
import shutil
import sys

import pytest

from support import ROOT
from support.deliveries import SECRET, payment
from support.pages import FENCE, run, samples_of
from support.processes import serve
from support.shops import Shop

PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md"), *ROOT.glob("*/README.md")])
RECIPES = sorted(ROOT.glob("docs/recipes/*.md"))
TSC = "--strict --skipLibCheck --module nodenext --target es2022 --types node"
RUN_SQL = {
    "sqlite": "import sqlite3, sys; sqlite3.connect(':memory:').executescript(sys.argv[1])",
    "postgres": "import os, psycopg, sys; psycopg.connect(os.environ['DATABASE_URL'])"
    ".execute('SET search_path = pg_temp;' + sys.argv[1])",
}
# Each sample gets the variables that it names, so a server starts only if some sample uses it.
VARIABLES = {
    "REDIS_URL": lambda fixture: {"REDIS_URL": fixture("redis_url")},
    "DATABASE_URL": lambda fixture: {"DATABASE_URL": fixture("postgres").new_database()},
    "MYSQL_URL": lambda fixture: {"MYSQL_URL": fixture("mariadb").new_database()},
    "MONGODB_URL": lambda fixture: {"MONGODB_URL": fixture("mongo").new_database()},
    "SUPABASE_": lambda fixture: fixture("supabase").variables,
}


def name_of(page):
    return str(page.relative_to(ROOT))


def samples():
    for page in PAGES + RECIPES:
        for line, language, note, code in samples_of(page):
            has_own_test = page in RECIPES or note.startswith("task=")
            if note.startswith("file=") or not (has_own_test or language in ("text", "sh")):
                yield pytest.param(language, note, code, id=f"{name_of(page)}:{line}")


def django_commands(code, directory):
    shutil.copytree(ROOT / "tests/docs/django", directory, dirs_exist_ok=True)
    (directory / "shop/sample.py").write_text(code)
    shell = ["shell", "--settings=settings", "-c", "import shop.sample"]
    return [[sys.executable, "-m", "django", *shell]]


def commands(language, note, code, directory):
    if note == "django":
        return django_commands(code, directory)
    if language == "sql":
        return [[sys.executable, "-c", RUN_SQL[note], code]]
    if language == "python":
        (directory / "test_sample.py").write_text(code)
        runner = ["-m", "pytest"] if "def test_" in code else []
        return [[sys.executable, *runner, "test_sample.py"]]
    if language == "js":
        name = "sample.cjs" if "require(" in code else "sample.mjs"
        (directory / name).write_text(code)
        return [["node", name]]
    if language == "ts":
        (directory / "sample.mts").write_text(code)
        return [["node_modules/.bin/tsc", *TSC.split(), "sample.mts"], ["node", "sample.mjs"]]
    pytest.fail(f"no way to run a {language!r} sample; mark it `text` or `file=`")


def squeezed(code):
    return "\n".join(line.strip() for line in code.splitlines() if line.strip())


@pytest.mark.parametrize(("language", "note", "code"), list(samples()))
def test_sample(language, note, code, tmp_path, request):
    if note.startswith("file="):
        # It cannot run alone, so it must be a part of a file that other tests run.
        assert squeezed(code) in squeezed((ROOT / note.removeprefix("file=")).read_text())
        return
    (tmp_path / "node_modules").symlink_to(ROOT / "tests/node_modules")
    to_run = commands(language, note, code, tmp_path)
    variables = {}
    for name, values in VARIABLES.items():
        if name in f"{code}{to_run}":
            variables |= values(request.getfixturevalue)
    for command in to_run:
        run(command, tmp_path, **variables)


@pytest.mark.parametrize(
    "page", [page for page in PAGES if "```sh" in page.read_text()], ids=name_of
)
def test_shell_samples_in_order(page, tmp_path):
    script = "".join(fence[4] for fence in FENCE.finditer(page.read_text()) if fence[2] == "sh")
    example = [sys.executable, ROOT / "examples/flask/app.py"]
    settings = {"CASHFREE_WEBHOOK_SECRET": SECRET, "SHOP_DB": str(tmp_path / "example.db")}
    with serve(example, env=settings) as server:
        run(
            ["bash", "-euo", "pipefail", "-c", script.replace("http://127.0.0.1:8000", server.url)],
            tmp_path,
        )


def test_the_readmes_program_fulfils_an_order(tmp_path):
    [program] = [code for _, kind, _, code in samples_of(ROOT / "README.md") if kind == "python"]
    (tmp_path / "app.py").write_text(program)
    with Shop(
        [sys.executable, "-m", "flask", "-A", tmp_path / "app.py", "run", "-p", "{port}"], tmp_path
    ) as shop:
        shop.path = tmp_path / "instance/shop.db"
        shop.start().sql("INSERT INTO purchase VALUES ('order_1042', 170, 'unpaid')")
        assert [shop.post(payment()), shop.post(payment())] == ["200 handled", "200 duplicate"]
        assert shop.sql("SELECT status FROM purchase") == [("paid",)]


def anchors(page):
    headings = re.findall(r"^#+ (.+)$", FENCE.sub("", page.read_text()), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES + RECIPES, ids=name_of)
def test_links(page):
    broken = []
    for link in re.findall(r"\]\((?!https?:)([^)]+)\)", FENCE.sub("", page.read_text())):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append(link)
    assert broken == []
