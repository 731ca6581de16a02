package io.crcsmith.cli.identify.model;

import io.crcsmith.bits.Bits;
import io.crcsmith.cli.identify.layout.Sample;

/**
 * A sum, with what is done to it before it is stored.
 *
 * @param sum the function
 * @param littleEndian whether the field has its low byte first
 * @param step how the constant is applied
 * @param constant the constant
 * @param cost see {@link Check#cost}
 */
public record SumCheck(Sum sum, boolean littleEndian, Step step, long constant, double cost)
    implements Check {
  /** The ways to apply a constant. */
  public enum Step {
    XOR,
    PLUS,
    SUBTRACTED_FROM,
    /** In the arithmetic of the Internet checksum, where a pseudo-header adds a constant. */
    PLUS_WITH_CARRY;

    long apply(long value, long constant) {
      return switch (this) {
        case XOR -> value ^ constant;
        case PLUS -> value + constant;
        case SUBTRACTED_FROM -> constant - value;
        case PLUS_WITH_CARRY -> ((value & 0xffff) + constant) % 0xffff;
      };
    }

    long constant(long value, long stored) {
      return switch (this) {
        case XOR -> value ^ stored;
        case PLUS -> stored - value;
        case SUBTRACTED_FROM -> stored + value;
        case PLUS_WITH_CARRY -> Math.floorMod(stored - (value & 0xffff), 0xffff);
      };
    }
  }

  static long ones(Sum sum) {
    return -1L >>> (Long.SIZE - sum.width);
  }

  /** Returns it in words. */
  public String description() {
    String hex = Bits.hex(Bits.unsigned(constant), sum.width);
    return sum.description
        + switch (step) {
          case XOR ->
              constant == 0 ? "" : (constant == ones(sum) ? ", inverted: XOR " : ", XOR ") + hex;
          case PLUS -> ", plus " + hex;
          case SUBTRACTED_FROM ->
              constant == 0 ? ", negated (its two's complement)" : ", subtracted from " + hex;
          case PLUS_WITH_CARRY ->
              ", plus " + hex + " with the carry added back in, as from a pseudo-header";
        };
  }

  /** Returns whether each covered byte or word is the same function of all the others. */
  public boolean isSymmetric() {
    return sum.isXor() || sum == Sum.INTERNET;
  }

  @Override
  public byte[] field(Sample sample) {
    return sample.fieldFor(
        step.apply(sum.of(sample.covered(), littleEndian), constant) & ones(sum), littleEndian);
  }

  @Override
  public int bits() {
    return sum.width;
  }

  @Override
  public byte[] mask(Sample sample) {
    return sample.fieldFor(ones(sum), littleEndian);
  }

  @Override
  public String kind() {
    return sum.name();
  }

  @Override
  public boolean isLinear() {
    return sum.isXor();
  }
}
