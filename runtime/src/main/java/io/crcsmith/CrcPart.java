package io.crcsmith;

import io.crcsmith.bits.ArgumentChecks;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Holds the CRC of some parts of a message, so that it can be computed in many places. Parts merge
 * in any order and grouping, n of them in time n log n. It holds three numbers for each run of
 * adjacent bytes, and a complete message is one run. An immutable, serialisable value.
 *
 * <pre>{@code
 * Crc crc = Crc.of(CrcModel.parse("CRC-32"));
 * CrcPart head = CrcPart.of(crc, 0, 4, crc.compute("1234".getBytes()));
 * CrcPart tail = CrcPart.of(crc, 4, 5, crc.compute("56789".getBytes()));
 * assert tail.merge(head).crc(9) == 0xcbf43926L;
 * }</pre>
 *
 * @since 1.1.0
 */
public final class CrcPart implements Serializable {
  private static final long serialVersionUID = 1;

  private final CrcModel model;

  private final transient @Nullable RangeTreap tree;

  /**
   * The serial form, which is set only in a serialised copy: the start, end and CRC of each run,
   * ascending, with a gap between any two.
   */
  private final long @Nullable [] runs;

  private CrcPart(CrcModel model, @Nullable RangeTreap tree, long @Nullable [] runs) {
    this.model = model;
    this.tree = tree;
    this.runs = runs;
  }

  /**
   * Returns the part of {@code length} bytes at {@code offset}, whose CRC on its own is {@code
   * value}.
   *
   * @throws IllegalArgumentException if a number is out of range
   */
  public static CrcPart of(Crc crc, long offset, long length, long value) {
    CrcModel model = crc.model();
    long end =
        ArgumentChecks.notNegative(
            "offset + length",
            ArgumentChecks.notNegative("offset", offset)
                + ArgumentChecks.notNegative("length", length));
    long checked = ArgumentChecks.checkCrc(value, model.width());
    return new CrcPart(model, length == 0 ? null : new RangeTreap(offset, end, checked), null);
  }

  /**
   * Returns both parts as one.
   *
   * @throws IllegalArgumentException if they overlap, or are of different models
   */
  public CrcPart merge(CrcPart other) {
    if (!model.equals(other.model)) {
      throw new IllegalArgumentException("the parts are of different CRCs; sum them all with one");
    }
    return new CrcPart(model, RangeTreap.union(tree, other.tree, model.arithmetic()), null);
  }

  /**
   * Returns the CRC of the whole message. Its length is what shows a missing last part.
   *
   * @throws IllegalStateException unless the parts are exactly the bytes from 0 to that length
   */
  public long crc(long length) {
    long[] runs = flatten();
    if (length == 0 && runs.length == 0) {
      return model.arithmetic().finish(model.arithmetic().init());
    }
    if (runs.length != 3 || runs[0] != 0 || runs[1] != length) {
      throw new IllegalStateException(
          "the parts are "
              + this
              + ", not the "
              + length
              + " bytes of the message; merge all of its parts, and no others");
    }
    return runs[2];
  }

  @Override
  @SuppressWarnings("exports") // Users do not need JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof CrcPart that
        && model.equals(that.model)
        && Arrays.equals(flatten(), that.flatten());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(flatten());
  }

  /** Returns the first few runs, each from its start to just past its end. */
  @Override
  public String toString() {
    long[] runs = flatten();
    StringJoiner text =
        new StringJoiner(", ", "bytes ", runs.length > 24 ? " and more" : "")
            .setEmptyValue("no bytes");
    for (int i = 0; i < Math.min(runs.length, 24); i += 3) {
      text.add(runs[i] + " to " + runs[i + 1]);
    }
    return text.toString();
  }

  private long[] flatten() {
    LongStream.Builder numbers = LongStream.builder();
    RangeTreap.list(tree, numbers);
    return numbers.build().toArray();
  }

  private Object writeReplace() {
    return new CrcPart(model, null, flatten());
  }

  /** Checks what was read, in a copy, since the stream may share its array. */
  private Object readResolve() throws InvalidObjectException {
    try {
      long[] copy = Objects.requireNonNull(runs).clone();
      RangeTreap read = null;
      boolean valid = model.width() <= Long.SIZE && copy.length % 3 == 0;
      for (int i = 0; valid && i < copy.length; i += 3) {
        valid =
            copy[i] > (i == 0 ? -1 : copy[i - 2])
                && copy[i + 1] > copy[i]
                && ArgumentChecks.checkCrc(copy[i + 2], model.width()) == copy[i + 2];
        read =
            valid
                ? RangeTreap.union(
                    read, new RangeTreap(copy[i], copy[i + 1], copy[i + 2]), model.arithmetic())
                : null;
      }
      if (valid) {
        return new CrcPart(model, read, null);
      }
    } catch (RuntimeException e) {
      throw new InvalidObjectException("not a valid CrcPart: " + e.getMessage());
    }
    throw new InvalidObjectException("not a valid CrcPart");
  }
}
