PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint install system-libraries

demo: install
	$(BIN)/codecheck check examples/caltrans-mse.yaml --ruleset caltrans-8 --pdf audit.pdf

test: install lint
	$(BIN)/pytest -q -n auto

lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

install: .venv/installed system-libraries

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[dev]"
	touch $@

system-libraries: .venv/installed
	@sh scripts/system-libraries.sh $(BIN)/python
