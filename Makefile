# Each target names any program that it lacks, and installs the rest. See CONTRIBUTING.md.

PYTHON ?= python3
# `PROFILE=quick` builds faster and runs slower.
PROFILE ?= release
export PYTHON PROFILE
export WRANGLER_SEND_METRICS = false
export WRANGLER_HIDE_BANNER = true
export NEXT_TELEMETRY_DISABLED = 1
export DENO_NO_UPDATE_CHECK = 1
export CHECKPOINT_DISABLE = 1
export PIP_DISABLE_PIP_VERSION_CHECK = 1

BIN := .venv/bin
VENV := .stamps/venv
PIP := $(BIN)/pip install --quiet
NPM_CI := npm ci --ignore-scripts --no-audit --no-fund --no-update-notifier --loglevel=error
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
TARBALL := dist/cashfree-webhooks-$(VERSION).tgz
INSTALLED := tests/node_modules/cashfree-webhooks
PACKAGES_IN_USE := .stamps/python-$(PROFILE) .stamps/node-$(PROFILE)
# Empty except on Linux.
LINUX := $(shell rustc -vV 2>/dev/null | sed -n 's/^host: \(.*-linux-.*\)/\1/p')
# Downloads go on while cargo compiles.
AT_ONCE := --no-print-directory --jobs

# Folders count too, as deleting a file changes nothing else.
sources = $(shell find $(1) -name __pycache__ -prune -o -print)
CORE := Cargo.toml Cargo.lock core/Cargo.toml cli/Cargo.toml $(call sources,core/src cli/src)
WIRE := $(CORE) scripts/engines.mjs $(call sources,bindings-node/wire)

.PHONY: help demo check test dist portable bench install packages installed clean
.PHONY: generate vectors snapshots format lint lint-rust lint-python lint-node lint-fuzz lint-axum
.PHONY: check-rust check-python check-node test-rust test-python test-node test-browser
.DELETE_ON_ERROR:

help:
	@echo "make demo      build, then put four example shops through their troubles"
	@echo "make check     run the linters and the quick tests"
	@echo "make test      run every check"
	@echo "make dist      leave the wheel, the sdist and the npm tarball in dist/"
	@echo "make bench     measure against the official SDK and other peers"
	@echo "CONTRIBUTING.md has the targets for working on the library."

demo:
	@scripts/prerequisites.sh demo
	@$(MAKE) $(AT_ONCE) PROFILE=quick VENV=.stamps/maturin \
		.stamps/node-demo .stamps/python-quick .stamps/node-sqlite
	@$(BIN)/python scripts/demo.py

check:
	@scripts/prerequisites.sh check
	@scripts/checks.sh target/logs $(MAKE) $(AT_ONCE) PROFILE=quick \
		check-python check-node check-rust lint

test:
	@scripts/prerequisites.sh test
	@scripts/checks.sh target/logs $(MAKE) $(AT_ONCE) PROFILE=release \
		test-python test-node test-rust lint lint-fuzz lint-axum

dist:
	@scripts/prerequisites.sh dist
	@$(MAKE) $(AT_ONCE) PROFILE=release packages

install:
	@scripts/prerequisites.sh install
	@$(MAKE) $(AT_ONCE) installed

bench:
	@scripts/prerequisites.sh bench
	@$(MAKE) $(AT_ONCE) $(PACKAGES_IN_USE) .stamps/better-sqlite3-optimised
	@$(BIN)/python bench/run.py $(if $(WRITE),--write) $(PARTS)

# Tools

.stamps:
	@mkdir -p $@

# All that the demo needs of Python.
.stamps/maturin: tests/requirements.txt | .stamps
	$(PYTHON) -m venv .venv
	$(PIP) --no-compile --constraint $< maturin Flask-SQLAlchemy Django
	@touch $@

.stamps/zig: .stamps/maturin
	$(PIP) --no-compile --upgrade --target .venv/zig ziglang==0.17.1
	@touch $@

.stamps/venv: .stamps/maturin
	$(PIP) --requirement tests/requirements.txt
	@touch $@

.stamps/build-tools: package-lock.json | .stamps
	$(NPM_CI)
	@touch $@

# The examples and the benchmark resolve the same frameworks as the tests.
examples/node_modules bench/node_modules:
	ln -sfn ../tests/node_modules $@

.stamps/frameworks: tests/package-lock.json | .stamps examples/node_modules bench/node_modules
	cd tests && $(NPM_CI)
	@touch $@

