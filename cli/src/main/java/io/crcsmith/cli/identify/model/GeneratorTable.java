package io.crcsmith.cli.identify.model;

import io.crcsmith.bits.Bits;
import io.crcsmith.math.Polynomial;
import io.crcsmith.model.RegisterArithmetic;

/**
 * Holds a generator with its arithmetic and a byte table, since the search tries the same one at
 * many locations.
 */
final class GeneratorTable {
  private final Polynomial polynomial;
  private final RegisterArithmetic arithmetic;
  private final long[] table = new long[256];

  GeneratorTable(Polynomial polynomial) {
    this.polynomial = polynomial;
    this.arithmetic =
        new RegisterArithmetic(
            polynomial.degree(), polynomial.toBigInteger().longValue(), 0, false, false, 0);
    long effect = arithmetic.poly();
    for (int bit = 1; bit < table.length; bit *= 2, effect = arithmetic.timesX(effect)) {
      for (int lower = 0; lower < bit; lower++) {
        table[bit + lower] = effect ^ table[lower];
      }
    }
  }

  Polynomial polynomial() {
    return polynomial;
  }

  RegisterArithmetic arithmetic() {
    return arithmetic;
  }

  /** Returns the register, from zero, after some bytes and a suffix of zeros. */
  long remainder(byte[] covered, CrcFormat format) {
    long register = 0;
    for (int i = 0; i < covered.length + format.suffix(); i++) {
      int value = i >= covered.length ? 0 : format.refIn() ? Bits.reflect(covered[i]) : covered[i];
      register = register << 8 ^ table[((int) (register >>> 56) ^ value) & 0xff];
    }
    return register;
  }
}
