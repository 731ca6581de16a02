package io.crcsmith.processor.plan;

import io.crcsmith.CrcModel;
import io.crcsmith.math.Polynomial;
import io.crcsmith.processor.compat.Lists;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plans many clocks of the register at once, without a table. The bits that leave are divided by
 * the generator, and the quotient is added at each tap. A tap is counted in places below the
 * generator's top term, and g is the generator read from there.
 */
final class ShiftPlanner {
  /**
   * The operations in a byte step by masks. A mask takes two shifts, an AND and an XOR; a tap takes
   * a shift and an XOR.
   */
  private static final int MASKED_OPERATIONS = 4 * Byte.SIZE;

  private ShiftPlanner() {}

  /** Returns the cheaper form of eight clocks. */
  static StepPlan forByte(RegisterFormat format) {
    List<Integer> taps = taps(format.model());
    List<List<Integer>> rounds = quotientRounds(taps, Byte.SIZE);
    int operations = 2 * (taps.size() + rounds.stream().mapToInt(List::size).sum());
    if (operations < MASKED_OPERATIONS && format.size() <= Long.SIZE) {
      return new StepPlan.SparseShift(rounds, taps);
    }
    List<BigInteger> table = format.table(Byte.SIZE, 0);
    return new StepPlan.MaskedShift(
        IntStream.range(0, Byte.SIZE).mapToObj(bit -> table.get(1 << bit)).toList());
  }

  /** Returns 64 clocks, for a width of up to 64. */
  static KernelPlan forWord(CrcModel model) {
    List<Integer> taps = taps(model);
    List<ShiftSum> inRounds =
        quotientRounds(taps, Long.SIZE).stream()
            .map(round -> ShiftSum.of(Stream.concat(Stream.of(0), round.stream()).toList()))
            .toList();
    Polynomial inverse =
        Polynomial.ofExponents(model.width() + 63).divide(model.generator()).quotient();
    ShiftSum atOnce =
        ShiftSum.of(inverse.exponents().stream().map(exponent -> 63 - exponent).toList());
    return new KernelPlan.WordShift(
        atOnce.shifts() <= inRounds.stream().mapToInt(ShiftSum::shifts).sum()
            ? List.of(atOnce)
            : inRounds,
        ShiftSum.of(Lists.reversed(taps).stream().map(tap -> Long.SIZE - tap).toList()));
  }

  private static List<Integer> taps(CrcModel model) {
    return model.generator().exponents().stream()
        .skip(1)
        .map(exponent -> model.width() - exponent)
        .toList();
  }

  /**
   * Returns the shifts that divide by the generator, round by round. For n a power of two, g^n = 1
   * mod z^n, so 1/g = g(z) g(z^2) g(z^4) and so on.
   */
  private static List<List<Integer>> quotientRounds(List<Integer> taps, int bits) {
    return Stream.iterate(1, power -> power < bits, power -> 2 * power)
        .map(
            power ->
                taps.stream().map(tap -> tap * power).filter(distance -> distance < bits).toList())
        .filter(round -> !round.isEmpty())
        .toList();
  }
}
