package io.crcsmith;

import io.crcsmith.bits.Ranges;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The CRC of some parts of a message, for summing it in many places. Parts merge in any order and
 * grouping. It holds three numbers for each run of bytes that touch, so one run in the end. An
 * immutable, serialisable value.
 */
public final class CrcPart implements Serializable {
  private static final long serialVersionUID = 1;

  private final CrcModel model;

  /** The start, end and CRC of each run, ascending, with a gap between any two. */
  private final long[] runs;

  private CrcPart(CrcModel model, long[] runs) {
    this.model = model;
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
        Ranges.notNegative(
            "offset + length",
            Ranges.notNegative("offset", offset) + Ranges.notNegative("length", length));
    long checked = Ranges.checkCrc(value, model.width());
    return new CrcPart(model, length == 0 ? new long[0] : new long[] {offset, end, checked});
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
    long[] merged = new long[runs.length + other.runs.length];
    int size = 0;
    for (int mine = 0, theirs = 0; mine < runs.length || theirs < other.runs.length; ) {
      boolean myTurn =
          theirs == other.runs.length || (mine < runs.length && runs[mine] < other.runs[theirs]);
      System.arraycopy(myTurn ? runs : other.runs, myTurn ? mine : theirs, merged, size, 3);
      mine += myTurn ? 3 : 0;
      theirs += myTurn ? 0 : 3;
      if (size == 0 || merged[size] > merged[size - 2]) {
        size += 3;
      } else if (merged[size] == merged[size - 2]) {
        merged[size - 1] =
            model
                .register()
                .combine(merged[size - 1], merged[size + 2], merged[size + 1] - merged[size]);
        merged[size - 2] = merged[size + 1];
      } else {
        throw new IllegalArgumentException(
            "two parts have byte " + merged[size] + "; sum each byte once");
      }
    }
    return new CrcPart(model, Arrays.copyOf(merged, size));
  }

  /**
   * Returns the CRC of the whole message. Its length is what shows a missing last part.
   *
   * @throws IllegalStateException unless the parts are exactly the bytes from 0 to that length
   */
  public long crc(long length) {
    if (length == 0 && runs.length == 0) {
      return model.register().finish(model.register().init());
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
        && Arrays.equals(runs, that.runs);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(runs);
  }

  /** Returns the first few runs, each from its start to just past its end. */
  @Override
  public String toString() {
    StringJoiner text =
        new StringJoiner(", ", "bytes ", runs.length > 24 ? " and more" : "")
            .setEmptyValue("no bytes");
    for (int i = 0; i < Math.min(runs.length, 24); i += 3) {
      text.add(runs[i] + " to " + runs[i + 1]);
    }
    return text.toString();
  }

  /** Checks what was read, and copies it, since the stream may share its array. */
  private Object readResolve() throws InvalidObjectException {
    try {
      long[] copy = runs.clone();
      boolean valid = model.width() <= Long.SIZE && copy.length % 3 == 0;
      for (int i = 0; valid && i < copy.length; i += 3) {
        valid =
            copy[i] > (i == 0 ? -1 : copy[i - 2])
                && copy[i + 1] > copy[i]
                && Ranges.checkCrc(copy[i + 2], model.width()) == copy[i + 2];
      }
      if (valid) {
        return new CrcPart(model, copy);
      }
    } catch (RuntimeException e) {
      throw new InvalidObjectException("not a valid CrcPart: " + e.getMessage());
    }
    throw new InvalidObjectException("not a valid CrcPart");
  }
}
