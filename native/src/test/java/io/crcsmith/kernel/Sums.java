package io.crcsmith.kernel;

import io.crcsmith.Crc;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** A program that sums past the cold start, and prints the kernel in use. It needs no JUnit. */
public final class Sums {
  private Sums() {}

  /** Takes nothing. */
  public static void main(String[] args) {
    Crc crc = Contract_ZipImpl.INSTANCE;
    System.out.println("first call: " + crc.compute(new byte[1]));
    CRC32 jdk = new CRC32();
    jdk.update(new byte[100_000]);
    for (int i = 0; i < 3; i++) {
      if (crc.compute(new byte[100_000]) != jdk.getValue()
          || crc.compute(ByteBuffer.allocateDirect(100_000)) != jdk.getValue()) {
        throw new AssertionError("a wrong CRC");
      }
    }
    System.out.println(Crc.kernel());
  }
}
