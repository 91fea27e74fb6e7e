# libFuzzer on the reader of system files and their equations. The corpus, and any input that fails
# or takes over FUZZ_TIMEOUT seconds, stay in FUZZ_BUILD; `$(FUZZ_BUILD)/fuzz_system FILE` replays one.
FUZZ_SECONDS ?= 300
FUZZ_TIMEOUT ?= 10
FUZZ_BUILD := $(BUILD)/fuzz
FUZZED_FOLDERS := base number model expression document equations reader method

.PHONY: fuzz
fuzz: | $(AFTER_SETUP) ## fuzz the file reader for FUZZ_SECONDS
	@$(MAKE) --no-print-directory BUILD=$(FUZZ_BUILD) CC=clang SANITIZE=1 \
	    CFLAGS='-O1 -g -fsanitize=fuzzer-no-link' $(FUZZ_BUILD)/fuzz_system
	@mkdir -p $(FUZZ_BUILD)/corpus
	$(FUZZ_BUILD)/fuzz_system -max_total_time=$(FUZZ_SECONDS) -timeout=$(FUZZ_TIMEOUT) \
	    -artifact_prefix=$(FUZZ_BUILD)/ -dict=tests/reader/fuzz.dict $(FUZZ_FLAGS) \
	    $(FUZZ_BUILD)/corpus data/systems

$(BUILD)/fuzz_system: $(call objects,tests/reader/fuzz_system.c $(FUZZED_FOLDERS:%=src/%/*.c)) \
                      $(BUILD)/obj/builtins.o $(BUILD)/link-flags
	$(call quiet,LD)$(LINK) -fsanitize=fuzzer $(LINKED) $(LIBS) -o $@
