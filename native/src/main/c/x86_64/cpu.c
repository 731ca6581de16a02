/* Which kernels the processor has the instructions for, and the system saves the registers of. */
#include "../cpu.h"
#include <cpuid.h>

kernel *const KERNELS[] = {crcsmith_pclmul, crcsmith_avx2, crcsmith_avx512};

static int has(unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; }

int32_t usable_kernels(void) {
  enum { YMM_STATE = 0x06, ZMM_STATE = 0xe6 };
  unsigned a, b, c, d;
  if (!__get_cpuid(1, &a, &b, &c, &d) || !has(c, bit_PCLMUL | bit_SSSE3 | bit_SSE4_1)) {
    return 0;
  }
  if (!has(c, bit_OSXSAVE | bit_AVX) || !__get_cpuid_count(7, 0, &a, &b, &c, &d)) {
    return 1;
  }
  unsigned state;
  __asm__("xgetbv" : "=a"(state), "=d"(d) : "c"(0));
  if (!has(state, YMM_STATE) || !has(b, bit_AVX2) || !has(c, bit_VPCLMULQDQ)) {
    return 1;
  }
  if (!has(state, ZMM_STATE) || !has(b, bit_AVX512F | bit_AVX512BW | bit_AVX512VL | bit_BMI2) ||
      !has(c, bit_AVX512VBMI2)) {
    return 2;
  }
  return 3;
}
