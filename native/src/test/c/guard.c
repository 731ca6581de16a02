/* Runs each usable kernel at every length and alignment, flush against pages that cannot be read.
 * A stray load ends the process. It has no libc either, so that it can be built for any target. */
#include "../../main/c/cpu.h"

enum { PAGE = 65536, SPAN = 2400 };

static uint8_t memory[5 * PAGE] __attribute__((aligned(PAGE)));

#if defined(__x86_64__)
enum { MPROTECT = 10, EXIT = 60 };
#define ENTRY __attribute__((force_align_arg_pointer))

static long call(long number, long a, long b) {
  __asm__ volatile("syscall" : "+a"(number) : "D"(a), "S"(b), "d"(0L) : "rcx", "r11", "memory");
  return number;
}
#else
enum { MPROTECT = 226, EXIT = 93 };
#define ENTRY

static long call(long number, long a, long b) {
  register long x8 __asm__("x8") = number, x0 __asm__("x0") = a, x1 __asm__("x1") = b,
                   x2 __asm__("x2") = 0;
  __asm__ volatile("svc 0" : "+r"(x0) : "r"(x8), "r"(x1), "r"(x2) : "memory");
  return x0;
}
#endif

/* With OVERRUN, each range is one byte too long, which shows that the guards work. */
#ifndef OVERRUN
#define OVERRUN 0
#endif

EXPORT ENTRY void _start(void) {
  for (int page = 0; page < 5; page += 2) {
    if (call(MPROTECT, (long)(memory + page * PAGE), PAGE)) {
      call(EXIT, 1, 0);
    }
  }
  uint8_t *data = memory + PAGE;
  for (int32_t index = 0; index < usable_kernels(); index++) {
    for (uint64_t form = 0; form < 2 * (MAX_PLANES + 1); form++) {
      uint64_t planes = form >> 1;
      uint64_t *constants = (uint64_t *)(memory + 4 * PAGE) - AT_END - planes * (INPUTS + planes);
      constants[AT_FORM] = form;
      /* Without planes, the reflected constants pass for those of CRC-32C. */
      constants[AT_ODD] = 0;
      constants[AT_BARRETT + 1] = 0x105ec76f1;
      /* Each route takes these lengths, with every remainder of its step. */
      int32_t shortest = planes == 0 ? 16 : 8192;
      for (int32_t length = shortest; length <= shortest + SPAN; length++) {
        for (int32_t gap = 0; gap < 64; gap += planes == 0 ? 1 : 9) {
          KERNELS[index](constants, 0, data, RANGE(gap, length));
          KERNELS[index](constants, 0, data, RANGE(PAGE - gap - length, length + OVERRUN));
        }
      }
      if (usable_kernels() == 1 && form == 1) {
        break; /* the first kernel of either architecture has no route */
      }
    }
  }
  call(EXIT, usable_kernels() ? 0 : 2, 0);
}
