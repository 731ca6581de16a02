package io.crcsmith.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.CrcModel;
import io.crcsmith.testing.FrameOracle;
import io.crcsmith.testing.Oracle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The C that {@code source} writes, against the oracles, on this machine and on two others. */
class SourceTest {
  private static final List<String> STRATEGIES =
      List.of("SHIFT_REGISTER", "NIBBLE_TABLE", "BYTE_TABLE", "SLICING_TABLE");
  private static final String STRICT = " -std=c99 -pedantic -Wall -Wextra -Wconversion -Werror ";
  private static final String AVR = "avr-gcc -mmcu=atmega328p -Os ";

  @TempDir Path folder;

  @BeforeEach
  void copyDrivers() throws IOException {
    try (var drivers = Files.newDirectoryStream(Path.of("src/test/resources/device"))) {
      for (Path driver : drivers) {
        Files.copy(driver, folder.resolve(driver.getFileName()));
      }
    }
  }

  private Run source(String model, String frame, String strategy, String name) {
    return Run.of(
        "source",
        "-m",
        model,
        "--frame",
        frame,
        "--strategy",
        strategy,
        "--name",
        name,
        "-o",
        folder.toString());
  }

  /** Writes some random CRCs and {@code checks.c}, and returns the names of their source files. */
  private String generate(int first, int count) throws IOException {
    StringBuilder includes = new StringBuilder();
    StringBuilder checks = new StringBuilder();
    for (int i = first; i < first + count; i++) {
      Random random = new Random(new SplittableRandom(i).nextLong());
      FrameOracle layout =
          FrameOracle.random(
              random, Oracle.random(random, i % 5 == 0 ? 8 << i / 5 % 4 : 1 + random.nextInt(64)));
      source(layout.oracle().line(), layout.layout().toString(), STRATEGIES.get(i % 4), "c" + i)
          .prints();
      includes.append("#include \"c" + i + ".h\"\n");
      checks.append(checks(layout, random).replace("@", "c" + i));
    }
    Files.writeString(
        folder.resolve("checks.c"),
        includes
            + """
            static bool same(const uint8_t *a, const uint8_t *b, size_t n) {
              while (n != 0 && a[n - 1] == b[n - 1]) n--;
              return n == 0;
            }
            #define CHECK(what) if (!(what)) return 1 + __LINE__ % 250
            int checks(void) {
            """
            + checks
            + "return 0;\n}\n");
    return IntStream.range(first, first + count)
        .mapToObj(i -> "c" + i + ".c")
        .collect(Collectors.joining(" ", " ", " "));
  }

  private static String checks(FrameOracle layout, Random random) {
    Oracle oracle = layout.oracle();
    byte[] message = layout.message(random, 5 + random.nextInt(6));
    byte[] frame = layout.frame(message, -1);
    List<Integer> guarded = layout.guardedBits(message);
    // The low bit of a byte is never only the case of a hex digit.
    int bit =
        layout.hex()
            ? guarded.get(random.nextInt(guarded.size())) / 8 * 8 + (oracle.refIn() ? 0 : 7)
            : guarded.get(random.nextInt(guarded.size()));
    Set<Integer> lengths =
        IntStream.range(0, 40)
            .mapToObj(words -> layout.frame(layout.message(random, words), 0).length)
            .collect(Collectors.toSet());
    String possible =
        IntStream.range(0, 40)
            .mapToObj(length -> lengths.contains(length) ? "1" : "0")
            .collect(Collectors.joining());
    return """
    { static uint8_t good[] = %s, blank[] = %s, bad[] = %s, any[40];
      CHECK(@_compute(good, sizeof good) == 0x%xu && @_compute(0, 0) == 0x%xu);
      CHECK(@_extend(@_compute(good, 3), good + 3, sizeof good - 3) == @_compute(good, sizeof good));
      CHECK(@_verify(good, sizeof good) && !@_verify(bad, sizeof bad));
      CHECK(@_seal(blank, sizeof blank) && same(blank, good, sizeof good));
      for (size_t n = 0; n < 40; n++) {
        bool fits = "%s"[n] == '1';
        CHECK(@_seal(any + 40 - n, n) == fits && @_verify(any + 40 - n, n) == fits);
      }
    }
    """
        .formatted(
            array(frame),
            array(layout.blank(frame)),
            array(layout.flip(frame, List.of(bit))),
            oracle.crc(frame),
            oracle.crc(new byte[0]),
            possible);
  }

  private static String array(byte[] bytes) {
    return "{" + HexFormat.ofDelimiter(",").withPrefix("0x").formatHex(bytes) + "}";
  }

