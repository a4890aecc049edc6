"""Runs every code sample in the README and the docs, and follows every link between them."""

import os
import re
import subprocess
import sys
import textwrap

import pytest

from support import ROOT
from support.deliveries import SECRET

PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md"), *ROOT.glob("*/README.md")])
FENCE = re.compile(r"^( *)```(\S*)([^\n]*)\n(.*?)^\1```$", re.MULTILINE | re.DOTALL)
TSC = "--strict --skipLibCheck --module nodenext --target es2022 --types node"


def samples():
    for page in PAGES:
        text = page.read_text()
        for fence in FENCE.finditer(text):
            line = text.count("\n", 0, fence.start()) + 1
            sample = (fence[2], fence[3].strip(), textwrap.dedent(fence[4]))
            if fence[2] != "text":
                yield pytest.param(*sample, id=f"{page.relative_to(ROOT)}:{line}")


def commands(language, code, directory):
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
    if language == "sh":
        return [["bash", "-euo", "pipefail", "-c", code]]
    pytest.fail(f"no way to run a {language!r} sample; mark it `text` or `file=`")


def squeezed(code):
    return "\n".join(line.strip() for line in code.splitlines() if line.strip())


@pytest.mark.parametrize(("language", "note", "code"), list(samples()))
def test_sample(language, note, code, tmp_path, redis_url, database_url):
    if note.startswith("file="):
        # It cannot run alone, so it must be a part of a file that other tests run.
        assert squeezed(code) in squeezed((ROOT / note.removeprefix("file=")).read_text())
        return
    (tmp_path / "node_modules").symlink_to(ROOT / "tests/node_modules")
    environment = {
        **os.environ,
        "PATH": f"{os.path.dirname(sys.executable)}{os.pathsep}{os.environ['PATH']}",
        "CASHFREE_WEBHOOK_SECRET": SECRET,
        "REDIS_URL": redis_url,
        "DATABASE_URL": database_url,
    }
    for command in commands(language, code, tmp_path):
        done = subprocess.run(
            command, cwd=tmp_path, env=environment, capture_output=True, text=True, timeout=120
        )
        assert done.returncode == 0, done.stdout + done.stderr


def anchors(page):
    headings = re.findall(r"^#+ (.+)$", FENCE.sub("", page.read_text()), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links(page):
    broken = []
    for link in re.findall(r"\]\((?!https?:)([^)]+)\)", FENCE.sub("", page.read_text())):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append(link)
    assert broken == []