.stamps/demo-frameworks: tests/package-lock.json | .stamps examples/node_modules
	[ .stamps/frameworks -nt $< ] || { cd tests && $(NPM_CI) --omit=dev; }
	@touch $@

.stamps/runtimes: .stamps/frameworks
	cd tests && npm rebuild --loglevel=error deno bun
	@touch $@

# Where npm has to compile SQLite, optimising it takes minutes, which only the benchmark spends.
.stamps/better-sqlite3: .stamps/runtimes
	cd tests && CFLAGS=-O0 CXXFLAGS=-O0 npm rebuild --loglevel=error better-sqlite3
	@touch $@

.stamps/better-sqlite3-optimised: .stamps/runtimes
	cd tests && npm rebuild --loglevel=error better-sqlite3
	@touch .stamps/better-sqlite3 $@

.stamps/node-lts: scripts/conda-forge.sh | .stamps/maturin
	$< .venv/node nodejs=24
	@touch $@

.stamps/newest-python: tests/requirements-newest.txt scripts/conda-forge.sh | .stamps/venv
	scripts/conda-forge.sh .venv/newest python=3.15
	.venv/newest/bin/python -m pip install --quiet --root-user-action=ignore --requirement $<
	@touch $@

.stamps/node-sqlite: $(if $(shell node -e 'require("node:sqlite")' 2>/dev/null && echo has),,.stamps/node-lts) | .stamps
	@touch $@

# Packages. Only optimised ones go into dist/. On Linux those are linked for an old C library.

FOR_release := $(if $(LINUX),scripts/for-target.sh $(LINUX))
LINKER_release := $(if $(LINUX),.stamps/zig scripts/for-target.sh scripts/zig-cc.sh)
WHEELS_release := dist
WHEELS_quick := target/quick

