#!/usr/bin/env bash
# `portable.sh TARBALL` leaves in dist/portable each Linux wheel, and the tarball with every addon.
set -euo pipefail

out=$PWD/dist/portable
package=$PWD/target/portable
rm -rf "$out" "$package"
mkdir -p "$out" "$package"
tar -xzf "$1" -C "$package" --strip-components 1

for target in {x86_64,aarch64}-unknown-linux-{gnu,musl}; do
  scripts/for-target.sh "$target" scripts/wheel.sh "$out"
  scripts/for-target.sh "$target" node scripts/engines.mjs native "$package/bindings-node/dist/native"
done

cd "$package"
# Some versions of npm run `prepare` regardless, and there are no sources here.
npm pkg delete scripts.prepare
npm pack --silent --pack-destination "$out"
