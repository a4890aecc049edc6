"""Runs every code sample in the README and the docs, and follows every link between them.

A sample marked `python django shop/views.py` is that file of the project in tests/docs/django,
beside the page's other Django samples.
"""

import os
import re
import shutil
import subprocess
import sys
import textwrap

import pytest

from support import ROOT
from support.deliveries import SECRET
from support.processes import serve

PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md"), *ROOT.glob("*/README.md")])
FENCE = re.compile(r"^( *)```(\S*)([^\n]*)\n(.*?)^\1```$", re.MULTILINE | re.DOTALL)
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


def samples_of(page):
    """Each sample's line, language, note and code."""
    text = page.read_text()
    for fence in FENCE.finditer(text):
        line = text.count("\n", 0, fence.start()) + 1
        yield line, fence[2], fence[3].strip(), textwrap.dedent(fence[4])


def samples():
    for page in PAGES:
        for line, language, note, code in samples_of(page):
            if language not in ("text", "sh"):
                yield pytest.param(page, language, note, code, id=f"{name_of(page)}:{line}")


def django_commands(page, note, code, directory):
    def path_in(note):
        return note.removeprefix("django").strip() or "shop/sample.py"

    shutil.copytree(ROOT / "tests/docs/django", directory, dirs_exist_ok=True)
    files = {path_in(n): text for _, _, n, text in samples_of(page) if n.startswith("django")}
    for path, text in (files | {path_in(note): code}).items():
        with (directory / path).open("a") as file:  # So that a sample can add to settings.py.
            file.write(text)
    module = path_in(note).removesuffix(".py").replace("/", ".")
    task = ["test", module] if "def test_" in code else ["shell", "-c", f"import {module}"]
    return [[sys.executable, "-m", "django", *task, "--settings=settings"]]


def commands(page, language, note, code, directory):
    if note.startswith("django"):
        return django_commands(page, note, code, directory)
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


def run(command, directory, **variables):
    path = f"{os.path.dirname(sys.executable)}{os.pathsep}{os.environ['PATH']}"
    environment = {**os.environ, "PATH": path, "CASHFREE_WEBHOOK_SECRET": SECRET, **variables}
    done = subprocess.run(
        command, cwd=directory, env=environment, capture_output=True, text=True, timeout=120
    )
    assert done.returncode == 0, done.stdout + done.stderr


def squeezed(code):
    return "\n".join(line.strip() for line in code.splitlines() if line.strip())


@pytest.mark.parametrize(("page", "language", "note", "code"), list(samples()))
def test_sample(page, language, note, code, tmp_path, request):
    if note.startswith("file="):
        # It cannot run alone, so it must be a part of a file that other tests run.
        assert squeezed(code) in squeezed((ROOT / note.removeprefix("file=")).read_text())
        return
    (tmp_path / "node_modules").symlink_to(ROOT / "tests/node_modules")
    to_run = commands(page, language, note, code, tmp_path)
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


def anchors(page):
    headings = re.findall(r"^#+ (.+)$", FENCE.sub("", page.read_text()), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links(page):
    broken = []
    for link in re.findall(r"\]\((?!https?:)([^)]+)\)", FENCE.sub("", page.read_text())):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append(link)
    assert broken == []
