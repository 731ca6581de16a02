package io.crcsmith.cli.identify;

import io.crcsmith.bits.Bits;
import io.crcsmith.cli.models.Engine;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** Where a frame has its message and its CRC, which is an unsigned number in whole bytes. */
record Framing(Margins margins, int crcBytes, boolean littleEndian) {
  /** Returns the byte orders that differ, the usual one first. */
  static List<Framing> bothOrders(Margins margins, int width, boolean refOut) {
    int crcBytes = (width + 7) / 8;
    return Stream.of(refOut, !refOut)
        .limit(crcBytes)
        .map(little -> new Framing(margins, crcBytes, little))
        .toList();
  }

  /** Returns the bytes of the message; negative if the frame is too short. */
  int messageBytes(Frame frame) {
    return frame.length() - margins.header() - margins.trailer() - crcBytes;
  }

  BigInteger stored(Frame frame) {
    BigInteger bigEndian =
        new BigInteger(1, frame.bytes(), margins.header() + messageBytes(frame), crcBytes);
    return littleEndian ? Bits.swapBytes(bigEndian, crcBytes) : bigEndian;
  }

  boolean fits(Engine engine, Frame frame) {
    return messageBytes(frame) >= 0
        && engine.sum(frame.bytes(), margins.header(), messageBytes(frame)).equals(stored(frame));
  }
}
