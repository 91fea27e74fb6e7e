# What needs Python. The build and `make test` do not.
RUN_PYTHON = FSYM=$(abspath $(BUILD)/fsym) PYTHONDONTWRITEBYTECODE=1 $(PYTHON)

.PHONY: bench notebooks

notebooks: $(patsubst %,$(BUILD)/%,$(wildcard notebooks/*.ipynb)) ## execute the notebooks
	@PYTHONPATH=notebooks $(RUN_PYTHON) -m unittest discover -b -s tests/notebooks
	@echo "The executed notebooks are in $(BUILD)/notebooks."

# The variable silences a warning of the kernel's debugger, which is not used.
$(BUILD)/notebooks/%.ipynb: notebooks/%.ipynb notebooks/fsym.py $(BUILD)/fsym
	$(call quiet,RUN)PYDEVD_DISABLE_FILE_VALIDATION=1 $(RUN_PYTHON) -m nbconvert \
	    --log-level WARN --to notebook --execute --output-dir $(@D) $<

# The Euler benchmark follows in the recipe, so that under -j it does not share the cores.
bench: $(BUILD)/fsym ## time fsym against NumPy, SciPy and SymPy; ONLY='scan cfl' picks rows
	@$(RUN_PYTHON) tests/bench/bench.py $(ONLY)
	$(if $(ONLY),,@echo; $(MAKE) --no-print-directory bench-euler)
