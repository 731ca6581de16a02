/*
 * Any CRC of up to 32 bits, with GFNI in place of the multiplier. Include this after fold.h.
 *
 * Each byte lane of a pair of vectors is a message of its own, whose next byte lies a pair further
 * on. The lanes' remainders are held in planes, one for each of their bytes, lowest first. What a
 * byte adds to a plane is linear in it, so it is one GF2P8AFFINEQB, with a matrix from the
 * constants. At the end the planes are laid over each other as a short message, which the
 * multiplier takes.
 */

enum { PAIR = 2 * VECTOR, STEP = INPUTS * PAIR };

typedef struct {
  vector first, second;
} pair;

INLINE pair load_pair(const uint8_t *p) {
  pair in = {_mm512_load_si512(p), _mm512_load_si512(p + VECTOR)};
  __asm__("" : "+v"(in.first), "+v"(in.second)); /* or gcc loads them again for each plane */
  return in;
}

INLINE pair times(pair in, uint64_t matrix) {
  vector each = _mm512_set1_epi64((long long)matrix);
  return (pair){_mm512_gf2p8affine_epi64_epi8(in.first, each, 0),
                _mm512_gf2p8affine_epi64_epi8(in.second, each, 0)};
}

INLINE pair add_pairs(pair a, pair b, pair c) {
  return (pair){add(a.first, b.first, c.first), add(a.second, b.second, c.second)};
}

INLINE void add_input(pair *sum, pair in, const uint64_t *row, int planes) {
#pragma GCC unroll 4
  for (int k = 0; k < planes; k++) {
    pair term = times(in, row[k]);
    sum[k] = (pair){sum[k].first ^ term.first, sum[k].second ^ term.second};
  }
}

/* The planes join last, so that a step's inputs need not wait for the step before. */
INLINE void take_step(pair *state, const uint8_t *p, const uint64_t *rows, int planes) {
  pair sum[MAX_PLANES];
  pair in = load_pair(p + STEP - 2 * PAIR);
  pair last = load_pair(p + STEP - PAIR);
  fetch_round(p + STEP - 2 * PAIR);
#pragma GCC unroll 4
  for (int k = 0; k < planes; k++) {
    sum[k] = times(in, rows[(INPUTS - 2) * planes + k]);
  }
  sum[0] = (pair){sum[0].first ^ last.first, sum[0].second ^ last.second};
#pragma GCC unroll 8
  for (int j = 0; j < INPUTS - 2; j += 2) {
    pair a = load_pair(p + j * PAIR), b = load_pair(p + (j + 1) * PAIR);
#pragma GCC unroll 4
    for (int k = 0; k < planes; k++) {
      sum[k] =
          add_pairs(sum[k], times(a, rows[j * planes + k]), times(b, rows[(j + 1) * planes + k]));
    }
    fetch_round(p + j * PAIR);
  }
#pragma GCC unroll 4
  for (int k = 0; k < planes; k++) {
    add_input(sum, state[k], rows + (INPUTS + k) * planes, planes);
  }
#pragma GCC unroll 4
  for (int k = 0; k < planes; k++) {
    state[k] = sum[k];
  }
}

/* Returns the vector that starts some bytes into `low`, and runs on into `high`. */
INLINE vector from_byte(vector low, vector high, int bytes) {
  return _mm512_shrdv_epi64(low, _mm512_alignr_epi64(high, low, 1), _mm512_set1_epi64(8 * bytes));
}

/* For three pairs or more. Zeros in front fill the message back to a cache line. */
INLINE uint64_t by_planes(const uint64_t *constants, uint64_t crc, const uint8_t *start, size_t n,
                          int planes) {
  size_t gap = (uintptr_t)start % VECTOR;
  const uint8_t *p = (const uint8_t *)((uintptr_t)start - gap);
  size_t tail = (n + gap) % PAIR;
  tail += tail != 0 && tail < 16 ? PAIR : 0;
  const uint8_t *end = start + n - tail;
  const uint64_t *rows = constants + AT_END;
  const vector zero = {0};
  pair state[MAX_PLANES] = {{zero, zero}, {zero, zero}, {zero, zero}, {zero, zero}};
  pair in = {_mm512_maskz_loadu_epi8(UINT64_MAX << gap, p) ^
                 _mm512_maskz_expand_epi8(UINT64_MAX << gap, widen(crc)),
             load_vector(p + VECTOR) ^ widen(beyond(crc, VECTOR - gap))};
  /* The first step is the short one. */
  size_t j = (STEP - (size_t)(end - p) % STEP) % STEP / PAIR;
  add_input(state, in, rows + j * planes, planes);
  for (p += PAIR; ++j < INPUTS; p += PAIR) {
    add_input(state, load_pair(p), rows + j * planes, planes);
  }
  for (; p != end; p += STEP) {
    __asm__("" : "+r"(rows)); /* or gcc copies every matrix to the stack, eight times as large */
    take_step(state, p, rows, planes);
  }
  vector rest[3] = {zero, state[0].first, state[0].second};
#pragma GCC unroll 4
  for (int k = 1; k < planes; k++) {
    rest[0] ^= from_byte(zero, state[k].first, k);
    rest[1] ^= from_byte(state[k].first, state[k].second, k);
    rest[2] ^= from_byte(state[k].second, zero, k);
  }
  crc = KERNEL(constants, 0, (const uint8_t *)rest, sizeof rest);
  return tail == 0 ? crc : KERNEL(constants, crc, end, tail);
}
