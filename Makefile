# The first interpreter at hand that dbt runs on.
FITS := import sys; sys.exit(not (3, 11) <= sys.version_info < (3, 14))
PYTHON ?= $(shell for name in python3 python3.13 python3.12 python3.11 python; do \
	$$name -c '$(FITS)' 2>/dev/null && echo $$name && break; done)
VENV ?= .venv
BIN := $(VENV)/bin
PYTEST := $(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist loadfile --no-loadscope-reorder

.PHONY: install demo test test-slow lint test-install test-spark flip-signs bench reference clean

install: $(VENV)/with-dev

$(BIN)/python:
	@$(or $(PYTHON),false) -c '$(FITS)' || { echo "Install Python 3.11, 3.12 or 3.13, or name one: make PYTHON=..."; exit 1; }
	$(PYTHON) -m venv $(VENV)

# A file for each extra marks it as installed. `base` is no extra.
$(VENV)/with-%: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt \
		--editable ".$(if $(filter base,$*),,[$*])"
	touch $@

demo: $(VENV)/with-base
	@rm -f demo.duckdb demo.duckdb.wal
	$(BIN)/ercot-settle settle examples/market --db demo.duckdb
	@echo
	@echo "The market is invented. Next, ask why an amount is what it is:"
	@echo "  $(BIN)/ercot-settle explain --db demo.duckdb --qse MESA_STORAGE --day 2025-07-15 --hour 18 --charge RUFQAMT"
	@echo "or query the marts:"
	@echo "  $(BIN)/python -c \"import duckdb; duckdb.connect('demo.duckdb').sql('select qse, charge_type, sum(amount) from marts.fct_charges group by all order by all').show()\""

test: $(VENV)/with-dev
	$(PYTEST) -m "not slow"

test-slow: $(VENV)/with-dev
	$(PYTEST) -m slow

lint: $(VENV)/with-dev $(VENV)/with-bench
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	ERCOT_SETTLE_DB=:memory: $(BIN)/sqlfluff lint models tests/invariants
	$(BIN)/sqlfluff lint --templater jinja scripts tests/install

# These install packages into fresh environments.
test-install: $(VENV)/with-dev
	$(BIN)/pytest tests/install

test-spark: $(VENV)/with-dev $(VENV)/with-spark
	$(BIN)/pytest tests/spark

flip-signs: $(VENV)/with-base
	$(BIN)/python scripts/flip_signs.py

bench: $(VENV)/with-bench
	$(BIN)/python scripts/benchmark/run.py $(BENCH_FLAGS)

reference: $(VENV)/with-base
	$(BIN)/python scripts/write_reference.py > docs/reference.md
	$(BIN)/python scripts/write_charge_inputs.py > seeds/charge_inputs.csv

clean:
	rm -rf $(VENV) target logs demo.duckdb
