# Everything is installed into .venv. Pass overrides with ARGS, as in: make run ARGS="seed=1"
PYTHON ?= $(shell scripts/find_python.sh)
BIN := .venv/bin
PORT ?= 5000
RUNS_DIR ?= runs
RELEASE ?= 9e48f42
export MLFLOW_DISABLE_TELEMETRY ?= true
export NO_MKDOCS_2_WARNING := true

.PHONY: run test test-long test-quick test-old-cpu test-judge test-lowest lint docs docs-serve test-docs bench compare ui setup reference lock

run: setup
	$(BIN)/python -m ustune $(ARGS)

test: setup
	$(BIN)/python -m pytest -n auto --maxprocesses 4 --dist loadfile -m "not long" $(ARGS)

test-long: setup
	$(BIN)/python -m pytest -n auto --maxprocesses 4 --dist loadfile -m long $(ARGS)

test-quick: setup
	$(BIN)/python -m pytest -n auto --maxprocesses 4 --dist loadfile -m "not slow" $(ARGS)

# No test may depend on one processor's rounding.
test-old-cpu:
	OPENBLAS_CORETYPE=Nehalem NUMBA_CPU_NAME=nehalem NUMBA_CPU_FEATURES= \
		NPY_DISABLE_CPU_FEATURES="X86_V3 X86_V4 AVX512_ICL AVX512_SPR" $(MAKE) test test-long

# PyTorch is large, so the real judge has an environment of its own.
test-judge: .venv-judge/.ready
	.venv-judge/bin/python -m pytest tests/judges/real_judge.py $(ARGS)

# Every dependency at the lowest version that pyproject.toml allows.
test-lowest: setup
	$(BIN)/uv venv --quiet --clear --python $(BIN)/python .venv-lowest
	$(BIN)/uv pip install --quiet --compile-bytecode --python .venv-lowest \
		--resolution lowest-direct --group dev -r pyproject.toml -e .
	.venv-lowest/bin/python -m pytest -n auto --maxprocesses 4 --dist loadfile $(ARGS)

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

# The manual as a site, in site/. A broken link or anchor fails it.
docs: .venv/.docs-ready
	$(BIN)/mkdocs build --strict

docs-serve: .venv/.docs-ready
	$(BIN)/mkdocs serve

# The tutorials' commands and the notebook, at a small size.
test-docs: .venv/.docs-ready
	$(BIN)/python -m scripts.manual.follow $(ARGS)

bench: setup
	$(BIN)/python -m benchmarks $(ARGS)

compare: setup
	$(BIN)/python -m scripts.releases.compare $(RELEASE) $(ARGS)

ui: setup
	$(BIN)/python -m ustune --ui --port $(PORT) "runs_dir=$(RUNS_DIR)"

setup: .venv/.ready

.venv/.ready: pyproject.toml requirements.lock
	scripts/create_venv.sh "$(PYTHON)"
	$(BIN)/uv pip install --quiet --compile-bytecode --python .venv -r requirements.lock -e .
	$(BIN)/python -m compileall -q ustune
	touch $@

.venv/.docs-ready: .venv/.ready requirements-docs.lock
	$(BIN)/uv pip install --quiet --python .venv -r requirements-docs.lock
	touch $@

.venv-judge/.ready: .venv/.ready requirements-judge.lock
	$(BIN)/uv venv --quiet --clear --python $(BIN)/python .venv-judge
	$(BIN)/uv pip install --quiet --python .venv-judge -r requirements-judge.lock -e .
	touch $@

reference: setup
	$(BIN)/python scripts/generate_reference.py

LOCK := $(BIN)/uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate

lock: setup
	$(LOCK) --extra slurm --group dev pyproject.toml -o requirements.lock
	$(LOCK) --all-extras --group dev -c requirements.lock pyproject.toml -o requirements-judge.lock
	$(LOCK) --group docs -c requirements.lock -o requirements-docs.lock
