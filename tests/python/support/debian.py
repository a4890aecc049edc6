"""Debian packages, unpacked into a cache. This needs no root, and installs nothing."""

import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "cashfree-webhooks"

# PostgreSQL's JIT and its packaging scripts, which the tests do not use.
UNUSED = re.compile(r"libllvm|libz3|.*perl")


def unpack(package, programs):
    """A folder with `package`, its dependency that matches `programs`, and missing libraries."""
    root = CACHE / package
    if root.is_dir():
        return root
    print(f"Unpacking Debian's {package} into {root}", file=sys.stderr)
    CACHE.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=CACHE) as folder:
        work = Path(folder)
        (work / "lists/partial").mkdir(parents=True)

        def apt(*arguments, tool="apt-get"):
            # Lists of our own, because the system's may be absent and are root's to update.
            own = ["-o", f"Dir::State::Lists={work}/lists", "-o", f"Dir::Cache={work}"]
            return _run(tool, "-q", *own, *arguments, cwd=work)

        apt("update")
        holder = re.search(programs, apt("depends", package, tool="apt-cache"))[0]
        plan = apt("install", "--simulate", "--no-install-recommends", holder)
        # An upgrade has the installed version in square brackets, and so does not match.
        missing = re.findall(r"^Inst (lib\S+) \(", plan, re.MULTILINE)
        apt("download", package, holder, *(name for name in missing if not UNUSED.match(name)))
        (work / "root").mkdir()
        for archive in work.glob("*.deb"):
            _run("dpkg", "-x", archive, work / "root")
        try:
            (work / "root").rename(root)
        except OSError:
            if not root.is_dir():  # Otherwise another run got there first.
                raise
    return root


def library_path(root):
    folders = [*root.glob("usr/lib/*-linux-gnu*"), *root.glob("lib/*-linux-gnu*")]
    return {"LD_LIBRARY_PATH": os.pathsep.join(map(str, folders))} if folders else {}


def _run(*command, cwd=None):
    try:
        done = subprocess.run(command, cwd=cwd, capture_output=True, text=True)
    except FileNotFoundError:
        raise RuntimeError("Install redis-server and PostgreSQL, and put them on PATH.") from None
    if done.returncode:
        raise RuntimeError(f"{command} failed:\n{done.stdout}{done.stderr}")
    return done.stdout
