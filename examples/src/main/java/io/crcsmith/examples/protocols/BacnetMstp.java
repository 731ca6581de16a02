package io.crcsmith.examples.protocols;

import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import io.crcsmith.role.Length;
import java.nio.ByteBuffer;

/**
 * BACnet MS/TP, in which two declarations share a frame: a CRC-8 guards its header, and a CRC-16
 * any data. The extended frames, which are COBS-encoded, are not covered here.
 */
public final class BacnetMstp {
  private static final int HEADER_BYTES = 8;

  private BacnetMstp() {}

  /** The first eight bytes, which start with a preamble of two. */
  @CrcSpec(width = 8, poly = 0x81, init = 0xff, refIn = true, refOut = true, xorOut = 0xff)
  @CrcFrame(header = 2)
  interface Header {
    boolean verify(byte[] frame, @Length int length);

    void seal(byte[] frame, @Length int length);
  }

  /** A frame that has data, up to the end of its second CRC. */
  @CrcSpec(model = "CRC-16/IBM-SDLC")
  @CrcFrame(header = HEADER_BYTES)
  interface Data {
    boolean verify(byte[] frame, @Length int length);

    void seal(byte[] frame, @Length int length);
  }

  /** Returns whether a frame is as long as its header says, and both of its CRCs are right. */
  public static boolean verify(byte[] frame) {
    return hasItsLength(frame)
        && BacnetMstp_HeaderImpl.INSTANCE.verify(frame, HEADER_BYTES)
        && (length(frame) == HEADER_BYTES
            || BacnetMstp_DataImpl.INSTANCE.verify(frame, length(frame)));
  }

  /** Writes the CRC of the header, and of any data. */
  public static void seal(byte[] frame) {
    if (!hasItsLength(frame)) {
      throw new IllegalArgumentException("the frame is not as long as its header says");
    }
    BacnetMstp_HeaderImpl.INSTANCE.seal(frame, HEADER_BYTES);
    if (length(frame) > HEADER_BYTES) {
      BacnetMstp_DataImpl.INSTANCE.seal(frame, length(frame));
    }
  }

  /** A sender may add one pad byte of FF, which is no part of the frame. */
  private static boolean hasItsLength(byte[] frame) {
    if (frame.length < HEADER_BYTES) {
      return false;
    }
    int extra = frame.length - length(frame);
    return extra == 0 || (extra == 1 && frame[frame.length - 1] == (byte) 0xff);
  }

  /** Returns the length that the header announces. Any data is followed by two bytes of CRC. */
  private static int length(byte[] frame) {
    int dataBytes = ByteBuffer.wrap(frame).getChar(5);
    return dataBytes == 0 ? HEADER_BYTES : HEADER_BYTES + dataBytes + 2;
  }
}
