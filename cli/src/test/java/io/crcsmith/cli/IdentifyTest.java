package io.crcsmith.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Catalogue;
import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.testing.Oracle;
import io.crcsmith.testing.Reference;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentifyTest {
  private static final Oracle MODBUS = Oracle.of(CrcModel.parse("MODBUS"));
  private static final Oracle OWN =
      Oracle.of(CrcModel.parse("width=16 poly=0x2f15 init=0xffff xorout=0xffff"));

  /** Rules out a header and a trailer. {@link IdentifyOddsTest} covers the search for them. */
  private static final String[] WHOLE_FRAME = {"--header", "0", "--trailer", "0"};

  private static List<byte[]> frames(Oracle oracle, boolean littleEndian, int... lengths) {
    Random random = new Random(1);
    return Arrays.stream(lengths)
        .mapToObj(length -> oracle.frame(Oracle.bytes(random, length), littleEndian))
        .collect(Collectors.toList());
  }

  @Test
  @Tag("slow")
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
  @Tag("slow")
  void findsEveryCatalogueModel() {
    for (CrcModel model : Catalogue.models()) {
      Run.identify(frames(Oracle.of(model), model.refOut(), 3, 4, 5, 9, 9, 20, 31, 40), WHOLE_FRAME)
          .prints(model.toString());
    }
  }

  /** Every printed spec is compiled, and must give the frames that it was not shown. */
  @Test
  @Tag("processor")
  @Tag("slow")
  void recoversRandomModelsOfEveryWidth(@TempDir Path folder) throws Exception {
    Random random = new Random(7);
    List<Run> runs = new ArrayList<>();
    List<Function<byte[], byte[]>> devices = new ArrayList<>();
    for (int width = 3; width <= 64; width++) {
      Oracle oracle = Oracle.random(random, width);
      boolean littleEndian = random.nextBoolean();
      IntStream lengths =
          width % 2 == 0
              ? IntStream.of(6, 6, 6, 7, 7, 12, 12, 20, 9, 9, 9, 8)
              : IntStream.of(4, 5, 8, 11, 17, 23, 30, 64, 6, 7, 9, 10);
      devices.add(message -> oracle.frame(message, littleEndian));
      runs.add(
          Run.identify(
              lengths
                  .mapToObj(length -> oracle.frame(Oracle.bytes(random, length), littleEndian))
                  .toList(),
              WHOLE_FRAME));
    }
    List<Crc> crcs = Specs.compile(runs, folder);
    for (int i = 0; i < devices.size(); i++) {
      for (int length : new int[] {0, 1, 2, 13, 100}) {
        byte[] message = Oracle.bytes(random, length);
        assertArrayEquals(
            devices.get(i).apply(message), crcs.get(i).append(message), runs.get(i).out());
      }
    }
  }

  /** The CRC follows a star that it does not cover. */
  @Test
  @Tag("processor")
  void printsALayoutThatLeavesOutAGapBeforeTheCrc(@TempDir Path folder) throws Exception {
    List<String> lines =
        Stream.of("TEMP,21", "HUM,40,1", "WIND,7,NW", "RAIN,0")
            .map(text -> "$%s*%04x".formatted(text, MODBUS.crc(text.getBytes(US_ASCII))))
            .toList();
    Crc crc =
        Specs.compile(
                List.of(
                    Run.identify(String.join("\n", lines))
                        .prints("CRC-16/MODBUS", "just before it")),
                folder)
            .get(0);
    lines.forEach(
        line ->
            assertTrue(
                crc.verify(line.getBytes(US_ASCII))
                    && !crc.verify(line.replace(',', ';').getBytes(US_ASCII))));
  }

  @ParameterizedTest
  @CsvSource({
    "CRC-32,256,%#x",
    "XMODEM,256,%d",
    "CRC-7/MMC,256,%#x",
    "CRC-8/MAXIM,256,%d",
    "KERMIT,16,%04X"
  })
  void readsALookUpTable(String name, int size, String format) {
    CrcModel model = CrcModel.parse(name);
    Oracle bare =
        new Oracle(
            model.width(),
            model.poly(),
            BigInteger.ZERO,
            model.refIn(),
            model.refOut(),
            BigInteger.ZERO);
    String entries =
        IntStream.range(0, size)
            .mapToObj(
                i -> format.formatted(bare.crcOfBits(new byte[] {(byte) i}, size == 16 ? 4 : 8)))
            .collect(Collectors.joining(", "));
    Run.identify("const uint32_t table_8[" + size + "] = { /* 0 */ " + entries + " };")
        .prints("it is " + model.name().orElseThrow());
  }

  @Test
  @Tag("slow")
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
              "low byte first, before the last byte; it leaves out the first 2");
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
  @Tag("slow")
  void saysWhatTheFramesLeaveOpen() {

    Run.identify(frames(Oracle.of(CrcModel.parse("CRC-8")), false, 5))
        .prints("CRC-8/SMBUS", "This may be chance");
    Run.identify("000000\n00000000\n0000000000").fails(1, "no CRC fits");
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
    Run.identify(frames(OWN, false, 16, 17), WHOLE_FRAME).fails(1, "three frames of one length");
  }

  @Test
  @Tag("slow")
  void findsNothingInNoiseAndPointsAtADamagedFrame() {
    Random random = new Random(3);
    Run.identify(Stream.generate(() -> Oracle.bytes(random, 20)).limit(8).toList())
        .fails(1, "no CRC fits most of the 8 frames");
    List<byte[]> frames = frames(MODBUS, true, 9, 9, 9, 9, 9, 9);
    frames.get(3)[6] ^= 1;
    Run.identify(frames).prints("CRC-16/MODBUS", "fits 5 of the 6 frames", "does not fit line 4:");
  }

  @Test
  @Tag("slow")
  void saysWhenTheConstantsRestOnOneFrame() {
    Oracle odd = Oracle.of(CrcModel.parse("width=16 poly=0x2f15 init=0x1234 xorout=0x4321"));
    List<byte[]> frames = frames(odd, false, 8, 8, 8, 8, 11, 8, 8, 8, 8, 8);
    frames.get(4)[2] ^= 0x51;
    Run.identify(frames).prints("poly=0x2f15", "rest on line 5 alone");

    // With a sound frame beside the damaged one, nothing says which is which.
    frames.addAll(frames(odd, false, 5));
    Run.identify(frames).prints("fits 10 of the 11 frames", "may be chance");

    for (List<byte[]> tested :
        List.of(
            frames(odd, false, 8, 8, 8, 8, 9, 8, 8, 9),
            frames(OWN, false, 8, 8, 8, 8, 9, 8, 8, 8))) {
      String out = Run.identify(tested).prints("1 model fits all 8 frames").out();
      assertFalse(out.contains("alone") || out.contains("chance"), out);
    }
  }

  @Test
  void saysWhenAnIdRestsOnOneFrame() {
    Oracle autosar = Oracle.of(CrcModel.parse("CRC-8/AUTOSAR"));
    Random random = new Random(5);
    byte[] ids = Oracle.bytes(random, 16);
    List<byte[]> frames = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      byte[] covered = Oracle.bytes(random, 8);
      covered[0] = (byte) (i % 16);
      covered[7] = ids[i % 16];
      frames.add(
          ByteBuffer.allocate(8).put(autosar.crc(covered).byteValue()).put(covered, 0, 7).array());
    }
    Run.identify(frames).prints("CRC-8/AUTOSAR", "wrong if that is damaged: lines 15, 16.");
  }

  /** Each block's last byte is the XOR of the two before it, but only as a constant or a copy. */
  @Test
  @Tag("slow")
  void weighsEachBlockByItself() {
    Random random = new Random(4);
    List<byte[]> frames = new ArrayList<>();
    for (int i = 0; i < 19; i++) {
      byte first = (byte) random.nextInt();
      byte second = (byte) random.nextInt();
      frames.add(new byte[] {first, first, 0, second, 0, second});
    }
    for (String split : List.of("line", "paragraph")) {
      Run.identify(frames, "--input", "hex", "--split", split, "--header", "0", "--trailer", "0")
          .fails(1, "no CRC fits");
    }
  }

  /** Shifted by some bits, a byte is parts of two, and each part may be a copy of another byte. */
  @Test
  @Tag("slow")
  void takesNoShiftedCopyForACheck() {
    List<byte[]> frames = new ArrayList<>();
    for (int i = 0; i < 21; i++) {
      int counter = 0xf0 | i % 16;
      frames.add(
          new byte[] {-1, (byte) counter, (byte) (counter ^ 0xeb), -38, -100, (byte) (i - 1)});
    }
    assertFalse(Run.identify(frames).isConfident());
  }

  @Test
  @Tag("slow")
  void takesNoSyncWordForACrc() {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < 9; i++) {
      rows.append("10".repeat(10 + i)).append("1101001110010001").append("0".repeat(14));
      random.ints(34, 0, 2).forEach(rows::append);
      rows.append('\n');
    }
    assertFalse(Run.identify(rows.toString()).isConfident());
  }

  /** The doubled byte moves a counter into a column that was constant. */
  @Test
  @Tag("slow")
  void takesNoSlippedColumnForACheck() {
    Random random = new Random(1);
    List<byte[]> frames = new ArrayList<>();
    for (int i = 0; i < 21; i++) {
      frames.add(
          new byte[] {
            (byte) i, -42, 0, 0, (byte) (i % 16), 0, -1, (byte) (32 + random.nextInt(200))
          });
    }
    assertFalse(Run.identify(Wire.DOUBLED.capture(frames, random)).isConfident());
  }
}
