/*
 * The one algorithm: fold the message down to 128 bits with the same remainder, then reduce those.
 *
 * Each instruction set includes this after defining KERNEL, a `block` of 16 bytes and a `vector`
 * of one or more blocks, with their operations. A block holds its bytes as they come if the CRC is
 * reflected, and else reversed, so that either way it is a polynomial that clmul can multiply.
 */

enum { VECTOR = sizeof(vector), ROUND = 4 * VECTOR };

/* A window on this moves bytes along a block, with zeros behind them. */
static const int8_t SLIDE[48] = {-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1,
                                 0,  1,  2,  3,  4,  5,  6,  7,  8,  9,  10, 11, 12, 13, 14, 15,
                                 -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1};
static const int8_t REVERSE[16] = {15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0};

INLINE block orient(block value, int reflected) {
  return reflected ? value : shuffle(value, load(REVERSE));
}

INLINE vector input(const uint8_t *p, int reflected) {
  return reflected ? load_vector(p) : shuffle_vector(load_vector(p), broadcast(load(REVERSE)));
}

/* Barrett's reduction: the quotient comes from one product, and the remainder from a second. */
INLINE uint64_t reduce(block sum, const uint64_t *keys, int reflected) {
  block barrett = load(keys + KEY_BARRETT);
  if (reflected) {
    block quotient = low_times_low(sum, barrett);
    return high(sum ^ low_times_high(quotient, barrett)) ^ (low(quotient) & keys[KEY_ODD]);
  }
  block quotient = sum ^ low_times_high(barrett, sum);
  return __builtin_bswap64(low(sum ^ high_times_high(quotient, barrett)));
}

INLINE uint64_t run(const uint64_t *keys, uint64_t crc, const uint8_t *p, size_t n, int reflected) {
  /* Zeros in front change nothing, so the odd bytes go first, and no load passes either end. */
  block carry = from_low(crc);
  size_t odd = n % 16;
  if (odd) {
    block head = orient(shuffle(load(p) ^ carry, load(SLIDE + odd)), reflected);
    carry = orient(shuffle(carry, load(SLIDE + 16 + odd)), reflected);
    carry ^= fold(head, load(keys + KEY_16));
    p += odd;
    n -= odd;
  } else {
    carry = orient(carry, reflected);
  }

  const uint64_t *end = keys + KEY_END;
  block total = from_low(0);
  if (n >= VECTOR) {
    vector a = input(p, reflected) ^ widen(carry);
    vector sum;
    if (n >= 2 * ROUND) {
      /* Four chains hide the latency of the multiplier. */
      vector step = broadcast(load(keys + (ROUND == 64    ? KEY_64
                                           : ROUND == 128 ? KEY_128
                                                          : KEY_256)));
      vector b = input(p + VECTOR, reflected);
      vector c = input(p + 2 * VECTOR, reflected);
      vector d = input(p + 3 * VECTOR, reflected);
      for (; n >= 2 * ROUND; p += ROUND, n -= ROUND) {
        a = fold_vector(a, step) ^ input(p + ROUND, reflected);
        b = fold_vector(b, step) ^ input(p + ROUND + VECTOR, reflected);
        c = fold_vector(c, step) ^ input(p + ROUND + 2 * VECTOR, reflected);
        d = fold_vector(d, step) ^ input(p + ROUND + 3 * VECTOR, reflected);
      }
      sum = fold_vector(a, load_vector(end - n / 8)) ^
            fold_vector(b, load_vector(end - (n - VECTOR) / 8)) ^
            fold_vector(c, load_vector(end - (n - 2 * VECTOR) / 8)) ^
            fold_vector(d, load_vector(end - (n - 3 * VECTOR) / 8));
      p += ROUND;
      n -= ROUND;
    } else {
      sum = fold_vector(a, load_vector(end - n / 8));
      p += VECTOR;
      n -= VECTOR;
    }
    /* What is left goes straight to the end, each part by its own keys, so nothing waits. */
    for (; n >= VECTOR; p += VECTOR, n -= VECTOR) {
      sum ^= fold_vector(input(p, reflected), load_vector(end - n / 8));
    }
    total = narrow(sum);
    carry = from_low(0);
  }
  for (; n; p += 16, n -= 16, carry = from_low(0)) {
    total ^= fold(orient(load(p), reflected) ^ carry, load(end - n / 8));
  }
  return reduce(total, keys, reflected);
}

uint64_t KERNEL(const uint64_t *keys, uint64_t crc, const uint8_t *data, int32_t offset,
                int32_t length) {
  return keys[KEY_REFLECTED] ? run(keys, crc, data + offset, (size_t)length, 1)
                             : run(keys, crc, data + offset, (size_t)length, 0);
}
