#!/usr/bin/env bash
# The linker of `maturin --zig`, as a program of its own so that the addon shares the wheel's build.
venv=$(dirname "$0")/../.venv
PATH=$venv/zig/ziglang:$PATH exec "$venv/bin/maturin" zig cc -- -target "$ZIG_TARGET" "$@"
