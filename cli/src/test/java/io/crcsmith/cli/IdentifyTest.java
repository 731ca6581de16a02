package io.crcsmith.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Catalogue;
import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.testing.Oracle;
import io.crcsmith.testing.Reference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IdentifyTest {
  private static final Oracle MODBUS = Oracle.of(CrcModel.parse("MODBUS"));
  private static final Oracle OWN =
      Oracle.of(CrcModel.parse("width=16 poly=0x2f15 init=0xffff xorout=0xffff"));

  private static List<byte[]> frames(Oracle oracle, boolean littleEndian, int... lengths) {
    Random random = new Random(1);
    return Arrays.stream(lengths)
        .mapToObj(length -> oracle.frame(Oracle.bytes(random, length), littleEndian))
        .collect(Collectors.toList());
  }

  @Test
  void findsEveryModelWithThreePublishedCodewords() {
    Map<String, List<String>> byModel =
        Reference.rows("codewords.tsv").stream()
            .filter(row -> row.get("layout").startsWith("bytes"))
            .collect(
                Collectors.groupingBy(
                    row -> row.get("model"),
                    Collectors.mapping(row -> row.get("codeword"), Collectors.toList())));
    byModel.values().removeIf(codewords -> codewords.size() < 3);
    assertTrue(byModel.size() > 20);
    byModel.forEach(
        (model, codewords) ->
            Run.identify(String.join("\n", codewords)).prints("@CrcSpec(model = \"" + model + '"'));
  }

  @Test
  void findsEveryCatalogueModel() {
    for (CrcModel model : Catalogue.models()) {
      Run.identify(frames(Oracle.of(model), model.refOut(), 3, 4, 5, 9, 9, 20, 31, 40))
          .prints(model.toString());
    }
  }

  /** Every printed spec is compiled, and must give the frames that it was not shown. */
  @Tag("processor")
  @Test
  void recoversTwoHundredRandomModels(@TempDir Path folder) throws Exception {
    Random random = new Random(7);
    StringBuilder source = new StringBuilder("import io.crcsmith.*; public class Found {\n");
    List<Function<byte[], byte[]>> devices = new ArrayList<>();
    int askedForMore = 0;
    for (int i = 0; i < 200; i++) {
      Oracle oracle = Oracle.random(random, 3 + i % 62);
      boolean littleEndian = random.nextBoolean();
      int[] lengths =
          i % 2 == 0
              ? new int[] {6, 6, 6, 7, 7, 12, 12, 20}
              : new int[] {4, 5, 8, 11, 17, 23, 30, 64};
      Function<Integer, byte[]> device =
          length -> oracle.frame(Oracle.bytes(random, length), littleEndian);
      List<byte[]> frames = Arrays.stream(lengths).boxed().map(device).collect(Collectors.toList());
      Run run = Run.identify(frames).prints("@CrcSpec");
      // Now and then a CRC's top bit is 0 in all eight frames, and the output asks for more.
      if (run.out().contains("A few more frames would settle it")) {
        askedForMore++;
        Stream.of(9, 10, 14, 15, 16, 18, 19, 21).map(device).forEach(frames::add);
        run = Run.identify(frames).prints("1 model fits");
      }
      for (String line :
          run.out().lines().filter(text -> text.startsWith("  @CrcSpec(")).toList()) {
        source
            .append(line.replace(")", ", strategy = Strategy.NIBBLE_TABLE)"))
            .append(" public interface M")
            .append(devices.size())
            .append(" extends Crc {}\n");
        devices.add(message -> oracle.frame(message, littleEndian));
      }
    }
    assertTrue(askedForMore <= 4, askedForMore + " needed more than eight frames");
    Path file = Files.writeString(folder.resolve("Found.java"), source + "}");
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-proc:full",
                "-Werror",
                "-d",
                folder.toString(),
                file.toString()));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      for (int i = 0; i < devices.size(); i++) {
        Crc crc = (Crc) loader.loadClass("Found_M" + i + "Impl").getField("INSTANCE").get(null);
        for (int length : new int[] {0, 1, 2, 13, 100}) {
          byte[] message = Oracle.bytes(random, length);
          assertArrayEquals(
              devices.get(i).apply(message), crc.append(message), crc.model().toString());
        }
      }
    }
  }

  @Test
  void skipsAHeaderAndATrailer() {
    for (Oracle oracle : List.of(MODBUS, OWN)) {
      Random random = new Random(2);
      List<byte[]> frames = frames(oracle, true, 4, 4, 5, 6, 7, 7, 9, 12);
      frames.replaceAll(
          frame ->
              ByteBuffer.allocate(frame.length + 3)
                  .put(Oracle.bytes(random, 2))
                  .put(frame)
                  .put((byte) 0x7e)
                  .array());
      Run.identify(frames)
          .prints(
              oracle.model().toString(),
              "low byte first, before the last 1 byte(s); it leaves out the first 2");
      Run.identify(frames, "--header", "0").fails(1, "no CRC fits");
    }
  }

  @Test
  void recoversAGeneratorWithoutAPlusOneTerm() {
    Run.identify(
            frames(
                Oracle.of(CrcModel.parse("width=16 poly=0x8408 init=0xffff")),
                false,
                3,
                4,
                4,
                5,
                6,
                8,
                8,
                9))
        .prints("poly = 0x8408, init = 0xffff");
  }

  @Test
  void saysWhatTheFramesLeaveOpen() {

    Run.identify(frames(Oracle.of(CrcModel.parse("CRC-8")), false, 5))
        .prints("CRC-8/SMBUS", "This may be chance");
    Run.identify("000000\n00000000\n0000000000").prints("This may be chance");
    Run.identify(frames(OWN, false, 6, 6, 6, 6, 6))
        .prints(
            OWN.model().toString(),
            "cannot tell init and xorOut apart",
            "A frame of 9 bytes would settle it");
    assertFalse(
        Run.identify(frames(OWN, false, 6, 6, 6, 7, 7, 9))
            .prints("1 model fits")
            .out()
            .matches("(?s).*(chance|apart).*"));
    Run.identify(frames(OWN, false, 16, 17), "--header", "0", "--trailer", "0")
        .fails(1, "three frames of one length");
  }

  @Test
  void findsNothingInNoiseAndPointsAtADamagedFrame() {
    Random random = new Random(3);
    Run.identify(Stream.generate(() -> Oracle.bytes(random, 20)).limit(8).toList())
        .fails(1, "no CRC fits all 8 frames");
    List<byte[]> frames = frames(MODBUS, true, 9, 9, 9, 9, 9, 9);
    frames.get(3)[6] ^= 1;
    Run.identify(frames).fails(1, "CRC-16/MODBUS fits 5 of them; check or remove line 4.");
  }
}
