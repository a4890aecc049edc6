"""The manual's pages, and the code samples in them."""

import os
import re
import subprocess
import sys
import textwrap

from . import ROOT
from .deliveries import SECRET

FENCE = re.compile(r"^( *)```(\S*)([^\n]*)\n(.*?)^\1```$", re.MULTILINE | re.DOTALL)


def samples_of(page):
    """Each sample's line, language, note and code."""
    text = page.read_text()
    for fence in FENCE.finditer(text):
        line = text.count("\n", 0, fence.start()) + 1
        yield line, fence[2], fence[3].strip(), textwrap.dedent(fence[4])


def task(name, language="python"):
    """The sample in docs/production.md that is marked `task=name`."""
    samples = samples_of(ROOT / "docs/production.md")
    [code] = [code for _, *kind, code in samples if kind == [language, f"task={name}"]]
    return code


def path_with(*folders):
    return os.pathsep.join(
        [*map(str, folders), os.path.dirname(sys.executable), os.environ["PATH"]]
    )


def run(command, directory, **variables):
    """Runs a command as a reader would, with the tests' Python first on the path."""
    environment = {
        **os.environ,
        "PATH": path_with(),
        "CASHFREE_WEBHOOK_SECRET": SECRET,
        **variables,
    }
    done = subprocess.run(
        command, cwd=directory, env=environment, capture_output=True, text=True, timeout=600
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout
