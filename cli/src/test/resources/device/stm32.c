/* Starts a Cortex-M, reports the boot check by semihosting, and stops the emulator. */
#include <stdbool.h>
#include <stdint.h>

enum { WRITE_STRING = 0x04, EXIT = 0x18, APPLICATION_EXIT = 0x20026 };

extern uint32_t _estack[];
bool image_is_intact(void);

/* Its alignment leaves padding after the vector table, and the variable gives .data some bytes. */
__attribute__((aligned(64))) const char intact[] = "intact\n";
volatile uint8_t initialised = 1;

static void semihost(uint32_t operation, uintptr_t argument) {
  register uint32_t r0 __asm__("r0") = operation;
  register uintptr_t r1 __asm__("r1") = argument;
  __asm__ volatile("bkpt 0xab" : "+r"(r0) : "r"(r1) : "memory");
}

void Reset_Handler(void) {
  semihost(WRITE_STRING, (uintptr_t)(image_is_intact() ? intact : "damaged\n"));
  semihost(EXIT, APPLICATION_EXIT);
}

__attribute__((section(".isr_vector"))) const void *const vectors[] = {_estack, Reset_Handler};
