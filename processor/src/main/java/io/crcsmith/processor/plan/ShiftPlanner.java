package io.crcsmith.processor.plan;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Picks the cheaper of the two forms of eight clocks without a table. */
final class ShiftPlanner {
  /** A mask takes two shifts, an AND and an XOR; a tap takes a shift and an XOR. */
  private static final int MASKED_OPERATIONS = 4 * Byte.SIZE;

  private ShiftPlanner() {}

  static Kernel plan(Layout layout) {
    int width = layout.model().width();
    List<Integer> taps =
        layout.model().generator().exponents().stream()
            .skip(1)
            .map(exponent -> width - exponent)
            .toList();
    // With g the generator read from its top, g^8 = 1 mod z^8, so 1/g = g(z) g(z^2) g(z^4).
    List<List<Integer>> rounds =
        Stream.of(1, 2, 4)
            .map(
                power ->
                    taps.stream()
                        .map(tap -> tap * power)
                        .filter(distance -> distance < Byte.SIZE)
                        .toList())
            .filter(round -> !round.isEmpty())
            .toList();
    int operations = 2 * (taps.size() + rounds.stream().mapToInt(List::size).sum());
    if (operations < MASKED_OPERATIONS && layout.size() <= Long.SIZE) {
      return new Kernel.SparseShift(rounds, taps);
    }
    List<BigInteger> table = layout.table(Byte.SIZE, 0);
    return new Kernel.MaskedShift(
        IntStream.range(0, Byte.SIZE).mapToObj(bit -> table.get(1 << bit)).toList());
  }
}
