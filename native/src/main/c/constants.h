/* What the Java side and the kernels agree on. No header of libc is needed, or any of its code. */
#ifndef CRCSMITH_CONSTANTS_H
#define CRCSMITH_CONSTANTS_H

#include <stddef.h>
#include <stdint.h>

#define EXPORT __attribute__((visibility("default")))
#define INLINE static inline __attribute__((always_inline))

/* Indexes into the constants, as io.crcsmith.clmul.FoldConstants lays them out. */
enum {
  AT_FORM = 0,    /* 1 if reflected, plus twice the number of planes that there are matrices for */
  AT_ODD = 1,     /* all ones if the generator, scaled to degree 64, has a +1 term */
  AT_BARRETT = 2, /* x^128 over the generator, then the generator */
  AT_64 = 4,      /* each of these pairs moves a block on by that many bytes */
  AT_128 = 6,
  AT_256 = 8,
  AT_END = 74 /* the pair n / 8 before this finishes a block that starts n bytes from the end */
};

/* The matrices follow AT_END: a row for each input of a step, then one for each plane. */
enum { INPUTS = 16, MAX_PLANES = 4, MAX_CONSTANTS = AT_END + MAX_PLANES * (INPUTS + MAX_PLANES) };

/* No kernel looks for matrices below this length, so Java need not check them there. */
enum { ROUTES_FROM = 2048 };

/* Returns the register after 16 bytes or more. Its low byte meets the next byte of input.
 * The range is the offset above the length. As two arguments, a downcall takes 9 ns longer. */
typedef uint64_t kernel(const uint64_t *constants, uint64_t crc, const uint8_t *data,
                        uint64_t range);

#define RANGE(offset, length) ((uint64_t)(offset) << 32 | (uint32_t)(length))

/* Returns what of a register lies past the first `count` bytes. */
INLINE uint64_t beyond(uint64_t crc, size_t count) { return count < 8 ? crc >> 8 * count : 0; }

#if defined(__x86_64__)
EXPORT kernel crcsmith_pclmul, crcsmith_avx2, crcsmith_crc32, crcsmith_avx512, crcsmith_gfni;
#else
EXPORT kernel crcsmith_pmull;
#endif

#endif
