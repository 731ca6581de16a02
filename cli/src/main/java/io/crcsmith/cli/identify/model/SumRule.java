package io.crcsmith.cli.identify.model;

import io.crcsmith.bits.Bits;
import io.crcsmith.cli.identify.location.FieldSample;
import java.util.Arrays;

/**
 * A checksum rule that is a {@link SumAlgorithm}, with what is done to its value before it is
 * stored.
 *
 * @param sum the function
 * @param form how it and its bytes are written
 * @param step how the constant is applied
 * @param constant the constant
 * @param cost see {@link ChecksumRule#cost}
 */
public record SumRule(SumAlgorithm sum, Form form, Adjustment step, long constant, double cost)
    implements ChecksumRule {
  /**
   * How a sum is written. One of 4 bits shares its byte, and covers the other half.
   *
   * @param littleEndian whether the field has its low byte first
   * @param mirrored whether every byte is written low bit first
   * @param shift the bits of the field below the sum
   */
  public record Form(boolean littleEndian, boolean mirrored, int shift) {
    long value(SumAlgorithm sum, FieldSample sample) {
      long other = sum.width == 4 ? stored(sample) >> (4 - shift) & 0xf : 0;
      return sum.of(plain(sample.covered()), littleEndian) + other;
    }

    long held(SumAlgorithm sum, FieldSample sample) {
      return sum.width == 4 ? stored(sample) >> shift & 0xf : stored(sample);
    }

    private long stored(FieldSample sample) {
      return mirrored
          ? new FieldSample(0, 0, sample.frameBytes(), sample.covered(), plain(sample.field()))
              .stored(littleEndian)
          : sample.stored(littleEndian);
    }

    private byte[] plain(byte[] written) {
      byte[] bytes = mirrored ? written.clone() : written;
      for (int i = 0; mirrored && i < bytes.length; i++) {
        bytes[i] = Bits.reflect(bytes[i]);
      }
      return bytes;
    }
  }

  /** The ways to apply a constant. */
  public enum Adjustment {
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

  static long ones(SumAlgorithm sum) {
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
    return sum.isXor() || sum == SumAlgorithm.INTERNET;
  }

  @Override
  public byte[] field(FieldSample sample) {
    long kept = sum.width == 4 ? form.stored(sample) & ~(0xfL << form.shift) : 0;
    long value = step.apply(form.value(sum, sample), constant) & ones(sum);
    return form.plain(sample.fieldFor(value << form.shift | kept, form.littleEndian));
  }

  /** Adds the other half of a shared byte, moved to the sum's own half so that a copy shows. */
  @Override
  public FieldSample withAllInput(FieldSample sample) {
    if (sum.width != 4) {
      return sample;
    }
    int field = sample.field()[0] & 0xff;
    int own = mask(sample)[0];
    byte[] input = Arrays.copyOf(sample.covered(), sample.covered().length + 1);
    input[input.length - 1] = (byte) ((field << 4 | field >> 4) & own);
    return new FieldSample(
        sample.frame(), sample.block(), sample.frameBytes(), input, sample.field());
  }

  @Override
  public int bits() {
    return sum.width;
  }

  @Override
  public byte[] mask(FieldSample sample) {
    return form.plain(sample.fieldFor(ones(sum) << form.shift, form.littleEndian));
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
