/* Returns the cycles that crc_compute takes for 256 bytes more. */
#include "crc.h"
#include <avr/io.h>

static uint8_t data[512];
static volatile uint32_t sink;

static uint16_t cycles(size_t length) {
  TCNT1 = 0;
  sink = crc_compute(data, length);
  return TCNT1;
}

int checks(void) {
  for (size_t i = 0; i < sizeof data; i++) {
    data[i] = (uint8_t)(i * i / 3);
  }
  TCCR1B = _BV(CS10);
  return cycles(512) - cycles(256);
}
