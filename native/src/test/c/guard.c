/* Runs each usable kernel at every length and alignment, flush against pages that cannot be read.
 * A stray load ends the process. It has no libc either, so that it can be built for any target. */
#include "../../main/c/cpu.h"

enum { PAGE = 65536, LONGEST = 2200 };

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
  uint64_t *keys = (uint64_t *)(memory + 4 * PAGE) - KEY_END;
  for (int32_t index = 0; index < usable_kernels(); index++) {
    for (keys[KEY_REFLECTED] = 0; keys[KEY_REFLECTED] < 2; keys[KEY_REFLECTED]++) {
      for (int32_t length = 16; length <= LONGEST; length++) {
        for (int32_t gap = 0; gap < 64; gap++) {
          KERNELS[index](keys, 0, data, RANGE(gap, length));
          KERNELS[index](keys, 0, data, RANGE(PAGE - gap - length, length + OVERRUN));
        }
      }
    }
  }
  call(EXIT, usable_kernels() ? 0 : 2, 0);
}