.stamps/wheel-$(PROFILE): $(CORE) pyproject.toml README.md scripts/wheel.sh .stamps/maturin \
		$(LINKER_$(PROFILE)) $(call sources,bindings-python)
	rm -f $(WHEELS_$(PROFILE))/*.whl
	$(FOR_$(PROFILE)) scripts/wheel.sh $(WHEELS_$(PROFILE))
	@touch $@

.stamps/addon-$(PROFILE): $(WIRE) $(LINKER_$(PROFILE)) bindings-node/Cargo.toml \
		$(call sources,bindings-node/src) | .stamps
	@rm -f .stamps/addon-*
	$(FOR_$(PROFILE)) node scripts/engines.mjs native
	@touch $@

.stamps/wasm-$(PROFILE): $(WIRE) scripts/entries.mjs bindings-wasm/Cargo.toml \
		$(call sources,bindings-wasm/src tools/wasm-glue) \
		| .stamps $(if $(filter release,$(PROFILE)),.stamps/build-tools)
	@rm -f .stamps/wasm-*
	node scripts/engines.mjs wasm
	@touch $@

BUNDLE := .stamps/wasm-$(PROFILE) package.json README.md scripts/bundle.mjs scripts/entries.mjs \
	$(call sources,bindings-node/ts bindings-wasm/loaders)

.stamps/bundle-$(PROFILE): $(BUNDLE) .stamps/addon-$(PROFILE) .stamps/build-tools
	@rm -f .stamps/bundle-*
	node scripts/bundle.mjs
	@touch $@

$(TARBALL): .stamps/bundle-release
	mkdir -p dist && npm pack --ignore-scripts --silent --pack-destination dist

packages: .stamps/wheel-release $(TARBALL)
	$(BIN)/maturin sdist --out dist

portable:
	@scripts/prerequisites.sh portable
	@$(MAKE) PROFILE=release .stamps/venv $(TARBALL)
	PROFILE=release scripts/portable.sh $(TARBALL)
	$(BIN)/pytest --verbose -rP tests/portable

# Tests, examples and benchmarks use the built packages, never the sources.

.stamps/python-$(PROFILE): .stamps/wheel-$(PROFILE) | $(VENV)
	@rm -f .stamps/python-*
	$(PIP) --force-reinstall --no-deps --no-compile $(WHEELS_$(PROFILE))/*.whl
	@touch $@

EMPTY_INSTALLED := rm -rf .stamps/node-release .stamps/node-quick .stamps/node-demo $(INSTALLED) \
	&& mkdir $(INSTALLED)
PACK := tar -cf - package.json README.md bindings-node/dist

.stamps/node-release: $(TARBALL) .stamps/frameworks
	@$(EMPTY_INSTALLED)
	tar -xzf $(TARBALL) -C $(INSTALLED) --strip-components 1
	@touch $@

.stamps/node-quick: .stamps/bundle-quick .stamps/frameworks
	@$(EMPTY_INSTALLED)
	$(PACK) | tar -xf - -C $(INSTALLED)
	@touch $@

# The Worker needs WebAssembly, which serves Node too, so the demo does without the addon.
.stamps/node-demo: $(BUNDLE) .stamps/demo-frameworks
	@rm -f .stamps/bundle-* && $(EMPTY_INSTALLED)
	NODE_PATH=tests/node_modules node scripts/bundle.mjs --no-types
	$(PACK) | tar -xf - -C $(INSTALLED) --exclude '*.node'
	@touch $@

installed: $(PACKAGES_IN_USE) .stamps/better-sqlite3

# Checks. Under `check` and `test` they run at once, each with a log of its own.

RUN = $(if $(CHECK_LOGS),@scripts/logged.sh $(CHECK_LOGS)/$@)
CARGO_TEST := cargo test --quiet --locked --no-fail-fast --all-features \
	-p cashfree-webhooks -p cashfree-webhooks-cli
# More processes than cores, as many tests wait on a server. A file's tests share their servers.
PYTEST := $(BIN)/pytest --quiet --numprocesses=3 --dist=loadfile --no-loadscope-reorder
NODE_TEST := node --test --test-concurrency=3 --test-reporter=spec
node_tests = $(sort $(shell find $(1) -name '*.test.mjs'))

lint: lint-rust lint-python lint-node

lint-rust:
	$(RUN) cargo fmt --all --check
	$(RUN) cargo clippy --quiet --locked --workspace --all-targets --all-features -- -D warnings
	$(RUN) cargo run --quiet --locked -p codegen -- --check

lint-python: .stamps/venv
	$(RUN) $(BIN)/ruff check
	$(RUN) $(BIN)/ruff format --check
	$(RUN) $(BIN)/mypy
	$(RUN) $(BIN)/check-jsonschema --builtin-schema vendor.github-workflows .github/workflows/*.yml

lint-node: .stamps/build-tools
	$(RUN) node_modules/.bin/biome ci --error-on-warnings
	$(RUN) node_modules/.bin/tsc --noEmit

# Nothing is linked, so naming any libFuzzer saves compiling one.
lint-fuzz:
	$(RUN) cargo fmt --manifest-path fuzz/Cargo.toml --check
	$(RUN) env CUSTOM_LIBFUZZER_PATH=target/libunused.a cargo clippy --quiet \
		--manifest-path fuzz/Cargo.toml --target-dir target -- -D warnings

# Building under clippy compiles the dependencies once, for this and for the example's test.
lint-axum:
	$(RUN) cargo fmt --manifest-path examples/axum/Cargo.toml --check
	$(RUN) env RUSTC_WORKSPACE_WRAPPER=clippy-driver cargo rustc --quiet --locked \
		--manifest-path examples/axum/Cargo.toml --target-dir target/axum -- -D warnings

check-rust:
	$(RUN) $(CARGO_TEST) -- --skip in_bounded_memory

check-python: installed
	$(RUN) $(PYTEST) $(addprefix tests/python/,receiver verifier kit conformance/test_vectors.py \
		reconcile/test_methods.py reconcile/test_options.py)

check-node: installed
	$(RUN) $(NODE_TEST) $(call node_tests,$(addprefix tests/node/,receiver verifier kit))

test-rust:
	$(RUN) $(CARGO_TEST)

test-python: installed packages .stamps/node-lts .stamps/newest-python
	$(RUN) $(PYTEST) --durations=10

test-node: installed .stamps/node-lts
	$(RUN) env PYTHONPATH=tests/python $(BIN)/python -m support.services \
		$(NODE_TEST) $(call node_tests,tests/node)

# Needs Chromium, as `chromium` or in $$CHROMIUM.
test-browser: install
	node tests/conformance/browser.mjs

# Rewriting

generate:
	cargo run --quiet -p codegen

vectors:
	cd tests && $(PYTHON) -m vectors

snapshots:
	@$(MAKE) PROFILE=quick install
	$(BIN)/python tests/python/release/public_api.py

format: .stamps/venv .stamps/build-tools
	cargo fmt --all
	cargo fmt --manifest-path fuzz/Cargo.toml
	cargo fmt --manifest-path examples/axum/Cargo.toml
	$(BIN)/ruff check --quiet --fix-only
	$(BIN)/ruff format --quiet
	node_modules/.bin/biome check --write

clean:
	rm -rf .stamps .venv dist target node_modules tests/node_modules examples/node_modules \
		bench/node_modules bindings-node/dist bindings-wasm/pkg
