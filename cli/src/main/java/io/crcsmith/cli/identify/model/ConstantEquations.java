package io.crcsmith.cli.identify.model;

import io.crcsmith.model.RegisterArithmetic;
import java.util.ArrayList;
import java.util.List;

/**
 * Solves the linear equations for a CRC's unknown constants, one frame length at a time. It keeps
 * one solution, and the differences that lead to all the others. A codeword of n message bits
 * leaves {@code early * x^n + late}.
 */
final class ConstantEquations {
  /**
   * A choice of constants, as registers.
   *
   * @param early what acts before the message: init, and any prefix
   * @param late what acts after it: xorOut, and any suffix
   * @param unsent the bits of the prefix or suffix that are in those
   */
  record Value(long early, long late, long unsent) {
    Value plus(Value other) {
      return new Value(early ^ other.early, late ^ other.late, unsent ^ other.unsent);
    }
  }

  private final RegisterArithmetic arithmetic;
  private Value solution;
  private List<Value> free;
  private int spent;

  ConstantEquations(RegisterArithmetic arithmetic, Value start, List<Value> free) {
    this.arithmetic = arithmetic;
    this.solution = start;
    this.free = free;
  }

  Value solution() {
    return solution;
  }

  /** Returns how many bits the equations so far have fixed. */
  int spent() {
    return spent;
  }

  /** Keeps the values that leave this remainder at this length, unless there is none. */
  boolean require(int messageBytes, long remainder) {
    if (free.isEmpty()) {
      return (arithmetic.afterZeros(solution.early, messageBytes) ^ solution.late) == remainder;
    }
    Value[] pivots = new Value[Long.SIZE];
    long[] effects = new long[Long.SIZE];
    List<Value> stillFree = new ArrayList<>();
    for (int i = 0; i <= free.size(); i++) {
      boolean last = i == free.size();
      Value value = last ? solution : free.get(i);
      long effect =
          arithmetic.afterZeros(value.early, messageBytes) ^ value.late ^ (last ? remainder : 0);
      for (int top = Long.numberOfLeadingZeros(effect);
          effect != 0 && effects[top] != 0;
          top = Long.numberOfLeadingZeros(effect)) {
        effect ^= effects[top];
        value = value.plus(pivots[top]);
      }
      if (last && effect != 0) {
        return false;
      } else if (last) {
        solution = value;
      } else if (effect == 0) {
        stillFree.add(value);
      } else {
        effects[Long.numberOfLeadingZeros(effect)] = effect;
        pivots[Long.numberOfLeadingZeros(effect)] = value;
      }
    }
    spent += free.size() - stillFree.size();
    free = stillFree;
    return true;
  }
}
