# The shared library, installation and the source tarball. Paths of the installation may hold
# spaces, so they reach the shell through the environment and never pass through make's word lists.
PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share

# Raise this number with each release that breaks the binary interface.
ABI := 0
ifeq ($(SYSTEM),Darwin)
LINK_NAME := libfsym.dylib
SONAME := libfsym.$(ABI).dylib
SHARED := libfsym.$(VERSION).dylib
SHARED_FLAGS = -dynamiclib -install_name @rpath/$(SONAME) '-Wl,-exported_symbol,_fsym_*'
FIND_AT_RUN_TIME = -Wl,-rpath,$${libdir}
else
LINK_NAME := libfsym.so
SONAME := libfsym.so.$(ABI)
SHARED := libfsym.so.$(VERSION)
SHARED_FLAGS = -shared -Wl,-soname,$(SONAME),--version-script,src/make/exports.map
endif
HEADERS := $(wildcard include/fsym/*.h)
EXAMPLE_FOLDERS := $(notdir $(DATA_FOLDERS))
EXAMPLES := $(patsubst data/%,%,$(wildcard $(DATA_FOLDERS:%=%/*.yaml)))
DIST := fsym-$(VERSION)

.PHONY: install uninstall check-prefix dist

all: $(BUILD)/$(SHARED)

$(BUILD)/$(SHARED): $(LIBRARY_OBJECTS) src/make/exports.map $(BUILD)/link-flags
	$(call quiet,LD)$(LINK) $(SHARED_FLAGS) $(LINKED) $(LIBS) -o $@

# LDFLAGS may say where the other libraries are, which a user's linker must know too.
PC_LINES = $(call quoted,Version: $(VERSION)) \
    $(call quoted,$(strip Libs: -L$${libdir} -lfsym $(FIND_AT_RUN_TIME) $(LDFLAGS))) \
    $(call quoted,Libs.private: $(LIBS) $(OPENMP_LIBS))

install uninstall check-prefix: export prefix := $(PREFIX)
install: export libdir := $(LIBDIR)
install: export includedir := $(INCLUDEDIR)
install uninstall: export to_bin := $(DESTDIR)$(BINDIR)
install uninstall: export to_lib := $(DESTDIR)$(LIBDIR)
install uninstall: export to_include := $(DESTDIR)$(INCLUDEDIR)
install uninstall: export to_data := $(DESTDIR)$(DATADIR)

check-prefix:
	@case $$prefix in /* | '') ;; \
	*) echo "PREFIX must be an absolute path, and '$$prefix' is not" >&2; exit 2 ;; esac

install: check-prefix all ## install under PREFIX (/usr/local), staged in DESTDIR
	@umask 022; mkdir -p "$$to_bin" "$$to_lib/pkgconfig" "$$to_include/fsym" "$$to_data/man/man1" \
	    "$$to_data/bash-completion/completions" $(addprefix "$$to_data"/fsym/,$(EXAMPLE_FOLDERS))
	@install -m 755 $(BUILD)/fsym "$$to_bin"
	@install -m 644 $(BUILD)/libfsym.a $(BUILD)/$(SHARED) "$$to_lib"
	@ln -sf $(SHARED) "$$to_lib/$(SONAME)"
	@ln -sf $(SONAME) "$$to_lib/$(LINK_NAME)"
	@{ printf '%s\n' "prefix=$$prefix" "libdir=$$libdir" "includedir=$$includedir" | \
	    sed 's/[ "#'\''\\]/\\&/g'; \
	    cat src/make/fsym.pc.in; printf '%s\n' $(PC_LINES); } > "$$to_lib/pkgconfig/fsym.pc"
	@chmod 644 "$$to_lib/pkgconfig/fsym.pc"
	@install -m 644 $(HEADERS) "$$to_include/fsym"
	@install -m 644 docs/fsym.1 "$$to_data/man/man1"
	@install -m 644 src/cli/fsym.bash "$$to_data/bash-completion/completions/fsym"
	@for file in $(EXAMPLES); do install -m 644 data/$$file "$$to_data/fsym/$$file" || exit; done
	@echo "Installed $$to_bin/fsym, with its library, headers and manual."

uninstall: check-prefix ## remove what `install` put there
	@rm -f "$$to_bin/fsym" "$$to_data/man/man1/fsym.1" "$$to_data/bash-completion/completions/fsym" \
	    $(addprefix "$$to_lib"/,libfsym.a $(LINK_NAME) $(SONAME) $(SHARED) pkgconfig/fsym.pc) \
	    $(addprefix "$$to_include"/fsym/,$(notdir $(HEADERS))) \
	    $(addprefix "$$to_data"/fsym/,$(EXAMPLES))
	@rmdir "$$to_include/fsym" $(addprefix "$$to_data"/fsym/,$(EXAMPLE_FOLDERS)) \
	    "$$to_data/fsym" 2>/dev/null || true

dist: ## make the source tarball
	@mkdir -p $(BUILD)
	@tar -czf $(BUILD)/$(DIST).tar.gz --sort=name --owner=0 --group=0 --numeric-owner \
	    --transform 's|^|$(DIST)/|S' --exclude __pycache__ \
	    --exclude .mypy_cache --exclude .ipynb_checkpoints --exclude '*.egg-info' \
	    $(wildcard Makefile README.md pyproject.toml src include tests data notebooks docs) \
	    $(wildcard .ci .clang-* .gitignore)
	@echo $(BUILD)/$(DIST).tar.gz
