/* Asking the processor could trap on an older kernel, so Java reads the system's word for PMULL. */
#include "../cpu.h"

kernel *const KERNELS[] = {crcsmith_pmull};

int32_t usable_kernels(void) { return 1; }

int32_t best_kernel(void) { return 0; }
