package io.crcsmith.processor.plan;

import java.math.BigInteger;
import java.util.List;
import java.util.zip.Checksum;

/**
 * Holds the numbers that one kernel needs, with a record for each kind of kernel. Registers and
 * table entries are in the class's {@link RegisterFormat}.
 */
public interface KernelPlan {
  /** Eight clocks in a loop, which is the least code. */
  record BitLoop() implements KernelPlan {}

  /** Eight clocks at once: each bit that leaves the register masks its own constant. */
  record MaskedShift(List<BigInteger> effects) implements KernelPlan {}

  /**
   * Eight clocks of a sparse generator. A tap is counted in places below the generator's top term.
   *
   * @param quotientRounds the quotient byte is XORed with itself at these distances, round by round
   * @param taps the quotient byte is then XORed into the register at these
   */
  record SparseShift(List<List<Integer>> quotientRounds, List<Integer> taps)
      implements KernelPlan {}

  /**
   * Sixty-four clocks of any generator.
   *
   * @param quotient the products that turn the bits that leave into the quotient, in turn
   * @param feedback the product that turns the quotient into the next register
   */
  record WordShift(List<ShiftSum> quotient, ShiftSum feedback) implements KernelPlan {}

  /** One look-up for every {@code bits} of input, 4 or 8. */
  record Table(int bits, List<BigInteger> entries) implements KernelPlan {}

  /** Slice k is the byte table followed by k zero bytes. */
  record Slices(List<List<BigInteger>> slices) implements KernelPlan {}

  /**
   * The two stages of {@code SparseFold}; lags ascend.
   *
   * @param aligned the word stages for an older JIT, by ascending length of input
   */
  record Fold(
      int window,
      List<Integer> wordLags,
      int wordsFrom,
      List<Integer> byteLags,
      int byteTail,
      int bytesFrom,
      List<AlignedFold> aligned)
      implements KernelPlan {}

  /**
   * A word stage whose lags are multiples of a vector, as an older JIT needs them.
   *
   * @param vectorWords the words in that vector
   * @param lags the lags in words, ascending
   * @param window the words that it takes at a time
   * @param from the shortest input for which it is worth its longer tail
   */
  record AlignedFold(int vectorWords, List<Integer> lags, int window, int from) {}

  /** One of the JDK's intrinsic CRCs. */
  record Jdk(Class<? extends Checksum> type) implements KernelPlan {}

  /** The JDK's {@code CRC32C} where the JVM has one, and else the slices of a lower tier. */
  record OptionalCrc32c(Slices fallback) implements KernelPlan {}
}