  @Test
  void aFewEqualTheOracle() throws Exception {
    Tools.in(folder, "cc" + STRICT + generate(0, 8) + "checks.c host.c -o host");
    Tools.in(folder, "./host");
  }

  @ParameterizedTest
  @Tag("slow")
  @ValueSource(strings = {"gcc", "clang"})
  void manyAreCleanAndEqualTheOracleUnderSanitizers(String compiler) throws Exception {
    String sources = generate(compiler.length() * 1000, 120);
    Tools.in(folder, compiler + STRICT + "-O2 -c" + sources);
    Tools.in(
        folder,
        compiler
            + " -std=c99 -fsanitize=address,undefined -fno-sanitize-recover=all"
            + sources
            + "checks.c host.c -o host");
    Tools.in(folder, "env ASAN_OPTIONS=detect_leaks=0 setarch -R ./host");
  }

  @Test
  @Tag("slow")
  void runOnABigEndianTarget() throws Exception {
    Tools.in(
        folder,
        "clang --target=powerpc-linux-gnu -ffreestanding -nostdlib -static -fuse-ld=lld -O1"
            + STRICT
            + generate(200, 40)
            + "checks.c powerpc.c -o big");
    Tools.in(folder, "qemu-ppc big");
  }

  @Test
  @Tag("slow")
  void runOnAnAvr() throws Exception {
    for (int i = 300; i < 340; i++) {
      Tools.in(folder, AVR + STRICT + "-c" + generate(i, 1));
      assertEquals(0, onAvr("c" + i + ".o checks.c"), "CRC " + i);
    }
  }

  /** Other data pushes each table to the 64 KiB boundary, across it, or beyond it. */
  @Test
  @Tag("slow")
  void runOnAnAvrWithTablesAnywhereInFlash() throws Exception {
    int[] paddings = {0, 64_700, 65_100, 70_000, 130_500};
    for (int i = 400; i < 420; i++) {
      Files.writeString(
          folder.resolve("pad.s"),
          ".section .progmem.data,\"a\"\n.space " + paddings[i % paddings.length] + "\n");
      String compiler = "avr-gcc -mmcu=atmega2560 " + (i % 3 == 0 ? "-O0 " : "-Os ");
      Tools.in(folder, compiler + STRICT + "-c" + generate(i, 1));
      Tools.in(folder, compiler + "-std=gnu99 pad.s c" + i + ".o avr.c checks.c -o avr.elf");
      assertEquals(0, simulate("atmega2560"), "CRC " + i);
    }
  }

  /** The simulator counts cycles exactly. This prints the table in the manual. */
  @Test
  @Tag("slow")
  void aByteTableOnAnAvrBeatsItsLibraryAndTakesNoRam() throws Exception {
    source("MODBUS", "", "BYTE_TABLE", "crc").prints();
    int library = measure("_crc16_update", "libc");
    for (String model : List.of("MODBUS", "XMODEM", "CRC-8", "CRC-32")) {
      for (String strategy : STRATEGIES) {
        source(model, "", strategy, "crc").prints();
        int cycles = measure(model + " " + strategy, "crc");
        assertTrue(
            model.equals("CRC-32") || !strategy.equals("BYTE_TABLE") || cycles <= library,
            cycles + " against " + library);
      }
    }
  }

  private int measure(String what, String file) throws Exception {
    Tools.in(folder, AVR + "-std=c99 -ffunction-sections -c " + file + ".c");
    Tools.in(
        folder, AVR + "-nostartfiles -Wl,--gc-sections,-e,crc_compute " + file + ".o -o alone");
    String[] sizes =
        Tools.in(folder, "avr-size alone").lines().toList().get(1).strip().split("\\s+");
    assertEquals(List.of("0", "0"), List.of(sizes[1], sizes[2]), what + " takes RAM");
    int cycles = onAvr(file + ".o cycles.c");
    System.out.printf(
        Locale.ROOT, "AVR: %s, %s bytes, %.1f cycles a byte%n", what, sizes[0], cycles / 256.0);
    return cycles;
  }

  private int onAvr(String inputs) throws Exception {
    Tools.in(folder, AVR + "-std=gnu99 avr.c " + inputs + " -o avr.elf");
    return simulate("atmega328p");
  }

  private int simulate(String chip) throws Exception {
    Matcher result =
        Pattern.compile("result=(\\d+)")
            .matcher(Tools.in(folder, "timeout 60 simavr -m " + chip + " -f 16000000 avr.elf"));
    assertTrue(result.find());
    return Integer.parseInt(result.group(1));
  }

