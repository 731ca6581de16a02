package io.crcsmith.examples.protocols;

import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import io.crcsmith.role.Length;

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

  /** A whole frame that has data. */
  @CrcSpec(model = "CRC-16/IBM-SDLC")
  @CrcFrame(header = HEADER_BYTES)
  interface Data {
    boolean verify(byte[] frame);

    void seal(byte[] frame);
  }

  /** Returns whether the header is intact, and so is any data. */
  public static boolean verify(byte[] frame) {
    return frame.length >= HEADER_BYTES
        && BacnetMstp_HeaderImpl.INSTANCE.verify(frame, HEADER_BYTES)
        && (hasData(frame)
            ? BacnetMstp_DataImpl.INSTANCE.verify(frame)
            : frame.length == HEADER_BYTES);
  }

  /** Writes the CRC of the header, and of any data. */
  public static void seal(byte[] frame) {
    BacnetMstp_HeaderImpl.INSTANCE.seal(frame, HEADER_BYTES);
    if (hasData(frame)) {
      BacnetMstp_DataImpl.INSTANCE.seal(frame);
    }
  }

  /** Returns whether the header's length field is not zero. */
  private static boolean hasData(byte[] frame) {
    return frame[5] != 0 || frame[6] != 0;
  }
}
