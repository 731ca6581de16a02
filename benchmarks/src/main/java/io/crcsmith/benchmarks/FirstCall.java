package io.crcsmith.benchmarks;

import org.apache.commons.codec.digest.Crc16;
import org.tukaani.xz.check.CRC64;

/** Times the first CRC of 64 bytes in this JVM, class loading included. */
final class FirstCall {
  private FirstCall() {}

  /** Prints the nanoseconds and the CRC. */
  public static void main(String[] args) {
    byte[] data = new byte[64];
    data[0] = 1;
    int subject = Integer.parseInt(args[0]);
    long start = System.nanoTime();
    long crc =
        switch (subject) {
          case 0 -> Specs_ModbusImpl.INSTANCE.compute(data);
          case 1 -> commonsCodec(data);
          case 2 -> Specs_XzImpl.INSTANCE.compute(data);
          default -> xzJava(data);
        };
    long elapsed = System.nanoTime() - start;
    System.out.println(elapsed);
    System.out.println(crc);
  }

  private static long commonsCodec(byte[] data) {
    Crc16 crc = Crc16.modbus();
    crc.update(data, 0, data.length);
    return crc.getValue();
  }

  private static long xzJava(byte[] data) {
    CRC64 check = new CRC64();
    check.update(data, 0, data.length);
    byte[] bytes = check.finish();
    long crc = 0;
    for (int i = 0; i < bytes.length; i++) {
      crc |= (bytes[i] & 0xffL) << (8 * i);
    }
    return crc;
  }
}