  @Test
  void theHeaderWorksFromCpp() throws Exception {
    source("MODBUS", "", "BYTE_TABLE", "crc").prints();
    Files.writeString(
        folder.resolve("main.cpp"),
        "#include \"crc.h\"\nint main() { return crc_compute(\"123456789\", 9) != 0x4b37; }\n");
    Tools.in(folder, "clang -Wall -Werror crc.c main.cpp -o main");
    Tools.in(folder, "./main");
  }

  @Test
  void replacesOnlyItsOwnFiles() throws IOException {
    for (String file : List.of("crc.c", "crc.h")) {
      Files.copy(Path.of("src/test/resources/released/1.2.0", file + ".txt"), folder.resolve(file));
    }
    source("XMODEM", "", "BYTE_TABLE", "crc").prints();
    assertTrue(Files.readString(folder.resolve("crc.h")).contains("XMODEM"));
    for (String ending : List.of(".c", ".h")) {
      Path mine = Files.writeString(folder.resolve("mine" + ending), "int mine;");
      source("XMODEM", "", "BYTE_TABLE", "mine").fails(2, "source did not write it");
      assertEquals("int mine;", Files.readString(mine));
      Files.delete(mine);
      assertFalse(Files.exists(folder.resolve("mine.c")) || Files.exists(folder.resolve("mine.h")));
    }
  }

  @Test
  void holdsNoTextOfTheUsers() throws IOException {
    source("width=9 poly=0x33 name=\"*/ int injected; /*\"", "", "BYTE_TABLE", "crc").prints();
    assertFalse(Files.readString(folder.resolve("crc.c")).contains("injected"));
    for (String name : List.of("9lives", "a-b", "../up", "int", "stdint", "", "caf\u00e9")) {
      source("MODBUS", "", "BYTE_TABLE", name).fails(2, "give a C identifier");
    }
    source("MODBUS", "", "AUTO", "crc").fails(2, "for Java only");
    source("CRC-82/DARC", "", "BYTE_TABLE", "crc").fails(2, "up to 64");
    source("MODBUS", "at=1 header=2", "BYTE_TABLE", "crc").fails(2, "inside the header");
  }

  @Test
  void identifyGivesACommandThatWritesTheSameCrc() throws Exception {
    Oracle odd = Oracle.of(CrcModel.parse("width=16 poly=0x2f15 init=0xffff"));
    Random random = new Random(1);
    List<byte[]> frames =
        IntStream.range(0, 8)
            .mapToObj(i -> odd.frame(Oracle.bytes(random, 4 + i / 2), true))
            .toList();
    String command =
        Run.identify(frames).out().replaceFirst("(?s).*crcsmith (source -m .*) -o \\.\n.*", "$1");
    Run.ofCommandLine(command, "-o", folder.toString()).prints();
    Files.writeString(
        folder.resolve("checks.c"),
        "#include \"device_crc.h\"\nint checks(void) { uint8_t f[] = "
            + array(frames.get(0))
            + "; return !device_crc_verify(f, sizeof f); }\n");
    Tools.in(folder, "cc device_crc.c checks.c host.c -o host");
    Tools.in(folder, "./host");
  }

  @Test
  @Tag("slow")
  void runOnAnAvrWhenClangCompilesThem() throws Exception {
    for (int i = 500; i < 540; i++) {
      Tools.in(
          folder,
          "clang-19 --target=avr -mmcu=atmega328p -Os -ffreestanding "
              + STRICT
              + "-c"
              + generate(i, 1));
      assertEquals(0, onAvr("c" + i + ".o checks.c"), "CRC " + i);
    }
  }

  @Test
  void keepsAHandWrittenFileThatQuotesTheCommandAndALicenceAboveItsOwn(@TempDir Path other)
      throws IOException {
    String[] command = {"source", "-m", "MODBUS", "--name", "crc", "-o", other.toString()};
    String mine =
        "/*\n"
            + " * Generated by:\n"
            + " * crcsmith source -m MODBUS --name crc -o .\n"
            + " * and then rewritten.\n"
            + " */\n"
            + "int mine;\n";
    Path file = Files.writeString(other.resolve("crc.c"), mine);
    Run.of(command).fails(2, "source did not write it");
    assertEquals(mine, Files.readString(file));

    Files.delete(file);
    Run.of(command).prints();
    String licensed = "/* A licence. */\n" + Files.readString(file);
    Files.writeString(file, licensed);
    Run.of(command).prints();
    assertEquals(licensed, Files.readString(file));
  }
}
