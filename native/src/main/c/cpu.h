/* The kernels of one architecture. */
#include "constants.h"

/* From the slowest to the fastest, as io.crcsmith.kernel.Platform names them. */
extern __attribute__((visibility("hidden"))) kernel *const KERNELS[];

/* Returns how many of them, from the first, can run here. */
int32_t usable_kernels(void);

/* Returns the index of the one to use, or -1. A route counts only where it was measured to win. */
int32_t best_kernel(void);
