PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint docs check-install install system-libraries chromium

demo: install
	$(BIN)/codecheck check examples/caltrans-mse.yaml --ruleset caltrans-8 --pdf audit.pdf

test: install chromium lint
	$(BIN)/pytest -q -n auto

lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: .venv/installed
	$(BIN)/python scripts/generate_docs.py

check-install: install
	PYTHON=$(PYTHON) sh scripts/check-install.sh

install: .venv/installed system-libraries

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[dev]"
	@# As pip does for an ordinary install; without it, a machine that writes no bytecode starts slowly every time.
	$(BIN)/python -m compileall -q codecheck plugins reports rulesets
	touch $@

system-libraries: .venv/installed
	@sh scripts/system-libraries.sh $(BIN)/python

# After the other system packages, since two runs of apt cannot share its lock.
chromium: system-libraries
	@sh scripts/chromium.sh
