.PHONY: paper
paper: $(BUILD)/fsym ## the paper's tables and figures; FULL=1 for its Mach numbers and grids
	@exec sh src/make/paper.sh $(abspath $<) $(BUILD)/paper $(if $(filter-out 0,$(FULL)),full)
