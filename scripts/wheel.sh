#!/usr/bin/env bash
# `wheel.sh FOLDER` builds the wheel. Under for-target.sh, maturin refuses one that is not portable.
set -euo pipefail

options=(--locked --out "$1")
if [ "${PROFILE:-}" = quick ]; then
  # The feature gives pyo3 a build of its own, which clippy's environment would otherwise outdate.
  options+=(--strip --compression-method stored --auditwheel skip --features pyo3/extension-module)
else
  options+=(--release)
  # As in engines.mjs, so that the addon shares this build of the core.
  export RUSTFLAGS="${RUSTFLAGS:-} --remap-path-prefix=$HOME=~"
fi
case ${CARGO_BUILD_TARGET:-} in
  *-linux-gnu) options+=(--compatibility manylinux2014) ;;
  *-linux-musl) options+=(--compatibility musllinux_1_2) ;;
  *) options+=(--interpreter .venv/bin/python) ;;
esac
exec .venv/bin/maturin build "${options[@]}"
