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
      - uses: mamba-org/setup-micromamba@v2
      - run: .ci/run

  linux:
    runs-on: ubuntu-24.04
    container: rust:1-bookworm
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - run: apt-get update && apt-get install --yes python3-venv
      - run: make dist portable
      - uses: actions/upload-artifact@v4
        with:
          name: wheel-linux
          path: dist/portable/*.whl
      - uses: actions/upload-artifact@v4
        with:
          name: addon-linux
          path: target/portable/bindings-node/dist/native/*.node
      - uses: actions/upload-artifact@v4
        with:
          name: sdist
          path: dist/*.tar.gz

  others:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { name: darwin-x64, runner: macos-15-intel }
          - { name: darwin-arm64, runner: macos-15 }
          - { name: win32-x64, runner: windows-2025 }
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.10"
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - uses: PyO3/maturin-action@v1
        with:
          args: --release --locked --out dist
      - name: Run the vectors on the wheel
        shell: bash
        run: |
          python -m pip install dist/*.whl
          python tests/conformance/runner.py
      - run: node scripts/engines.mjs native
      - uses: actions/upload-artifact@v4
        with:
          name: wheel-${{ matrix.name }}
          path: dist/*.whl
      - uses: actions/upload-artifact@v4
        with:
          name: addon-${{ matrix.name }}
          path: bindings-node/dist/native/*.node

  tarball:
    needs: [linux, others]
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
