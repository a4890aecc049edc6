"""The scripts by which make names a missing program and reports a failed check."""

import os
import shutil
import subprocess

import pytest

from support import ROOT

SCRIPTS = ROOT / "scripts"


def path_without(names, folder):
    """A folder of links to every other program on the path."""
    for directory in filter(os.path.isdir, os.get_exec_path()):
        for name in {*os.listdir(directory)} - {*names, *os.listdir(folder)}:
            (folder / name).symlink_to(os.path.join(directory, name))
    return str(folder)


def prerequisites(goal, **env):
    command = [shutil.which("bash"), SCRIPTS / "prerequisites.sh", goal]
    return subprocess.run(command, env={**os.environ, **env}, capture_output=True, text=True)


def test_every_missing_program_is_named_with_how_to_get_it(tmp_path):
    advice = {
        "cargo": ("Rust 1.", "rustup.rs"),
        "cc": ("C compiler", "build-essential"),
        "node": ("Node 20", "nodejs.org"),
        "git": ("git", "install git"),
        "curl": ("curl", "install curl"),
        "openssl": ("openssl", "install openssl"),
        "c++": ("C++ compiler", "build-essential"),
        "micromamba": ("micromamba", "mamba.readthedocs.io"),
    }
    done = prerequisites("test", PATH=path_without(advice, tmp_path))
    assert done.returncode == 1
    for what, how in advice.values():
        assert any(f" {what}" in line and how in line for line in done.stderr.splitlines())


def test_the_demo_asks_for_nothing_that_only_tests_use(tmp_path):
    done = prerequisites("demo", PATH=path_without(["git", "curl", "openssl", "c++"], tmp_path))
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize("has_sqlite", [True, False])
def test_the_demo_needs_micromamba_only_for_a_node_without_sqlite(has_sqlite, tmp_path):
    path = path_without(["node", "micromamba"], tmp_path)
    status = int(not has_sqlite)
    (tmp_path / "node").write_text(f'#!/bin/sh\ncase "$2" in *sqlite*) exit {status};; esac\n')
    (tmp_path / "node").chmod(0o755)
    done = prerequisites("demo", PATH=path)
    assert (done.returncode, "micromamba" in done.stderr) == (status, not has_sqlite)


@pytest.mark.parametrize(("version", "status"), [("1.88.0", 1), ("1.100.0", 0)])
def test_the_version_of_rust_is_compared_as_numbers(version, status, tmp_path):
    (tmp_path / "rustc").write_text(f"#!/bin/sh\necho rustc {version}\n")
    (tmp_path / "rustc").chmod(0o755)
    assert prerequisites("dist", PATH=f"{tmp_path}:{os.environ['PATH']}").returncode == status


def checks(folder, *goals):
    run = f"\t@{SCRIPTS}/logged.sh $(CHECK_LOGS)/$@"
    (folder / "Makefile").write_text(
        f"good:\n{run} printf 'noise\\n3 passed in 1s\\n'\n"
        f"bad:\n{run} sh -c 'echo $$((6 * 7)) went wrong; exit 3'\n"
    )
    command = [SCRIPTS / "checks.sh", "logs", "make", *goals]
    env = {"PATH": os.environ["PATH"]}
    return subprocess.run(command, cwd=folder, env=env, capture_output=True, text=True)


def test_a_failed_check_stops_no_other_and_is_shown_last(tmp_path):
    done = checks(tmp_path, "bad", "good")
    assert done.returncode != 0
    assert 0 < done.stdout.index("\n3 passed in 1s\n") < done.stdout.index("42 went wrong")
    assert "noise" in (tmp_path / "logs/good.log").read_text()

    again = checks(tmp_path, "good")
    assert again.returncode == 0
    assert "went wrong" not in again.stdout
