PYTHON := .venv/bin/python
export QT_QPA_PLATFORM := offscreen

.PHONY: setup example test test-newest lint zip wheel translations reference benchmark

setup:
	@scripts/setup.sh

example: setup
	@rm -rf build/example
	@$(PYTHON) scripts/example.py build/example

# The matrices are small, so a process for each core beats threads within one.
test: setup
	OPENBLAS_NUM_THREADS=1 $(PYTHON) -m pytest -q -n auto --maxprocesses 4 --dist loadfile

# The wheel, installed as a notebook's user would have it: the newest libraries, and no QGIS.
test-newest: wheel
	/usr/bin/python3 -m venv --clear .venv-newest
	.venv-newest/bin/python -m pip install -q dist/riverwell-*.whl pytest pytest-xdist
	.venv-newest/bin/python -I -c "import riverwell.core.example"
	OPENBLAS_NUM_THREADS=1 .venv-newest/bin/python -m pytest -q -n auto --maxprocesses 4 tests/core tests/release

lint: setup
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	scripts/check_types.sh
	.venv/bin/bandit -q --ignore-nosec -r *.py algorithms core ui

zip:
	@python3 scripts/make_zip.py

wheel: setup
	@rm -f dist/riverwell-*.whl
	$(PYTHON) -m pip wheel -q --no-deps --wheel-dir dist .

translations: setup
	$(PYTHON) scripts/translations.py $(ADD)

reference: setup
	$(PYTHON) scripts/reference.py

# TTim and Pastas are installed apart, so that their numpy does not displace QGIS's.
.venv-rivals/installed: tests/benchmarks/requirements.txt | setup
	/usr/bin/python3 -m venv .venv-rivals
	.venv-rivals/bin/python -m pip install -q -r $<
	touch $@

benchmark: setup .venv-rivals/installed
	@for script in tests/benchmarks/bench_$(or $(ONLY),*).py; do \
		echo "== $$script"; $(PYTHON) $$script || exit 1; done
