package io.crcsmith.processor.plan;

import java.math.BigInteger;
import java.util.List;
import java.util.zip.Checksum;

/**
 * Holds the numbers that one kernel for longer input needs, with a record for each kind of kernel.
 * Registers and table entries are in the class's {@link RegisterFormat}.
 */
public sealed interface KernelPlan {
  /** Has a method for each kind of kernel, so that a new kind cannot lack its emitter. */
  interface Visitor<R> {
    /** Handles a {@link WordShift}. */
    R wordShift(WordShift kernel);

    /** Handles a {@link Slices}. */
    R slices(Slices kernel);

    /** Handles a {@link Fold}. */
    R fold(Fold kernel);

    /** Handles a {@link Jdk}. */
    R jdk(Jdk kernel);

    /** Handles an {@link OptionalCrc32c}. */
    R optionalCrc32c(OptionalCrc32c kernel);
  }

  /** Calls the visitor's method for this kind of kernel. */
  <R> R accept(Visitor<R> visitor);

  /**
   * Sixty-four clocks of any generator.
   *
   * @param quotient the products that turn the bits that leave into the quotient, in turn
   * @param feedback the product that turns the quotient into the next register
   */
  record WordShift(List<ShiftSum> quotient, ShiftSum feedback) implements KernelPlan {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.wordShift(this);
    }
  }

  /** Slice k is the byte table followed by k zero bytes. */
  record Slices(List<List<BigInteger>> slices) implements KernelPlan {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.slices(this);
    }
  }

  /**
   * The two stages of {@code SparseFold}; lags ascend.
   *
   * @param aligned the word stage for an older JIT
   */
  record Fold(
      int window,
      List<Integer> wordLags,
      int wordsFrom,
      List<Integer> byteLags,
      int byteTail,
      int bytesFrom,
      AlignedFold aligned)
      implements KernelPlan {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.fold(this);
    }
  }

  /**
   * A word stage whose lags are multiples of a vector, as an older JIT needs them.
   *
   * @param lags the lags in words, ascending
   * @param window the words that it takes at a time
   * @param from the shortest input for which it is worth its longer tail
   */
  record AlignedFold(List<Integer> lags, int window, int from) {}

  /** One of the JDK's intrinsic CRCs. */
  record Jdk(Class<? extends Checksum> type) implements KernelPlan {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.jdk(this);
    }
  }

  /** The JDK's {@code CRC32C} where the JVM has one, and else the slices of a lower tier. */
  record OptionalCrc32c(Slices fallback) implements KernelPlan {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.optionalCrc32c(this);
    }
  }
}
