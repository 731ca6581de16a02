/* One block at a time, with PCLMULQDQ. */
#include "block.h"

#include "../block_vector.h"

#define KERNEL crcsmith_pclmul
#include "../fold.h"
