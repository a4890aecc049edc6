# Needs Rust, Python 3.10 or later, Node 20 or later and make. Each target installs the rest.

PYTHON ?= python3
# `PROFILE=quick` builds faster and runs slower.
PROFILE ?= release
export PROFILE
export WRANGLER_SEND_METRICS = false
export WRANGLER_HIDE_BANNER = true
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
CORE := Cargo.toml Cargo.lock core/Cargo.toml cli/Cargo.toml $(call sources,core/src cli/src)

.PHONY: help demo install dist bench generate vectors snapshots format lint clean
.PHONY: test test-rust test-python test-node test-browser
.DELETE_ON_ERROR:

help:
	@echo "make demo      build, then post deliveries to four example apps"
	@echo "make test      run every check"
	@echo "make dist      leave the wheel, the sdist and the npm tarball in dist/"
	@echo "make bench     measure against the official SDK and other peers"
	@echo "CONTRIBUTING.md has the targets for working on the library."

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

# The examples and the benchmark resolve the same frameworks as the tests.
.stamps/frameworks: tests/package-lock.json | .stamps
	cd tests && $(NPM_CI)
	ln -sfn ../tests/node_modules examples/node_modules
	ln -sfn ../tests/node_modules bench/node_modules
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

MATURIN_release := RUSTFLAGS="$$RUSTFLAGS --remap-path-prefix=$$HOME=~" $(BIN)/maturin build --release
# The feature gives pyo3 a build of its own, which clippy's environment would otherwise outdate.
MATURIN_quick := $(BIN)/maturin build --strip --compression-method stored --auditwheel skip \
	--features pyo3/extension-module

.stamps/wheel-$(PROFILE): $(CORE) pyproject.toml bindings-python/Cargo.toml README.md \
		$(call sources,bindings-python/src bindings-python/cashfree_webhooks) .stamps/venv
	rm -f dist/*.whl .stamps/wheel-*
	$(MATURIN_$(PROFILE)) --locked --interpreter $(BIN)/python --out dist
	touch $@

.stamps/engines-$(PROFILE): $(CORE) scripts/engines.mjs scripts/entries.mjs $(wildcard bindings-node/Cargo.toml \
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

bench: install
	$(if $(WRITE),$(BIN)/pip install --quiet matplotlib)
	@$(BIN)/python bench/run.py $(if $(WRITE),--write)

# Checks

generate:
	cargo run --quiet -p codegen

vectors:
	cd tests && $(PYTHON) -m vectors

snapshots: install
	$(BIN)/python tests/python/release/public_api.py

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
	$(BIN)/check-jsonschema --builtin-schema vendor.github-workflows .github/workflows/*.yml

test-rust:
	cargo test --locked -p cashfree-webhooks --all-features

test-python: install dist .stamps/runtimes .stamps/node-lts
	$(BIN)/pytest

test-node: install .stamps/runtimes .stamps/node-lts
	$(WITH_SERVERS) node --test --test-concurrency=2 --test-reporter=spec \
		$$(find tests/node -name '*.test.mjs' | sort)

# Needs Chromium, as `chromium` or in $$CHROMIUM.
test-browser: .stamps/node
	node tests/conformance/browser.mjs

test: lint test-rust test-python test-node

clean:
	rm -rf .stamps .venv dist target node_modules tests/node_modules examples/node_modules \
		bench/node_modules tests/node-lts/node_modules bindings-node/dist bindings-wasm/pkg
