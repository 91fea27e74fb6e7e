# The Python package, and what needs Python. The build, `make test` and `make install` do not.
RUN_PYTHON = FSYM=$(abspath $(BUILD)/fsym) PYTHONDONTWRITEBYTECODE=1 $(PYTHON)

PACKAGE := $(wildcard src/python/fsym/*.py) src/python/fsym/py.typed

.PHONY: bench notebooks test-python wheel install-python uninstall-python

test-python: $(BUILD)/fsym ## test the Python package
	@PYTHONPATH=src/python $(RUN_PYTHON) -m unittest discover -b -s tests/python

notebooks: test-python $(patsubst %,$(BUILD)/%,$(wildcard notebooks/*.ipynb)) ## execute the notebooks
	@echo "The executed notebooks are in $(BUILD)/notebooks."

# The variable silences a warning of the kernel's debugger, which is not used.
$(BUILD)/notebooks/%.ipynb: notebooks/%.ipynb notebooks/fsym.py $(PACKAGE) $(BUILD)/fsym
	$(call quiet,RUN)PYDEVD_DISABLE_FILE_VALIDATION=1 $(RUN_PYTHON) -m nbconvert \
	    --log-level WARN --to notebook --execute --output-dir $(@D) $<

# The Euler benchmark follows in the recipe, so that under -j it does not share the cores.
bench: $(BUILD)/fsym ## time fsym against NumPy, SciPy and SymPy; ONLY='scan cfl' picks rows
	@$(RUN_PYTHON) tests/bench/bench.py $(ONLY)
	$(if $(ONLY),,@echo; $(MAKE) --no-print-directory bench-euler)

wheel: | $(AFTER_SETUP) ## build the Python package's wheel, without a network
	@$(PYTHON) -m build --wheel --no-isolation --outdir $(BUILD)/wheel

# Where Python is missing, the package goes to a folder that names no version.
PYTHONDIR ?= $(shell $(PYTHON) src/make/site_folder.py $(call quoted,$(PREFIX)) 2>/dev/null || \
    printf '%s\n' $(call quoted,$(PREFIX)/lib/python3/site-packages))

install: install-python
uninstall: uninstall-python
install-python uninstall-python: export to_package = $(DESTDIR)$(PYTHONDIR)/fsym
install-python: export installed_program := $(BINDIR)/fsym

install-python: check-prefix all
	@umask 022; mkdir -p "$$to_package" && install -m 644 $(PACKAGE) "$$to_package" && \
	    printf '%s' "$$installed_program" > "$$to_package/program-path"
	@echo "Installed the Python package $$to_package."

uninstall-python: check-prefix
	@rm -f $(addprefix "$$to_package"/,$(notdir $(PACKAGE)) program-path __pycache__/*.pyc)
	@rmdir "$$to_package/__pycache__" "$$to_package" 2>/dev/null || true
