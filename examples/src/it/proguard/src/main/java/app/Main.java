package app;

import io.crcsmith.Crc;
import io.crcsmith.CrcSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;

/** Runs on Java 17, shrunk and renamed with the rules that the runtime jar ships. */
public final class Main {
  @CrcSpec(model = "CRC-32/BZIP2")
  interface Bzip2 extends Crc {}

  private Main() {}

  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Crc crc = Main_Bzip2Impl.INSTANCE;
    Path file = Path.of(System.getProperty("java.home"), "lib", "jrt-fs.jar");
    // BZIP2 is the JDK's CRC-32 with every bit order reversed.
    CRC32 jdk = new CRC32();
    for (byte value : Files.readAllBytes(file)) {
      jdk.update(Integer.reverse(value) >>> 24);
    }
    int expected = Integer.reverse((int) jdk.getValue());
    for (Crc each : List.of(crc, crc, Crc.of(crc.model()))) {
      if ((int) each.compute(file) != expected) {
        throw new AssertionError(each.model());
      }
    }
  }
}
