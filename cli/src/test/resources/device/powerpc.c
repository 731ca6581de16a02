/* The same without a C library, for Linux on a big-endian PowerPC. */
int checks(void);

void _start(void) {
  int status = checks();
  __asm__ volatile("mr 3, %0\n\tli 0, 1\n\tsc" : : "r"(status));
}
