PYTHON := .venv/bin/python
export QT_QPA_PLATFORM := offscreen

.PHONY: setup example test zip lint benchmark

setup:
	@scripts/setup.sh

example: setup
	@rm -rf build/example
	@$(PYTHON) scripts/example.py build/example

test: setup
	$(PYTHON) -m pytest -q

zip:
	@python3 scripts/make_zip.py

lint: setup
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	scripts/check_types.sh

# TTim and Pastas are installed apart, so that their numpy does not displace QGIS's.
.venv-rivals/installed: tests/benchmarks/requirements.txt | setup
	/usr/bin/python3 -m venv .venv-rivals
	.venv-rivals/bin/python -m pip install -q -r $<
	touch $@

benchmark: setup .venv-rivals/installed
	@for script in tests/benchmarks/bench_$(or $(ONLY),*).py; do \
		echo "== $$script"; $(PYTHON) $$script || exit 1; done
