# `make help` lists the targets. docs/installation.md has the options.

VERSION := $(shell sed -n 's/^\#define FSYM_VERSION "\(.*\)"/\1/p' include/fsym/status.h)
BUILD ?= build
CFLAGS ?= -O2 -g
PYTHON ?= /usr/bin/python3

WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wvla \
            -Wformat=2 -Wundef $(if $(WERROR),-Werror)
SOURCE_WARNINGS := -Wconversion -Wno-sign-conversion -Wcast-qual
SANITIZERS := $(if $(SANITIZE),-fsanitize=address -fsanitize=undefined -fno-sanitize-recover=all)
PREPROCESS = -std=c11 -D_XOPEN_SOURCE=700 $(SYSTEM_CFLAGS) -Iinclude -Isrc $(CPPFLAGS) \
             $(LIBRARY_CFLAGS) $(OPENMP_CFLAGS)
COMPILE = $(CC) $(PREPROCESS) -fPIC -fvisibility=hidden -fno-math-errno \
          $(WARNINGS) $(SANITIZERS) $(CFLAGS)
LINK = $(CC) $(SANITIZERS) $(CFLAGS) $(LDFLAGS) $(OPENMP_LIBS)

# As one word of the shell.
quoted = '$(subst ','\'',$(1))'

objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard $(1)))
CLI_FOLDERS := cli commands driver
LIBRARY_FOLDERS := $(filter-out $(CLI_FOLDERS) make plot python table,$(notdir $(wildcard src/*)))
LIBRARY_OBJECTS := $(call objects,$(patsubst %,src/%/*.c,$(LIBRARY_FOLDERS))) \
                   $(BUILD)/obj/builtins.o
OUTPUT_OBJECTS := $(call objects,src/table/*.c src/plot/*.c)
CLI_OBJECTS := $(call objects,$(CLI_FOLDERS:%=src/%/*.c))
SUPPORT_OBJECTS := $(call objects,tests/support/*.c)
AREAS := *
TESTS := $(patsubst %.c,$(BUILD)/%,$(wildcard $(AREAS:%=tests/%/test_*.c)))
C_FILES := $(wildcard include/fsym/*.h src/*/*.[ch] tests/*/*.[ch])

.PHONY: all help setup run test test-programs format format-check tidy clean FORCE
.DELETE_ON_ERROR:
.SECONDARY:

all: $(BUILD)/fsym $(BUILD)/libfsym.a ## build the program and the library

help: ## list the targets
	@sed -n 's/^\([a-z-]*\):.*## \(.*\)/\1|\2/p' Makefile $(wildcard src/make/*.mk) | \
	    awk -F'|' '{printf "  %-14s%s\n", $$1, $$2}'

setup: ## install the Debian packages that are missing
	@sh src/make/setup.sh build $(if $(MPI),mpi) \
	    $(if $(filter notebooks bench test-python,$(MAKECMDGOALS)),python) \
	    $(if $(filter wheel,$(MAKECMDGOALS)),packaging) \
	    $(if $(filter format format-check tidy fuzz,$(MAKECMDGOALS)),checks) $(WITH)

# An order-only prerequisite: with -j, nothing starts before `setup` has finished.
AFTER_SETUP := $(filter setup,$(MAKECMDGOALS))

# What is compiled depends on the first record of flags, and what is linked on the second. A record
# is written only when it changes.
record = @mkdir -p $(@D); line=$(call quoted,$(1)); \
    printf '%s\n' "$$line" | cmp -s - $@ || printf '%s\n' "$$line" > $@
$(BUILD)/flags: FORCE | $(AFTER_SETUP)
	$(call record,$(COMPILE))
$(BUILD)/link-flags: FORCE | $(AFTER_SETUP)
	$(call record,$(LINK) $(LIBS) $(MPI_CFLAGS) $(MPI_LIBS))
LINKED = $(filter %.o %.a,$^)

# `make V=1` shows the full commands.
quiet = $(if $(V),,@echo '  $(1) $@';)

$(BUILD)/obj/src/%.o: src/%.c $(BUILD)/flags
	@mkdir -p $(@D)
	$(call quiet,CC)$(COMPILE) $(SOURCE_WARNINGS) $(FILE_CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/obj/tests/%.o: tests/%.c $(BUILD)/flags
	@mkdir -p $(@D)
	$(call quiet,CC)$(COMPILE) -Itests -MMD -MP -c $< -o $@

# A folder is a prerequisite too, since removing a file changes nothing else.
EMBEDDED := fsym_builtins data/systems fsym_builtin_methods data/methods \
            fsym_builtin_integrators data/integrators
DATA_FOLDERS := $(wildcard $(filter data/%,$(EMBEDDED)))
$(BUILD)/builtins.c: src/make/embed.sh $(DATA_FOLDERS) $(wildcard $(DATA_FOLDERS:%=%/*.yaml))
	@mkdir -p $(@D)
	$(call quiet,GEN)sh $< $(EMBEDDED) > $@

$(BUILD)/obj/builtins.o: $(BUILD)/builtins.c src/document/builtin.h $(BUILD)/flags
	@mkdir -p $(@D)
	$(call quiet,CC)$(COMPILE) -c $< -o $@

$(BUILD)/libfsym.a: $(LIBRARY_OBJECTS)
# The parts of the program, of which a test takes those that it calls.
$(BUILD)/program.a: $(filter-out %/main.o,$(CLI_OBJECTS)) $(OUTPUT_OBJECTS)
$(BUILD)/libfsym.a $(BUILD)/program.a:
	@rm -f $@
	$(call quiet,AR)$(AR) qcs $@ $^

$(BUILD)/fsym: $(CLI_OBJECTS) $(OUTPUT_OBJECTS) $(BUILD)/libfsym.a $(BUILD)/link-flags
	$(call quiet,LD)$(LINK) $(LINKED) $(LIBS) $(MPI_LIBS) -o $@

$(BUILD)/tests/%: $(BUILD)/obj/tests/%.o $(SUPPORT_OBJECTS) $(BUILD)/program.a \
                  $(BUILD)/libfsym.a $(BUILD)/link-flags
	@mkdir -p $(@D)
	$(call quiet,LD)$(LINK) $(LINKED) $(CMOCKA_LIBS) $(LIBS) $(MPI_LIBS) -o $@

run: $(BUILD)/fsym ## print the paper's central result, and draw it
	@mkdir -p $(BUILD)/plots
	@$(BUILD)/fsym table --plot $(BUILD)/plots/order-by-degree.png
	@$(BUILD)/fsym order -K 2 -o $(BUILD)/plots/errors.csv --plot $(BUILD)/plots/errors.png
	@echo
	@echo "Order against degree:    $(BUILD)/plots/order-by-degree.png"
	@echo "Error against cell size: $(BUILD)/plots/errors.png"

test-programs: $(TESTS) $(patsubst %.c,$(BUILD)/%,$(wildcard tests/bench/*.c))

test: $(TESTS) $(BUILD)/fsym ## run the tests; AREAS='paper cli' picks folders of tests/
	@FSYM='$(abspath $(BUILD)/fsym)' sh tests/run.sh $(TESTS)

format: | $(AFTER_SETUP) ## format the C code
	clang-format -i $(C_FILES)

format-check: | $(AFTER_SETUP)
	@clang-format --dry-run --Werror $(C_FILES)

tidy: $(addprefix tidy/,$(filter %.c,$(C_FILES))) ## lint the C code
tidy/%: FORCE | $(AFTER_SETUP)
	@clang-tidy --quiet $* -- $(PREPROCESS) -Itests $(MPI_CFLAGS) -fno-caret-diagnostics

clean: ## remove what was built
	rm -rf $(BUILD)

include src/make/libraries.mk $(filter-out %/libraries.mk,$(wildcard src/make/*.mk))
-include $(wildcard $(BUILD)/obj/*/*/*.d)
