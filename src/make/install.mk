# The shared library, installation and the source tarball. Paths of the installation may hold
# spaces, so they reach the shell through the environment and never pass through make's word lists.
PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share

# Raise this number with each release that breaks the binary interface.
SONAME := libfsym.so.0
SHARED := libfsym.so.$(VERSION)
HEADERS := $(wildcard include/fsym/*.h)
SYSTEMS := $(wildcard data/systems/*.yaml)
DIST := fsym-$(VERSION)

.PHONY: install uninstall check-prefix dist

all: $(BUILD)/$(SHARED)

# Hidden visibility does not cover the locks that OpenMP makes for named critical sections.
$(BUILD)/$(SHARED): $(LIBRARY_OBJECTS)
	@echo '{ global: fsym_*; local: *; };' > $(BUILD)/exports.map
	$(call quiet,LD)$(LINK) -shared -Wl,-soname,$(SONAME),--version-script,$(BUILD)/exports.map \
	    $^ $(LIBS) -o $@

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
	    "$$to_data/bash-completion/completions" "$$to_data/fsym/systems"
	@install -m 755 $(BUILD)/fsym "$$to_bin"
	@install -m 644 $(BUILD)/libfsym.a $(BUILD)/$(SHARED) "$$to_lib"
	@ln -sf $(SHARED) "$$to_lib/$(SONAME)"
	@ln -sf $(SONAME) "$$to_lib/libfsym.so"
	@{ printf '%s\n' "prefix=$$prefix" "libdir=$$libdir" "includedir=$$includedir" | \
	    sed 's/[ "#'\''\\]/\\&/g'; \
	    sed 's|@VERSION@|$(VERSION)|; s|@LIBS@|$(LIBS)|' src/make/fsym.pc.in; } | \
	    install -m 644 /dev/stdin "$$to_lib/pkgconfig/fsym.pc"
	@install -m 644 $(HEADERS) "$$to_include/fsym"
	@install -m 644 docs/fsym.1 "$$to_data/man/man1"
	@install -m 644 src/cli/fsym.bash "$$to_data/bash-completion/completions/fsym"
	@install -m 644 $(SYSTEMS) "$$to_data/fsym/systems"
	@echo "Installed $$to_bin/fsym, with its library, headers and manual."

uninstall: check-prefix ## remove what `install` put there
	@rm -f "$$to_bin/fsym" "$$to_data/man/man1/fsym.1" "$$to_data/bash-completion/completions/fsym" \
	    $(addprefix "$$to_lib"/,libfsym.a libfsym.so $(SONAME) $(SHARED) pkgconfig/fsym.pc) \
	    $(addprefix "$$to_include"/fsym/,$(notdir $(HEADERS))) \
	    $(addprefix "$$to_data"/fsym/systems/,$(notdir $(SYSTEMS)))
	@rmdir "$$to_include/fsym" "$$to_data/fsym/systems" "$$to_data/fsym" 2>/dev/null || true

dist: ## make the source tarball
	@mkdir -p $(BUILD)
	@tar -czf $(BUILD)/$(DIST).tar.gz --sort=name --owner=0 --group=0 --numeric-owner \
	    --transform 's|^|$(DIST)/|S' --exclude __pycache__ \
	    --exclude .mypy_cache --exclude .ipynb_checkpoints \
	    $(wildcard Makefile README.md src include tests data notebooks docs .ci .clang-* .gitignore)
	@echo $(BUILD)/$(DIST).tar.gz
