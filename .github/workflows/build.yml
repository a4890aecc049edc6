name: build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - uses: actions/setup-python@v6
        with:
          # The last is the default.
          python-version: |
            3.10
            3.12
            3.13
            3.11
      - run: .ci/run

  wheel:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { name: linux-x64, runner: ubuntu-24.04, target: x86_64, manylinux: "2_17" }
          - { name: linux-arm64, runner: ubuntu-24.04-arm, target: aarch64, manylinux: "2_17" }
          - { name: linux-x64-musl, runner: ubuntu-24.04, target: x86_64, manylinux: musllinux_1_2 }
          - {
              name: linux-arm64-musl,
              runner: ubuntu-24.04-arm,
              target: aarch64,
              manylinux: musllinux_1_2,
            }
          - { name: macos-x64, runner: macos-15-intel, target: x86_64, manylinux: auto }
          - { name: macos-arm64, runner: macos-15, target: aarch64, manylinux: auto }
          - { name: windows-x64, runner: windows-2025, target: x64, manylinux: auto }
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.10"
      - uses: PyO3/maturin-action@v1
        with:
          target: ${{ matrix.target }}
          manylinux: ${{ matrix.manylinux }}
          args: --release --locked --out dist
      - name: Verify a delivery
        if: ${{ !endsWith(matrix.name, '-musl') }}
        run: |
          python -m pip install --no-index --find-links dist cashfree-webhooks
          python tests/python/release/smoke.py
      - uses: actions/upload-artifact@v4
        with:
          name: wheel-${{ matrix.name }}
          path: dist/*.whl

  sdist:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - uses: PyO3/maturin-action@v1
        with:
          command: sdist
          args: --out dist
      - uses: actions/upload-artifact@v4
        with:
          name: sdist
          path: dist/*.tar.gz

  addon:
    strategy:
      fail-fast: false
      matrix:
        include:
          # Linux addons are built in containers: Alpine for musl, and Debian 11 for an old glibc.
          - { name: linux-x64, runner: ubuntu-24.04, image: "node:20-bullseye" }
          - { name: linux-arm64, runner: ubuntu-24.04-arm, image: "node:20-bullseye" }
          - { name: linux-x64-musl, runner: ubuntu-24.04, image: "node:20-alpine" }
          - { name: linux-arm64-musl, runner: ubuntu-24.04-arm, image: "node:20-alpine" }
          - { name: darwin-x64, runner: macos-15-intel, image: "" }
          - { name: darwin-arm64, runner: macos-15, image: "" }
          - { name: win32-x64, runner: windows-2025, image: "" }
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        if: matrix.image == ''
        with:
          node-version: 20
      - if: matrix.image == ''
        run: node scripts/engines.mjs native
      - if: matrix.image != ''
        env:
          IMAGE: ${{ matrix.image }}
        run: |
          docker run --rm --volume "$PWD:/source" --workdir /source "$IMAGE" sh -ec '
            if command -v apk; then apk add --no-cache build-base curl; fi
            curl --proto =https -fsSL https://sh.rustup.rs | sh -s -- -y --profile minimal
            . ~/.cargo/env
            node scripts/engines.mjs native'
      - uses: actions/upload-artifact@v4
        with:
          name: addon-${{ matrix.name }}
          path: bindings-node/dist/native/*.node

  tarball:
    needs: addon
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - uses: actions/download-artifact@v5
        with:
          pattern: addon-*
          merge-multiple: true
          path: bindings-node/dist/native
      - run: |
          npm ci --ignore-scripts
          node scripts/engines.mjs wasm
          node scripts/bundle.mjs
          # Some versions of npm run `prepare` regardless, which would rebuild an addon.
          npm pkg delete scripts.prepare
          mkdir dist
          npm pack --pack-destination dist
      - uses: actions/upload-artifact@v4
        with:
          name: tarball
          path: dist/*.tgz
