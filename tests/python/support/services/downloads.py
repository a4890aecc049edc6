"""Packages of Debian, conda-forge and npm, unpacked into a cache without root."""

import fcntl
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from .. import ROOT

CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "cashfree-webhooks"

# PostgreSQL's JIT and its packaging scripts, which the tests do not use.
UNUSED = re.compile(r"libllvm|libz3|.*perl")


def installed(name, pattern=None):
    if os.environ.get("UNPACK_SERVERS"):
        return None
    found = shutil.which(name) or (pattern and max(Path("/").glob(pattern), default=None))
    return Path(found) if found else None


def debian(package, *others, dependency=None):
    """A folder with the packages, the first one's matching `dependency`, and missing libraries."""

    def unpack(work, root):
        (work / "lists/partial").mkdir(parents=True)

        def apt(*arguments, tool="apt-get"):
            # Lists of our own, because the system's may be absent and are root's to update.
            own = ["-o", f"Dir::State::Lists={work}/lists", "-o", f"Dir::Cache={work}"]
            return _run(tool, "-q", *own, *arguments, cwd=work)

        apt("update")
        names = [package, *others]
        if dependency:
            names.append(re.search(dependency, apt("depends", package, tool="apt-cache"))[0])
        plan = apt("install", "--simulate", "--no-install-recommends", *names)
        # An upgrade has the installed version in square brackets, and so does not match.
        missing = re.findall(r"^Inst (lib\S+) \(", plan, re.MULTILINE)
        apt("download", *names, *(name for name in missing if not UNUSED.match(name)))
        for archive in work.glob("*.deb"):
            _run("dpkg", "-x", archive, root)

    return _cached(package, unpack)


def conda_forge(package, version):
    def unpack(_work, root):
        _run(ROOT / "scripts/conda-forge.sh", root, f"{package}={version}")

    return _cached(f"{package}-{version}", unpack)


def npm(package, version):
    def unpack(work, root):
        _run("npm", "pack", "--ignore-scripts", f"{package}@{version}", cwd=work)
        _run("tar", "-xzf", *work.glob("*.tgz"), "-C", root, "--strip-components=1")

    return _cached(f"{package}-{version}", unpack)


def with_libraries(root):
    """The environment in which a program from `debian` finds the libraries beside it."""
    folders = [*root.glob("usr/lib/*-linux-gnu*"), *root.glob("lib/*-linux-gnu*")]
    path = {"LD_LIBRARY_PATH": os.pathsep.join(map(str, folders))} if folders else {}
    return {**os.environ, **path}


def _cached(name, unpack):
    root = CACHE / name
    CACHE.mkdir(parents=True, exist_ok=True)
    with (CACHE / f"{name}.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not root.is_dir():
            print(f"Unpacking {name} into {root}", file=sys.stderr)
            with tempfile.TemporaryDirectory(dir=CACHE) as folder:
                unfinished = Path(folder, "root")
                unfinished.mkdir()
                unpack(Path(folder), unfinished)
                unfinished.rename(root)
    return root


def _run(*command, cwd=None):
    try:
        done = subprocess.run(command, cwd=cwd, capture_output=True, text=True)
    except FileNotFoundError:
        raise RuntimeError(
            f"There is no {command[0]} to fetch a server with. Put the server on PATH."
        ) from None
    if done.returncode:
        raise RuntimeError(f"{command} failed:\n{done.stdout}{done.stderr}")
    return done.stdout
