# Each target sets up what it needs: a virtual environment in .venv and, on Debian, system packages.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
PANGO := libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0

.PHONY: demo test lint bench docs

demo: $(VENV)/.has-probgen
	@sh .ci/system-packages $(PANGO)
	$(BIN)/probgen build sample-exam --roster banks/sample-roster.csv

test: $(VENV)/.has-test-tools
	@sh .ci/system-packages $(PANGO) chromium poppler-utils
	$(BIN)/python -m pytest -n auto --dist loadfile

lint: $(VENV)/.has-test-tools
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy --strict
	$(BIN)/lint-imports

bench: $(VENV)/.has-probgen
	@sh .ci/system-packages $(PANGO)
	$(BIN)/python scripts/benchmark.py $(OPTIONS)

docs: $(VENV)/.has-probgen
	$(BIN)/python scripts/reference_pages.py

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || \
		{ echo "probgen needs Python 3.11 or later. Name one, as in: make demo PYTHON=python3.12"; exit 1; }
	@$(PYTHON) -c 'import ensurepip' 2>/dev/null || sh .ci/system-packages "$$(basename $(PYTHON))-venv"
	$(PYTHON) -m venv $(VENV)

$(VENV)/.has-probgen: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	@touch $@

$(VENV)/.has-test-tools: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[test]'
	@touch $@ $(VENV)/.has-probgen
