# The flags for other libraries, and what differs between systems.
SYSTEM := $(shell uname -s 2>/dev/null)
PKG_CONFIG ?= pkg-config
MPICC ?= mpicc

# Before version 4.4, make hides the variables of its command line from $(shell).
ask = $(strip $(shell COMPILER=$(call quoted,$(CC) $(CPPFLAGS) $(LDFLAGS)) SYSTEM=$(SYSTEM) \
    $(foreach name,BLAS PKG_CONFIG PKG_CONFIG_PATH,$(name)=$(call quoted,$($(name)))) \
    sh src/make/libraries.sh $(1)))

# Each is found once, when the first recipe needs it, which is after `setup`. An exported variable
# would be expanded for `setup` too.
once = $(eval $(1) := $$(call ask,$(2)))$($(1))
LIBRARY_CFLAGS = $(call once,LIBRARY_CFLAGS,cflags)
LIBS = $(call once,LIBS,libs)
CMOCKA_LIBS = $(call once,CMOCKA_LIBS,cmocka)
OPENMP_CFLAGS = $(call once,OPENMP_CFLAGS,openmp-cflags)
OPENMP_LIBS = $(call once,OPENMP_LIBS,openmp-libs)
unexport LIBRARY_CFLAGS LIBS CMOCKA_LIBS OPENMP_CFLAGS OPENMP_LIBS MPI_CFLAGS MPI_LIBS

# Under _XOPEN_SOURCE macOS hides mkdtemp and more, and it declares newlocale in a header of its own.
SYSTEM_CFLAGS := $(if $(filter Darwin,$(SYSTEM)),-D_DARWIN_C_SOURCE -include xlocale.h)

# The wrappers of Open MPI and MPICH both answer -show with a compiler and its flags.
MPI_FLAGS = $(wordlist 2,1000,$(shell $(MPICC) -show))
MPI_CFLAGS = $(if $(MPI),-DFSYM_MPI $(patsubst -I%,-isystem %,$(filter -I%,$(MPI_FLAGS))))
MPI_LIBS = $(if $(MPI),$(filter-out -I% -D% -O% -f% -g,$(MPI_FLAGS)))

# These two alone depend on what is linked, so another BLAS or MPI compiles little anew.
$(BUILD)/obj/src/driver/cluster.o $(BUILD)/obj/src/base/openblas.o: $(BUILD)/link-flags
$(BUILD)/obj/src/driver/cluster.o: FILE_CFLAGS = $(MPI_CFLAGS)
$(BUILD)/obj/src/base/openblas.o: FILE_CFLAGS = $(call ask,blas-defines $(call quoted,$(LIBS)))
