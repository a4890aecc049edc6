#!/usr/bin/env bash
# `prerequisites.sh GOAL` names all that `make GOAL` lacks here.
set -u

goal=$1
python=${PYTHON:-python3}
missing=0

has() { for program; do command -v "$program" || return; done; }

# `need WHAT HOW COMMAND...`
need() {
  "${@:3}" >/dev/null 2>&1 && return
  echo "make $goal needs $1. $2" >&2
  missing=1
  return 1
}

debian() { echo "On Debian or Ubuntu: apt-get install $*"; }

is_rust_recent() {
  local version
  has cargo && version=$(rustc -V) && [[ $version =~ ^rustc\ 1\.([0-9]+) ]] &&
    [ "${BASH_REMATCH[1]}" -ge "${rust#1.}" ]
}

can_build_wasm() {
  [ -d "$(rustc --print sysroot)/lib/rustlib/wasm32-unknown-unknown" ] || has rustup || has apt-get
}

has_servers() {
  has apt-get apt-cache dpkg || has redis-server postgres pgbouncer mariadbd chromium
}

can_run_node_sqlite() { node -e 'require("node:sqlite")' || has micromamba; }

manifest=$(<"${0%/*}/../Cargo.toml")
[[ $manifest =~ rust-version\ =\ \"([0-9.]+)\" ]] && rust=${BASH_REMATCH[1]}

need "Rust $rust or later" "Get it from https://rustup.rs" is_rust_recent &&
  need "Rust's wasm32-unknown-unknown target" "Use the Rust from https://rustup.rs" can_build_wasm
need "a C compiler, as cc" "$(debian build-essential)" has cc
need "Python 3.10 or later, as $python" "$(debian python3), or pass PYTHON=path" \
  "$python" -c 'import sys; sys.exit(sys.version_info < (3, 10))' &&
  need "Python's venv and sqlite3 modules" "$(debian python3-venv)" \
    "$python" -c 'import ensurepip, sqlite3, venv'
need "Node 20 or later" "Get it from https://nodejs.org" \
  node -e 'process.exitCode = Number(parseInt(process.versions.node) < 20)' &&
  need "npm" "It comes with Node from https://nodejs.org" has npm

if [ "$goal" = demo ]; then
  need "Node 22.13 or later, for node:sqlite" \
    "Get it from https://nodejs.org, or put micromamba on PATH to fetch it" can_run_node_sqlite
fi

if [[ $goal =~ ^(install|bench|check|test)$ ]]; then
  need "a C++ compiler, as c++" "$(debian build-essential)" has c++
fi

if [[ $goal = check || $goal = test ]]; then
  need "rustfmt" "Run: rustup component add rustfmt" cargo fmt --version
  need "clippy" "Run: rustup component add clippy" cargo clippy --version
fi

if [ "$goal" = test ]; then
  for program in git curl openssl; do need $program "$(debian $program)" has $program; done
  need "apt-get, to fetch the database servers and Chromium" \
    "Or put redis-server, postgres, pgbouncer, mariadbd and chromium on PATH" has_servers
  need "micromamba, to fetch MongoDB, Node 24 and Python 3.15" \
    "Get it from https://mamba.readthedocs.io" has micromamba
fi

if [[ $OSTYPE = linux* && ($goal = test || $goal = portable) ]]; then
  need "readelf" "$(debian binutils)" has readelf
fi

if [ "$goal" = portable ]; then
  need "apt-get, to fetch qemu and each platform's libraries" "Run it on Debian" has apt-get dpkg
  need "Debian's own Python" "$(debian python3)" has /usr/bin/python3
  need "xz" "$(debian xz-utils)" has xz
fi

exit $missing
