package app;

import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import io.crcsmith.Strategy;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Checksum;

/** Sums a file by every strategy, with no Crcsmith jar on the class path. */
public final class Main {
  public interface Methods {
    BigInteger of(byte[] data, int offset, int length);

    BigInteger of(ByteBuffer data);

    boolean isIntact(ByteBuffer frame);
  }

  public interface Narrow extends Methods {
    Checksum start();
  }

  @CrcSpec(model = "CRC-32", standalone = true)
  interface Auto extends Narrow {}

  @CrcSpec(model = "CRC-32", strategy = Strategy.SHIFT_REGISTER)
  interface Shift extends Narrow {}

  @CrcSpec(model = "CRC-32", strategy = Strategy.NIBBLE_TABLE)
  interface Nibble extends Narrow {}

  @CrcSpec(model = "CRC-32C")
  interface Castagnoli extends Narrow {}

  @CrcSpec(model = "CRC-82/DARC")
  interface Wide extends Methods {}

  @CrcSpec(model = "CRC-16/XMODEM")
  @CrcFrame(header = 1, trailer = 1, hex = true)
  interface Framed extends Methods {
    void seal(byte[] frame);

    void seal(ByteBuffer frame);
  }

  private Main() {}

  public static void main(String[] args) throws IOException {
    byte[] file = new byte[(int) new File(args[0]).length()];
    try (java.io.DataInputStream in = new java.io.DataInputStream(new FileInputStream(args[0]))) {
      in.readFully(file);
    }
    CRC32 jdk = new CRC32();
    jdk.update(file);
    for (Narrow crc :
        new Narrow[] {Main_AutoImpl.INSTANCE, Main_ShiftImpl.INSTANCE, Main_NibbleImpl.INSTANCE}) {
      Checksum running = crc.start();
      running.update(file, 0, file.length);
      expect(Long.toHexString(jdk.getValue()), BigInteger.valueOf(running.getValue()));
    }
    byte[] digits = "123456789".getBytes("US-ASCII");
    expect("e3069283", Main_CastagnoliImpl.INSTANCE.of(digits, 0, 9));
    expect("9ea83f625023801fd612", Main_WideImpl.INSTANCE.of(ByteBuffer.wrap(digits)));
    byte[] frame = "$123456789....;".getBytes("US-ASCII");
    Main_FramedImpl.INSTANCE.seal(frame);
    expect("31c3", new BigInteger(new String(frame, 10, 4, "US-ASCII"), 16));
  }

  private static void expect(String hex, BigInteger actual) {
    if (!actual.toString(16).equals(hex)) {
      throw new AssertionError(actual.toString(16) + " is not " + hex);
    }
  }
}
