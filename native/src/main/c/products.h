/* What is done with the constants: folding a vector or four, and reducing the last to a register.
 */

/* Four chains hide the latency of the multiplier. */
typedef struct {
  vector a, b, c, d;
} chains;

typedef struct {
  chains low, high;
} products;

/* The pairs that take each of the last n bytes' blocks straight to the end. */
INLINE const uint8_t *last_pairs(const uint64_t *constants, size_t n) {
  uintptr_t base = (uintptr_t)constants - n;
  if (!__builtin_constant_p(n)) {
    __asm__("" : "+r"(base)); /* or gcc works this out again for each vector */
  }
  return (const uint8_t *)base + AT_END * sizeof *constants;
}

INLINE vector load_pairs(const uint8_t *p) {
  vector pairs = load_vector(p);
  __asm__("" : "+" REGISTER(pairs)); /* or gcc loads them for each product, across cache lines */
  return pairs;
}

INLINE vector fold(vector value, vector pairs) {
  return lows_times_lows(value, pairs) ^ highs_times_highs(value, pairs);
}

/* Has the compiler finish these before it goes on. */
INLINE void ready(chains v) {
  __asm__ volatile("" : : REGISTER(v.a), REGISTER(v.b), REGISTER(v.c), REGISTER(v.d));
}

/* The eight products are kept together: on Zen 4, other work between them costs up to a tenth. */
INLINE products multiply(chains value, chains pairs) {
  ready(value);
  ready(pairs);
  products by = {{lows_times_lows(value.a, pairs.a), lows_times_lows(value.b, pairs.b),
                  lows_times_lows(value.c, pairs.c), lows_times_lows(value.d, pairs.d)},
                 {highs_times_highs(value.a, pairs.a), highs_times_highs(value.b, pairs.b),
                  highs_times_highs(value.c, pairs.c), highs_times_highs(value.d, pairs.d)}};
  ready(by.low);
  ready(by.high);
  return by;
}

/* Barrett's reduction: the quotient comes from one product, and the remainder from a second. */
INLINE uint64_t reduce(vector folded, const uint64_t *constants, int reflected) {
  block sum = narrow(folded);
  block barrett = load(constants + AT_BARRETT);
  if (reflected) {
    block quotient = low_times_low(sum, barrett);
    return high(sum ^ low_times_high(quotient, barrett)) ^ (low(quotient) & constants[AT_ODD]);
  }
  block quotient = sum ^ low_times_high(barrett, sum);
  return __builtin_bswap64(low(sum ^ high_times_high(quotient, barrett)));
}
