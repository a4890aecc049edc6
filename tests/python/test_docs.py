"""Runs every code sample in the README and the docs, and follows every link between them."""

import os
import re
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


def name_of(page):
    return str(page.relative_to(ROOT))


def samples():
    for page in PAGES:
        text = page.read_text()
        for fence in FENCE.finditer(text):
            line = text.count("\n", 0, fence.start()) + 1
            sample = (fence[2], fence[3].strip(), textwrap.dedent(fence[4]))
            if fence[2] not in ("text", "sh"):
                yield pytest.param(*sample, id=f"{name_of(page)}:{line}")


def commands(language, note, code, directory):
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


@pytest.mark.parametrize(("language", "note", "code"), list(samples()))
def test_sample(language, note, code, tmp_path, redis_url, database_url):
    if note.startswith("file="):
        # It cannot run alone, so it must be a part of a file that other tests run.
        assert squeezed(code) in squeezed((ROOT / note.removeprefix("file=")).read_text())
        return
    (tmp_path / "node_modules").symlink_to(ROOT / "tests/node_modules")
    for command in commands(language, note, code, tmp_path):
        run(command, tmp_path, REDIS_URL=redis_url, DATABASE_URL=database_url)


@pytest.mark.parametrize(
    "page", [page for page in PAGES if "```sh" in page.read_text()], ids=name_of
)
def test_shell_samples_in_order(page, tmp_path):
    script = "".join(fence[4] for fence in FENCE.finditer(page.read_text()) if fence[2] == "sh")
    example = [sys.executable, ROOT / "examples/flask/app.py"]
    with serve(example, env={"CASHFREE_WEBHOOK_SECRET": SECRET}) as server:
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
