# The kernels of the time steppers are compiled once for each instruction set, and picked at run
# time. Unrolling them under the sanitizers would take minutes.
KERNEL_CFLAGS := -ffp-contract=fast $(if $(SANITIZE),-O1,-O3)
on_x86 = $(if $(filter x86_64-%,$(shell $(CC) -dumpmachine)),$(1))

$(BUILD)/obj/src/solver/kernels_portable.o: FILE_CFLAGS = $(KERNEL_CFLAGS)
$(BUILD)/obj/src/solver/kernels_avx2.o: FILE_CFLAGS = $(KERNEL_CFLAGS) $(call on_x86,-mavx2 -mfma)
$(BUILD)/obj/src/solver/kernels_avx512.o: FILE_CFLAGS = $(KERNEL_CFLAGS) \
    $(call on_x86,-mavx512f -mavx512dq -mfma)
