package io.crcsmith.processor.plan;

import io.crcsmith.math.Polynomial;
import io.crcsmith.model.CrcParameters;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Computes the entries of a CRC's look-up tables, for the Java generator and the C generator. */
public final class LookupTables {
  private LookupTables() {}

  /**
   * Returns the register, starting from zero, after each value of some input bits.
   *
   * @param model the parameters
   * @param bits how many input bits index the table
   * @param zeroBytes how many zero bytes follow those bits
   * @param encode puts a remainder into the register's form; it must only move bits about
   */
  public static List<BigInteger> entries(
      CrcParameters model, int bits, int zeroBytes, UnaryOperator<BigInteger> encode) {
    List<BigInteger> table = new ArrayList<>(List.of(BigInteger.ZERO));
    for (int bit = 0; bit < bits; bit++) {
      int power = model.width() + 8 * zeroBytes + (model.refIn() ? bits - 1 - bit : bit);
      BigInteger effect =
          encode.apply(Polynomial.ofExponents(power).mod(model.generator()).toBigInteger());
      table.addAll(table.stream().map(effect::xor).toList());
    }
    return List.copyOf(table);
  }
}
