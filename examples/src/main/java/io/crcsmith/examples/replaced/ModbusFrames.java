package io.crcsmith.examples.replaced;

/**
 * Keeps the signature of j2mod's {@code ModbusUtil.calculateCRC}, with a generated class in place
 * of its two tables and its loop.
 */
public final class ModbusFrames {
  private ModbusFrames() {}

  /**
   * Returns the low and the high byte of the CRC. As in j2mod, {@code len} is the index of the end,
   * and may lie past the array's.
   */
  public static int[] calculateCRC(byte[] data, int offset, int len) {
    int end = Math.min(len, data.length);
    int crc = RtuCrc.of(data, Math.min(offset, end), end);
    return new int[] {crc & 0xff, crc >>> 8};
  }
}
