package io.crcsmith.examples.replaced;

import io.crcsmith.CrcSpec;

/** The two CRCs of a FLAC frame, as jFLAC's {@code CRC8} and {@code CRC16} give them. */
public final class Flac {
  private Flac() {}

  /** Guards a frame's header. */
  @CrcSpec(model = "CRC-8/SMBUS", standalone = true)
  public interface Header {
    /** Continues by one byte. */
    byte update(byte crc, byte value);

    /** Continues by a range. */
    byte update(byte crc, byte[] data, int offset, int length);
  }

  /** Guards the whole frame. */
  @CrcSpec(model = "CRC-16/UMTS", standalone = true)
  public interface Frame {
    /** Continues by one byte. */
    short update(short crc, byte value);

    /** Continues by a range. */
    short update(short crc, byte[] data, int offset, int length);
  }
}
