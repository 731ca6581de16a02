package io.crcsmith.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.CrcModel;
import io.crcsmith.testing.FrameOracle;
import io.crcsmith.testing.Oracle;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StampTest {
  private static final Oracle CRC_32 = Oracle.of(CrcModel.parse("CRC-32"));
  private static final String DIGITS = ":09000000313233343536373839" + "1A\n";
  private static final String END = ":00000001FF\n";

  @TempDir Path folder;

  private Run stamp(String arguments) {
    return Run.of(("stamp " + arguments).replace("~", folder + File.separator).split(" "));
  }

  private byte[] read(String name) throws IOException {
    return Files.readAllBytes(folder.resolve(name));
  }

  /** Writes two runs of bytes with a gap between, from an address, in one of srec_cat's formats. */
  private void image(long base, String format) throws Exception {
    Files.write(folder.resolve("a.bin"), Oracle.bytes(new Random(1), 70_001));
    Tools.in(
        folder,
        "srec_cat a.bin -binary -exclude 0x101 0x333 -offset %d -execution-start-address=%d -o in %s"
            .formatted(base, base + 4, format));
  }

  @ParameterizedTest
  @CsvSource({
    "0x8000000,-intel",
    "0x20000,-intel -address-length=3",
    "0,-motorola",
    "0x8000000,-motorola",
    "0xfff000,-motorola -line-length=46"
  })
  @Tag("slow")
  void agreesWithSrecCat(long base, String format) throws Exception {
    image(base, format);
    String type = format.split(" ")[0];
    for (long at : new long[] {base + 0x1000, base + 0x200, base + 70_000, base + 0x30000}) {
      for (boolean stm32 : new boolean[] {false, true}) {
        String options =
            (stm32 ? "-m CRC-32/MPEG-2 --word-bytes 4 --byte-order little" : "-m CRC-32")
                + " --at "
                + at;
        stamp(options + " ~in --check").fails(1, "belongs");
        stamp(options + " ~in -o ~out").prints();
        stamp(options + " ~out --check").prints(": OK");
        Tools.in(
            folder,
            "srec_cat in %1$s -crop %2$s %3$s -fill 0xff %2$s %3$s %4$s %3$s -crop %3$s %5$s in %1$s -exclude %3$s %5$s -o theirs"
                .formatted(type, base, at, stm32 ? "-STM32" : "-crc32-l-e", at + 4));
        Tools.in(folder, "srec_cmp theirs out " + type);
        Tools.in(
            folder,
            "objcopy -I " + (type.equals("-intel") ? "ihex" : "srec") + " -O srec out copied");
        Tools.in(folder, "srec_cmp theirs copied");
        assertEquals(
            Tools.in(folder, "srec_info in " + type)
                .lines()
                .filter(line -> line.contains("Start"))
                .toList(),
            Tools.in(folder, "srec_info out " + type)
                .lines()
                .filter(line -> line.contains("Start"))
                .toList());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"powerpc", "aarch64_be", "i386", "x86_64"})
  void takesAnElfFileAsObjcopyDoes(String target) throws Exception {
    Files.writeString(
        folder.resolve("a.c"),
        "int data[] = {1, 2, 3}, sum = 7, zeros[9]; const char text[] = \"abcde\"; int _start(void)"
            + " { return data[1]; }\n");
    Files.writeString(
        folder.resolve("a.ld"),
        "SECTIONS { . = 0x8000000; .text : { *(.text*) *(.rodata*) } .data 0x20000000 :"
            + " AT(0x8000400) { *(.data*) } .bss : { *(.bss*) } /DISCARD/ : { *(.eh_frame*) } }\n");
    Tools.in(
        folder,
        "clang --target="
            + target
            + "-linux-gnu -nostdlib -fno-pic -static -fuse-ld=lld -Wl,-T,a.ld,--build-id=none a.c"
            + " -o a.elf");
    byte[] before = read("a.elf");
    stamp("-m CRC-32 ~a.elf --at sum -o ~a.elf").prints("0x08000000:0x0800040c");
    assertTrue(Files.isExecutable(folder.resolve("a.elf")));
    byte[] after = read("a.elf");
    assertTrue(IntStream.range(0, after.length).filter(i -> before[i] != after[i]).count() <= 4);
    Tools.in(
        folder,
        "objcopy -I elf"
            + (target.contains("64") ? 64 : 32)
            + (target.contains("86") ? "-little" : "-big")
            + " -O binary --gap-fill 0xff a.elf a.bin");
    assertArrayEquals(CRC_32.frame(Arrays.copyOf(read("a.bin"), 0x40c), true), read("a.bin"));
    stamp("-m CRC-32 ~a.elf --at sum --range _start:sum --check").prints(": OK");
    stamp("-m CRC-32 ~a.elf --at zeros -o ~b.elf").fails(2, "is not in loaded data");
    stamp("-m CRC-32 ~a.elf --at absent").fails(2, "no symbol is named");
    Files.write(folder.resolve("cut"), Arrays.copyOf(after, after.length - 100));
    stamp("-m CRC-32 ~cut --at sum -o ~b.elf").fails(2, "cut short");
    assertFalse(Files.exists(folder.resolve("b.elf")));
    Run.of("sum", "-m", "CRC-32", folder + "/a.elf").fails(0, "crcsmith stamp");
  }

  @Test
  void coversARangeOfABinaryAsAFrameDoes() throws IOException {
    Random random = new Random(2);
    for (int round = 0; round < 40; round++) {
      Oracle oracle = Oracle.random(random, 25 + random.nextInt(8));
      int word = 1 << random.nextInt(3);
      boolean zeroed = random.nextBoolean();
      FrameOracle layout =
          new FrameOracle(
              oracle,
              3,
              2,
              3 + 4 * random.nextInt(4),
              zeroed,
              "",
              "",
              false,
              0,
              word,
              0,
              0,
              "BIG_ENDIAN");
      byte[] frame = layout.frame(layout.message(random, 20), 0);
      Files.write(folder.resolve("in"), layout.blank(frame));
      Run.of(
              Stream.concat(
                      Stream.of("stamp", "-m", oracle.line()),
                      Stream.of(
                          "%s/in --base 0x100 --at %d --range 0x103:%d --word-bytes %d --byte-order big -o %1$s/out%s"
                              .formatted(
                                  folder,
                                  256 + layout.at(),
                                  254 + frame.length,
                                  word,
                                  zeroed ? " --zeroed" : "")
                              .split(" ")))
                  .toArray(String[]::new))
          .prints();
      assertArrayEquals(frame, read("out"), layout.toString());
    }
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,LF", "UTF-8,CRLF", "UTF-8,CR", "UTF-16LE,CRLF"})
  void changesNothingButTheCrc(String encoding, String ending) throws IOException {
    UnaryOperator<String> written =
        text ->
            "\ufeff\n"
                .concat(text)
                .toLowerCase(Locale.ROOT)
                .replace("\n", ending.replace("CR", "\r").replace("LF", "\n"));
    Files.writeString(
        folder.resolve("in"),
        written.apply(":01000A0000F5 \n\n" + DIGITS + END),
        Charset.forName(encoding));
    stamp("-m CRC-32 ~in --at 9 -o ~in").prints("cbf43926  0x00000000:0x00000009");
    assertEquals(
        written.apply(":01000A0039BC \n\n" + DIGITS + ":0100090026D0\n:02000B00F4CB34\n" + END),
        new String(read("in"), encoding));
  }

  @Test
  void aGapOfGigabytesIsCountedAndNotWritten() throws IOException {
    Files.writeString(folder.resolve("in"), DIGITS + ":02000004FFF00B\n:0100000001FE\n" + END);
    CRC32 jdk = new CRC32();
    jdk.update("123456789".getBytes(US_ASCII));
    byte[] fill = new byte[1 << 20];
    Arrays.fill(fill, (byte) 0xa5);
    for (int part = 0; part < 0xfff; part++) {
      jdk.update(fill, 0, fill.length - (part == 0 ? 9 : 0));
    }
    jdk.update(1);
    stamp("-m CRC-32 ~in --at 0xfff00001 --fill a5 -o ~out")
        .prints("%08x".formatted(jdk.getValue()))
        .fails(0, "the device must read each as a5");
    assertTrue(read("out").length < 200);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          :0100000001FF~:00000001FF | | line 1: the record's checksum is FF, but its bytes give FE
          :0100000001FE~:010001 | | line 2: the record is cut short
          :0100000001FE~ | | cut short after line 1
          :0100000001FE~~:0100000002FD~:00000001FF | | line 1 and line 3 disagree on the byte at 0x00000000
          :0100000001FE~:00000001FF~:0100010002FC | | line 3: a record follows the end
          rubbish~:0100000001FE~:00000001FF | | line 1: "rubbish" is no record
          S104000001FA~S5030002FA | | line 2: the record counts 2 data records
          :0100000001FE~:00000001FF | --word-bytes 4 | 0x00000000:0x00000009 has 9 bytes
          :0100000001FE~:00000001FF | --base 4 | remove --base
          :0100000001FE~:00000001FF | --range 0:4 --zeroed | not inside
          :0100000001FE~:00000001FF | --range 0x100:0x200 | has none of the image
          :0100000001FE~:00000001FF | --range 0:0800 | decimal with no 0 in front
          """)
  void refusesAndWritesNothing(String text, String options, String message) throws IOException {
    Files.writeString(folder.resolve("in"), text.replace('~', '\n'));
    stamp("-m CRC-32 ~in --at 9 -o ~in " + Objects.toString(options, "")).fails(2, message);
    assertEquals(text.replace('~', '\n'), Files.readString(folder.resolve("in")));
    assertEquals(1, folder.toFile().list().length);
  }

  @Test
  void refusesAFilePastTheLimit() throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve("in").toFile(), "rw")) {
      file.setLength((64 << 20) + 1);
    }
    stamp("-m CRC-32 ~in").fails(2, "limit of 64 MiB");
  }
}
