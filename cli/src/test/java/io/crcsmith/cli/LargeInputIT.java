package io.crcsmith.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.CrcModel;
import io.crcsmith.cli.read.Frame;
import io.crcsmith.testing.Oracle;
import io.crcsmith.testing.Programs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Input of megabytes, in the heap that the manual promises is enough. */
@Tag("slow")
class LargeInputIT {
  @TempDir Path folder;

  private Programs.Result identify(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("in"), text);
    return Programs.run(
        Path.of("."),
        List.of(
            Programs.ofThisJdk("java"),
            "-Xmx256m",
            "-jar",
            "target/crcsmith.jar",
            "identify",
            file.toString()));
  }

  /** Returns frames that all start alike, so that their start could pass for a marker. */
  private static Stream<byte[]> frames(int count, int bytes) {
    Random random = new Random(1);
    Oracle modbus = Oracle.of(CrcModel.parse("MODBUS"));
    return Stream.generate(() -> Oracle.bytes(random, bytes + random.nextInt(4)))
        .map(message -> ByteBuffer.wrap(message).putShort((short) 0x0103).array())
        .map(message -> modbus.frame(message, true))
        .limit(count);
  }

  @ParameterizedTest
  @ValueSource(strings = {"%.6f,0x%02X\n", "\"Async Serial\",\"data\",%.7f,0.00099,0x%02X\n"})
  void readsALongExportWithAByteOnEachRow(String row) throws IOException {
    StringBuilder text = new StringBuilder("Time [s],Value\n");
    double seconds = 0;
    for (byte[] frame : frames(2000, 8).toList()) {
      for (byte value : frame) {
        seconds += 0.001;
        text.append(String.format(Locale.ROOT, row, seconds, value));
      }
      seconds += 0.02;
    }
    String read = identify(text.toString()).succeeds();
    assertTrue(read.contains("fits all 2000 frames") && !read.contains("one stream"), read);
  }

  @ParameterizedTest
  @ValueSource(strings = {" ", "\n"})
  void readsOrRefusesMillionsOfSingleBits(String separator) throws IOException {
    List<String> rows =
        frames(9000, 23)
            .map(frame -> String.join(separator, new Frame(1, frame).bits().split("")))
            .toList();
    String read = identify(String.join("\n\n", rows)).succeeds();
    assertTrue(read.contains("fits all 9000 frames"), read);
    Programs.Result refused = identify(String.join(separator, rows));
    assertTrue(
        refused.status() == 2 && refused.output().contains("limit of 16384 bytes"),
        refused.output());
  }
}
