/* CRC-16/MODBUS by avr-libc, to compare with. */
#include <stddef.h>
#include <util/crc16.h>

uint16_t crc_compute(const void *data, size_t length) {
  const uint8_t *bytes = data;
  uint16_t crc = 0xffff;
  for (; length != 0; length--) {
    crc = _crc16_update(crc, *bytes++);
  }
  return crc;
}
