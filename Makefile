# Everything is installed into .venv. Pass overrides with ARGS, as in: make run ARGS="seed=1"
PYTHON ?= $(shell scripts/find_python.sh)
BIN := .venv/bin
PORT ?= 5000
RUNS_DIR ?= runs
RELEASE ?= ced8e4b
export MLFLOW_DISABLE_TELEMETRY ?= true

.PHONY: run test lint bench compare ui setup reference lock

run: setup
	$(BIN)/python -m ustune $(ARGS)

test: setup
	$(BIN)/python -m pytest -n auto --maxprocesses 4 --dist loadfile $(ARGS)

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

bench: setup
	$(BIN)/python -m benchmarks $(ARGS)

compare: setup
	$(BIN)/python -m scripts.releases.compare $(RELEASE) $(ARGS)

ui: setup
	mkdir -p "$(RUNS_DIR)"
	$(BIN)/mlflow ui --backend-store-uri "sqlite:///$(RUNS_DIR)/mlflow.db" \
		--host 127.0.0.1 --port $(PORT) --workers 1

setup: .venv/.ready

.venv/.ready: pyproject.toml requirements.lock
	scripts/create_venv.sh "$(PYTHON)"
	$(BIN)/uv pip install --quiet --compile-bytecode --python .venv -r requirements.lock -e .
	$(BIN)/python -m compileall -q ustune
	touch $@

reference: setup
	$(BIN)/python scripts/generate_reference.py

lock: setup
	$(BIN)/uv pip compile --quiet --universal --python-version 3.11 --all-extras --group dev \
		--no-header --no-annotate pyproject.toml -o requirements.lock
