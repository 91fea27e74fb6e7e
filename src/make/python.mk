# What needs Python. The build and `make test` do not.
RUN_PYTHON = FSYM=$(abspath $(BUILD)/fsym) PYTHONDONTWRITEBYTECODE=1 $(PYTHON)

.PHONY: bench

# The Euler benchmark follows in the recipe, so that under -j it does not share the cores.
bench: $(BUILD)/fsym ## time fsym against NumPy, SciPy and SymPy; ONLY='scan cfl' picks rows
	@$(RUN_PYTHON) tests/bench/bench.py $(ONLY)
	$(if $(ONLY),,@echo; $(MAKE) --no-print-directory bench-euler)
