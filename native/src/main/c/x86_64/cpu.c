/* Which kernels the processor has the instructions for, and the system saves the registers of. */
#include "../cpu.h"
#include <cpuid.h>

kernel *const KERNELS[] = {crcsmith_pclmul, crcsmith_avx2, crcsmith_crc32, crcsmith_avx512,
                           crcsmith_gfni};
enum { PCLMUL, AVX2, CRC32, AVX512, GFNI };

static int has(unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; }

int32_t usable_kernels(void) {
  enum { YMM_STATE = 0x06, ZMM_STATE = 0xe6 };
  unsigned a, b, c, d;
  if (!__get_cpuid(1, &a, &b, &c, &d) || !has(c, bit_PCLMUL | bit_SSSE3 | bit_SSE4_1)) {
    return 0;
  }
  if (!has(c, bit_OSXSAVE | bit_AVX | bit_SSE4_2) || !__get_cpuid_count(7, 0, &a, &b, &c, &d)) {
    return PCLMUL + 1;
  }
  unsigned state;
  __asm__("xgetbv" : "=a"(state), "=d"(d) : "c"(0));
  if (!has(state, YMM_STATE) || !has(b, bit_AVX2) || !has(c, bit_VPCLMULQDQ)) {
    return PCLMUL + 1;
  }
  if (!has(state, ZMM_STATE) || !has(b, bit_AVX512F | bit_AVX512BW | bit_AVX512VL | bit_BMI2) ||
      !has(c, bit_AVX512VBMI2)) {
    return CRC32 + 1;
  }
  return (has(c, bit_GFNI) ? GFNI : AVX512) + 1;
}

int32_t best_kernel(void) {
  enum { ZEN_3_AND_4 = 0x19, ZEN_5 = 0x1a };
  unsigned a, b, c, d;
  __cpuid(0, a, b, c, d);
  int amd = b == signature_AMD_ebx;
  __cpuid(1, a, b, c, d);
  unsigned family = amd ? (a >> 8 & 0xf) + (a >> 20 & 0xff) : 0;
  int32_t last = usable_kernels() - 1;
  if (last == GFNI && family != ZEN_5) {
    return AVX512;
  }
  return last == CRC32 && family != ZEN_3_AND_4 && family != ZEN_5 ? AVX2 : last;
}
