# The kernels of the time steppers are compiled once for each instruction set, and picked at run
# time. Under the sanitizers, ASan alone checks their pointers: with UBSan's checks too, no sum
# stays in a register, and both compiling and testing take minutes.
LIGHT_CHECKS := -g1 -fno-sanitize=null,alignment,object-size,pointer-overflow \
                -fno-sanitize-address-use-after-scope
KERNEL_CFLAGS := -O3 -ffp-contract=fast $(if $(SANITIZE),$(LIGHT_CHECKS))
on_x86 = $(if $(filter x86_64-%,$(shell $(CC) -dumpmachine)),$(1))

$(BUILD)/obj/src/stepper/kernels_portable.o: FILE_CFLAGS = $(KERNEL_CFLAGS)
$(BUILD)/obj/src/stepper/kernels_avx2.o: FILE_CFLAGS = $(KERNEL_CFLAGS) $(call on_x86,-mavx2 -mfma)
$(BUILD)/obj/src/stepper/kernels_avx512.o: FILE_CFLAGS = $(KERNEL_CFLAGS) \
    $(call on_x86,-mavx512f -mavx512dq -mfma)

.PHONY: bench-euler
bench-euler: $(BUILD)/tests/bench/euler_speed ## time the Euler solver against plain scalar code
	@$<
