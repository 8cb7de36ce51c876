PYTHON ?= python3
VENV ?= .venv
PORT ?= 8000
BIN := $(VENV)/bin
INSTALLED := $(VENV)/.installed
DEV_INSTALLED := $(VENV)/.installed-dev
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt
TRANSLATED := $(patsubst %.po,%.mo,$(wildcard configurator/locale/*/LC_MESSAGES/*.po))

# The tests start many servers, and each would otherwise compile the source again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: translations run test lint bench drills fuzz

run: $(INSTALLED) $(TRANSLATED)
	$(BIN)/railwright serve --port $(PORT) $(ARGS)

test: $(DEV_INSTALLED) $(TRANSLATED)
	$(BIN)/pytest --numprocesses auto --maxprocesses 8 --dist loadgroup --no-loadscope-reorder $(ARGS)

# mypy loads the settings, which would create the user's data folder.
lint: $(DEV_INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	RAILWRIGHT_DATA_DIR=.mypy_cache/data $(BIN)/mypy
	$(BIN)/lint-imports

bench: $(DEV_INSTALLED)
	$(BIN)/python -m benchmarks $(ARGS)

fuzz: $(DEV_INSTALLED)
	$(BIN)/python -m benchmarks.fuzz $(ARGS)
	$(BIN)/python -m benchmarks.fuzz_lists $(ARGS)

drills: $(INSTALLED)
	$(BIN)/python -m drills $(ARGS)

translations: $(INSTALLED)
	$(BIN)/python -m translating update

%.mo: %.po | $(INSTALLED)
	$(BIN)/python -m translating compile

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(0 if sys.version_info >= (3, 11) else \
		"Railwright needs Python 3.11 or newer. Name one: make PYTHON=python3.11")'
	$(PYTHON) -m venv $(VENV)

$(INSTALLED): pyproject.toml constraints.txt | $(BIN)/pip
	$(INSTALL) --editable .
	@touch $@

$(DEV_INSTALLED): pyproject.toml constraints.txt | $(BIN)/pip
	$(INSTALL) --editable '.[dev]'
	@touch $@ $(INSTALLED)
