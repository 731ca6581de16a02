package app;

import io.crcsmith.Crc;
import io.crcsmith.CrcSpec;

@CrcSpec(width = 16, poly = 0x1021)
public interface Xmodem extends Crc {
  static void main(String[] args) {
    long crc = XmodemImpl.INSTANCE.compute("123456789".getBytes());
    if (crc != 0x31c3) {
      throw new AssertionError(Long.toHexString(crc));
    }
  }
}
