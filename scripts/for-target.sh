#!/usr/bin/env bash
# `for-target.sh TARGET COMMAND...` runs a command whose cargo builds for TARGET, obtaining it first.
# Where rustup cannot download it, std is built from the source in Debian's rustc-web.
set -euo pipefail

target=$1
shift
scripts=$(cd "$(dirname "$0")" && pwd)
sysroot=$(rustc --print sysroot)
toolchain=${XDG_CACHE_HOME:-$HOME/.cache}/cashfree-webhooks/rustc-web

unpack_debian_rust() {
  if ! command -v apt-get >/dev/null; then
    echo "Install Rust's $target target: rustup target add $target" >&2
    exit 1
  fi
  echo "rustup could not add $target; unpacking Debian's rustc-web into $toolchain" >&2
  . "$scripts/debian.sh"
  open_debian "$(dpkg --print-architecture)"
  local std llvm
  std=$(debian apt-cache depends libstd-rust-web-dev | grep -o 'libstd-rust-web-[0-9.]\+' | sed -n 1p)
  llvm=$(debian apt-cache depends "$std" | grep -o 'libllvm[0-9]\+' | sed -n 1p)
  # Unpacked, not installed: these conflict with Debian's other Rust packages.
  debian apt-get download rustc-web libstd-rust-web-dev rust-web-src "$std" "$llvm"
  unpack_debian "$toolchain"
}

build_std_from_source() {
  [ -d "$toolchain" ] || (unpack_debian_rust)
  local host panic=panic_unwind
  host=$(rustc -vV | sed -n 's/^host: //p')
  [[ $target != wasm32-* ]] || panic=panic_abort
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=$sysroot/lib/rustlib/$host/bin/rust-lld
  export CARGO_UNSTABLE_BUILD_STD=std,$panic
  export LD_LIBRARY_PATH=$toolchain/usr/lib/${host%%-*}-linux-gnu:$toolchain/usr/lib
  export RUSTC=$toolchain/usr/bin/rustc
  export RUSTC_BOOTSTRAP=1
}

if [ ! -d "$sysroot/lib/rustlib/$target" ]; then
  { [ ! -d "$toolchain" ] && rustup target add "$target" >/dev/null 2>&1; } || build_std_from_source
fi

# Zig links against the C library that it is told to, whatever the machine has.
zig="${RUSTFLAGS:-} -Clinker=$scripts/zig-cc.sh"
case $target in
  *-linux-gnu) export ZIG_TARGET=${target%%-*}-linux-gnu.2.17 RUSTFLAGS=$zig ;;
  *-linux-musl) export ZIG_TARGET=${target%%-*}-linux-musl RUSTFLAGS="$zig -Ctarget-feature=-crt-static" ;;
esac

export CARGO_BUILD_TARGET=$target
exec "$@"
