# Needs Rust, Python 3.10 or later, Node 20 or later and make. Each target installs the rest.

PYTHON ?= python3
# `PROFILE=quick` builds faster and runs slower.
PROFILE ?= release
export PROFILE
export WRANGLER_SEND_METRICS = false
export NEXT_TELEMETRY_DISABLED = 1
export DENO_NO_UPDATE_CHECK = 1
export PIP_DISABLE_PIP_VERSION_CHECK = 1

BIN := .venv/bin
NPM_CI := npm ci --ignore-scripts --no-audit --no-fund
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
TARBALL := dist/cashfree-webhooks-$(VERSION).tgz
INSTALLED := tests/node_modules/cashfree-webhooks
WITH_SERVERS := PYTHONPATH=tests/python $(BIN)/python -m support.services

sources = $(shell find $(1) -type f -not -path '*/__pycache__/*')
CORE := Cargo.toml Cargo.lock core/Cargo.toml $(call sources,core/src)

.PHONY: help demo install dist test lint format generate test-rust test-python test-node clean
.DELETE_ON_ERROR:

help:
	@echo "make demo      build, then post deliveries to four example apps"
	@echo "make test      run every check"
	@echo "make dist      leave the wheel, the sdist and the npm tarball in dist/"
	@echo "make bench     measure against the official SDK and other peers"
	@echo "make generate  rewrite the types and the event reference from the core"
	@echo "make format    format all code"

# Tools

.stamps:
	mkdir -p $@

.stamps/venv: tests/requirements.txt | .stamps
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet -r tests/requirements.txt
	touch $@

.stamps/build-tools: package-lock.json | .stamps
	$(NPM_CI)
	touch $@

# The examples resolve the same frameworks as the tests.
.stamps/frameworks: tests/package-lock.json | .stamps
	cd tests && $(NPM_CI)
	mkdir -p examples && ln -sfn ../tests/node_modules examples/node_modules
	touch $@

# Apart from the frameworks, because the demo needs none of these and SQLite takes a while.
.stamps/runtimes: .stamps/frameworks
	cd tests && npm rebuild deno bun better-sqlite3
	touch $@

# For node:sqlite, and to check the package on a current Node.
.stamps/node-lts: tests/node-lts/package-lock.json | .stamps
	cd tests/node-lts && $(NPM_CI)
	touch $@

# Packages

.stamps/wheel-$(PROFILE): $(CORE) pyproject.toml bindings-python/Cargo.toml README.md \
		$(call sources,bindings-python/src bindings-python/cashfree_webhooks) .stamps/venv
	rm -f dist/*.whl .stamps/wheel-*
	RUSTFLAGS="$$RUSTFLAGS --remap-path-prefix=$$HOME=~" $(BIN)/maturin build --locked \
		--profile $(PROFILE) --interpreter $(BIN)/python --target-dir target/python --out dist
	touch $@

.stamps/engines-$(PROFILE): $(CORE) scripts/engines.mjs $(wildcard bindings-node/Cargo.toml \
		bindings-node/wire/Cargo.toml bindings-wasm/Cargo.toml) \
		$(call sources,bindings-node/src bindings-node/wire/src bindings-wasm/src) | .stamps/build-tools
	rm -f .stamps/engines-*
	node scripts/engines.mjs
	touch $@

$(TARBALL): .stamps/engines-$(PROFILE) package.json README.md scripts/bundle.mjs scripts/entries.mjs \
		$(call sources,bindings-node/ts bindings-wasm/loaders)
	node scripts/bundle.mjs
	mkdir -p dist && npm pack --ignore-scripts --silent --pack-destination dist

dist: .stamps/wheel-$(PROFILE) $(TARBALL)
	$(BIN)/maturin sdist --out dist

# Tests, examples and benchmarks use the built packages, never the sources.

.stamps/python: .stamps/wheel-$(PROFILE)
	$(BIN)/pip install --quiet --force-reinstall --no-deps dist/*.whl
	touch $@

.stamps/node: $(TARBALL) .stamps/frameworks
	rm -rf $(INSTALLED) && mkdir $(INSTALLED)
	tar -xzf $(TARBALL) -C $(INSTALLED) --strip-components 1
	touch $@

install: .stamps/python .stamps/node

demo: install
	@$(BIN)/python scripts/demo.py

# Checks

generate:
	cargo run --quiet -p codegen

.PHONY: vectors
vectors:
	cd tests && $(PYTHON) -m vectors

format: .stamps/venv .stamps/build-tools
	cargo fmt --all
	$(BIN)/ruff check --quiet --fix-only
	$(BIN)/ruff format --quiet
	npx biome check --write

lint: .stamps/venv .stamps/build-tools
	cargo fmt --all --check
	cargo clippy --quiet --locked --workspace --all-targets --all-features -- -D warnings
	cargo run --quiet --locked -p codegen -- --check
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	npx biome ci --error-on-warnings
	npx tsc --noEmit

test-rust:
	cargo test --locked -p cashfree-webhooks --all-features

test-python: install .stamps/runtimes
	$(BIN)/pytest

test-node: install .stamps/runtimes .stamps/node-lts
	$(WITH_SERVERS) node --test --test-concurrency=2 --test-reporter=spec \
		$$(find tests/node -name '*.test.mjs' | sort)

test: lint test-rust test-python test-node

clean:
	rm -rf .stamps .venv dist target node_modules tests/node_modules examples/node_modules \
		bindings-node/dist bindings-wasm/pkg
