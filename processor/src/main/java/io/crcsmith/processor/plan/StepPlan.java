package io.crcsmith.processor.plan;

import java.math.BigInteger;
import java.util.List;

/**
 * Holds the numbers for advancing the register by one byte, with a record for each way to do that.
 * Registers and table entries are in the class's {@link RegisterFormat}.
 */
public sealed interface StepPlan {
  /** Has a method for each kind of step, so that a new kind cannot lack its emitter. */
  interface Visitor<R> {
    /** Handles a {@link BitLoop}. */
    R bitLoop(BitLoop step);

    /** Handles a {@link MaskedShift}. */
    R maskedShift(MaskedShift step);

    /** Handles a {@link SparseShift}. */
    R sparseShift(SparseShift step);

    /** Handles a {@link Table}. */
    R table(Table step);
  }

  /** Calls the visitor's method for this kind of step. */
  <R> R accept(Visitor<R> visitor);

  /** Eight clocks in a loop, which is the least code. */
  record BitLoop() implements StepPlan {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.bitLoop(this);
    }
  }

  /** Eight clocks at once: each bit that leaves the register masks its own constant. */
  record MaskedShift(List<BigInteger> effects) implements StepPlan {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.maskedShift(this);
    }
  }

  /**
   * Eight clocks of a sparse generator. A tap is counted in places below the generator's top term.
   *
   * @param quotientRounds the quotient byte is XORed with itself at these distances, round by round
   * @param taps the quotient byte is then XORed into the register at these places
   */
  record SparseShift(List<List<Integer>> quotientRounds, List<Integer> taps) implements StepPlan {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.sparseShift(this);
    }
  }

  /** One look-up for every {@code bits} of input, 4 or 8. */
  record Table(int bits, List<BigInteger> entries) implements StepPlan {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.table(this);
    }
  }
}
