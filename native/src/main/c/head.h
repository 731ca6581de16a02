/* The first bytes of a message, where they do not fill a block. Include this after `block`. */

/* A window on this moves bytes to the end of a block, with zeros before them. */
static const int8_t SLIDE[32] = {-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1,
                                 0,  1,  2,  3,  4,  5,  6,  7,  8,  9,  10, 11, 12, 13, 14, 15};

/* Returns zeros, then up to 16 bytes plus the register. All 16 are read, which every range has. */
INLINE block head_block(const uint8_t *p, size_t count, uint64_t crc) {
  return shuffle(load(p) ^ from_low(crc), load(SLIDE + count));
}
