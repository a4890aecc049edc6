#!/usr/bin/env bash
# Runs `cargo SUBCOMMAND ARGS...` for wasm32-unknown-unknown, obtaining the target first.
# Where rustup cannot download it, std is built from the source in Debian's rustc-web.
set -euo pipefail

target=wasm32-unknown-unknown
subcommand=$1
shift

has_target() { [ -d "$(rustc --print sysroot)/lib/rustlib/$target" ]; }

toolchain=${XDG_CACHE_HOME:-$HOME/.cache}/cashfree-webhooks/rustc-web

if has_target || { [ ! -d "$toolchain" ] && rustup target add "$target" >/dev/null 2>&1; }; then
  exec cargo "$subcommand" --target "$target" "$@"
fi

unpack_debian_rust() {
  if ! command -v apt-get >/dev/null; then
    echo "Install Rust's $target target: rustup target add $target" >&2
    exit 1
  fi
  echo "rustup could not add $target; unpacking Debian's rustc-web into $toolchain" >&2
  mkdir -p "$(dirname "$toolchain")"
  local work std llvm
  work=$(mktemp -d "$toolchain.XXXXXX")
  apt-get update -qq || echo "apt-get update failed; using the package lists as they are" >&2
  std=$(apt-cache depends libstd-rust-web-dev | grep -o 'libstd-rust-web-[0-9.]\+' | sed -n 1p)
  llvm=$(apt-cache depends "$std" | grep -o 'libllvm[0-9]\+' | sed -n 1p)
  # Unpacked, not installed: these conflict with Debian's other Rust packages.
  (cd "$work" && apt-get download -qq rustc-web libstd-rust-web-dev rust-web-src "$std" "$llvm")
  for package in "$work"/*.deb; do dpkg -x "$package" "$work/root"; done
  mv -T "$work/root" "$toolchain"
  rm -r "$work"
}

[ -d "$toolchain" ] || unpack_debian_rust

host=$(rustc -vV | sed -n 's/^host: //p')
linker=$(rustc --print sysroot)/lib/rustlib/$host/bin/rust-lld
export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=$linker
export LD_LIBRARY_PATH=$toolchain/usr/lib/$(uname -m)-linux-gnu:$toolchain/usr/lib
export RUSTC=$toolchain/usr/bin/rustc
export RUSTC_BOOTSTRAP=1
exec cargo "$subcommand" --target "$target" -Zbuild-std=std,panic_abort "$@"
