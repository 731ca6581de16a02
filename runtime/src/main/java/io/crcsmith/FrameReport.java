package io.crcsmith;

import io.crcsmith.bits.Bits;

/**
 * Says whether a frame is intact, and if it is not, why. It comes from {@link Crc#inspect(Crc,
 * byte[])}, or from a declared method that returns it. If a frame has several CRCs, the report is
 * about the first that is wrong, or else the last.
 *
 * <pre>{@code
 * Crc modbus = Crc.of(CrcModel.parse("CRC-16/MODBUS"));
 * FrameReport report = Crc.inspect(modbus, HexFormat.of().parseHex("01030000000ac5ce"));
 * assert report.toString().equals("the CRC at offset 6 is 0xcec5, but the data gives 0xcdc5");
 * }</pre>
 *
 * @param outcome what was found
 * @param offset where the CRC is, from the start of the frame; 0 for {@code WRONG_LENGTH}, and
 *     {@link Integer#MAX_VALUE} for any offset beyond that
 * @param stored the CRC that the frame's field stands for, with its byte order, hex digits, shift
 *     and masking undone; 0 for {@code WRONG_LENGTH} and {@code NOT_HEX}
 * @param computed the CRC of the covered bytes; 0 for {@code WRONG_LENGTH}
 * @since 1.5.0
 */
public record FrameReport(Outcome outcome, int offset, long stored, long computed) {
  /** What the inspection of a frame can find. */
  public enum Outcome {
    /** Every CRC is right. */
    INTACT,
    /** A stored CRC differs from the computed one. */
    WRONG_CRC,
    /** The layout has no frame of this length. */
    WRONG_LENGTH,
    /** A CRC should be hex digits, and is not. */
    NOT_HEX
  }

  /** Returns whether the frame verifies. */
  public boolean isIntact() {
    return outcome == Outcome.INTACT;
  }

  /** Returns one line for a log, with the values in hex. */
  @Override
  public String toString() {
    String subject = "the CRC at offset " + offset + " is ";
    return switch (outcome) {
      case INTACT -> subject + hex(stored) + ", as the data gives";
      case WRONG_CRC -> subject + hex(stored) + ", but the data gives " + hex(computed);
      case WRONG_LENGTH -> "the frame's length does not fit the layout";
      case NOT_HEX -> subject + "not hex digits; the data gives " + hex(computed);
    };
  }

  /** Returns a value in as many whole bytes as the larger of the two needs. */
  private String hex(long value) {
    int bytes = Bits.bytesFor(Long.SIZE - Long.numberOfLeadingZeros(stored | computed | 1));
    return Bits.hex(Bits.unsigned(value), Byte.SIZE * bytes);
  }
}
