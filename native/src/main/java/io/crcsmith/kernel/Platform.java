package io.crcsmith.kernel;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/**
 * Identifies the operating system and processor, if the jar has a library for them.
 *
 * @param architecture as in the library's name
 * @param kernels its variants; a processor that can run one can run those before it
 */
record Platform(String architecture, List<String> kernels) {
  private static final int AT_HWCAP = 16;
  private static final int HWCAP_PMULL = 1 << 4;

  /**
   * Returns the platform that this JVM runs on, or throws with the reason why the kernel does not
   * support it.
   */
  static Platform detect() {
    String system = System.getProperty("os.name", "") + " " + System.getProperty("os.arch", "");
    if (system.equals("Linux amd64") || system.equals("Linux x86_64")) {
      return new Platform("x86_64", List.of("pclmul", "avx2", "crc32", "avx512", "gfni"));
    }
    if (!system.equals("Linux aarch64")
        || !ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN)) {
      throw new UnsupportedOperationException("there is no library for " + system);
    }
    if (!hasPmull()) {
      throw new UnsupportedOperationException("this processor lacks pmull");
    }
    return new Platform("aarch64", List.of("pmull"));
  }

  private static boolean hasPmull() {
    try (InputStream in = new FileInputStream("/proc/self/auxv")) {
      ByteBuffer entries = ByteBuffer.wrap(in.readNBytes(4096)).order(ByteOrder.LITTLE_ENDIAN);
      for (int at = 0; at + 2 * Long.BYTES <= entries.limit(); at += 2 * Long.BYTES) {
        if (entries.getLong(at) == AT_HWCAP) {
          return (entries.getLong(at + Long.BYTES) & HWCAP_PMULL) != 0;
        }
      }
      return false;
    } catch (IOException e) {
      throw new UnsupportedOperationException(
          "cannot learn whether this processor has pmull: " + e.getMessage(), e);
    }
  }
}
