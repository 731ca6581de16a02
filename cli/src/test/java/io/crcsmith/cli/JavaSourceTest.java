package io.crcsmith.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.CrcModel;
import io.crcsmith.Strategy;
import io.crcsmith.testing.FrameOracle;
import io.crcsmith.testing.Golden;
import io.crcsmith.testing.Oracle;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Checksum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Java class that {@code source} writes, against the oracles. */
class JavaSourceTest extends JavaSourceFixture {

  @Test
  void equalsTheOracleForEveryStrategy() throws Exception {
    Random random = new Random(1);
    List<FrameOracle> layouts = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      int width = i < 4 ? List.of(1, 31, 32, 64).get(i) : 1 + random.nextInt(64);
      FrameOracle layout =
          FrameOracle.random(
              random, i == 5 ? Oracle.of(CrcModel.parse("CRC-32")) : Oracle.random(random, width));
      source(
              layout.oracle().line(),
              "a.b.C" + i,
              "--frame",
              layout.layout().toString(),
              "--strategy",
              Strategy.values()[i % 5].name())
          .prints();
      layouts.add(layout);
    }
    try (URLClassLoader loader = compile()) {
      for (int i = 0; i < layouts.size(); i++) {
        check(loader.loadClass("a.b.C" + i), layouts.get(i), random);
      }
    }
  }

  private static void check(Class<?> type, FrameOracle layout, Random random) throws Exception {
    Oracle oracle = layout.oracle();
    Class<?> crc = oracle.width() < 32 ? int.class : long.class;
    var compute = type.getMethod("compute", byte[].class, int.class, int.class);
    assertEquals(crc, compute.getReturnType());
    for (int length : new int[] {70_000, 3, 100}) {
      byte[] data = Oracle.bytes(random, length);
      Object whole = type.getMethod("compute", byte[].class).invoke(null, (Object) data);
      assertEquals(oracle.crc(data).longValue(), ((Number) whole).longValue(), layout.toString());
      assertEquals(
          whole,
          type.getMethod("compute", ByteBuffer.class)
              .invoke(null, ByteBuffer.allocateDirect(length).put(0, data)));
      assertEquals(
          whole,
          type.getMethod("extend", crc, byte[].class, int.class, int.class)
              .invoke(null, compute.invoke(null, data, 0, 2), data, 2, length - 2));
      Checksum running = (Checksum) type.getConstructor().newInstance();
      running.update(data);
      running.reset();
      running.update(data[0]);
      running.update(data, 1, length / 2);
      running.update(ByteBuffer.wrap(data).position(1 + length / 2));
      assertEquals(oracle.crc(data).longValue(), running.getValue());
      assertThrows(ArrayIndexOutOfBoundsException.class, () -> running.update(data, 1, length));
    }
    byte[] frame = layout.frame(layout.message(random, 9), -1);
    byte[] sealed = layout.blank(frame);
    var verify = type.getMethod("verify", byte[].class, int.class, int.class);
    assertEquals(Arrays.equals(frame, sealed), verify.invoke(null, sealed, 0, sealed.length));
    type.getMethod("seal", byte[].class, int.class, int.class)
        .invoke(null, sealed, 0, sealed.length);
    assertArrayEquals(frame, sealed, layout.toString());
    assertEquals(true, verify.invoke(null, sealed, 0, sealed.length));
  }

  @Test
  void modbusTakesLittleRoom() throws IOException {
    source("MODBUS", "com.acme.Dev").prints();
    compile().close();
    assertEquals(1, files(".class").size());
    long bytes = Files.size(folder.resolve("com/acme/Dev.class"));
    assertTrue(bytes <= 7000, bytes + " bytes");
  }

  @Test
  void aClassMayHaveTheNameOfOneThatItUses() throws Exception {
    List<String> names =
        List.of(
            "a.Checksum",
            "b.ByteBuffer",
            "c.Integer",
            "d.Slices",
            "e.TABLE",
            "f.Override",
            "g.CRC32",
            "h.Math",
            "Bare");
    names.forEach(name -> source("CRC-32", name, "--strategy", "AUTO").prints());
    try (URLClassLoader loader = compile()) {
      for (String name : names) {
        assertEquals(
            0xcbf43926L,
            loader
                .loadClass(name)
                .getMethod("compute", byte[].class)
                .invoke(null, (Object) "123456789".getBytes(US_ASCII)));
      }
    }
  }

  @Test
  void theCommandInTheJavadocWritesTheSameFile() throws IOException {
    source(
            "width=12 poly=0x80f init=1 name=\"*/ class Injected {} /*\"",
            "a.Dev",
            "--frame",
            "header=1, suffix=\"0x5c\"",
            "--strategy",
            "nibble_table")
        .prints();
    Path file = folder.resolve("a/Dev.java");
    String first = Files.readString(file, US_ASCII);
    assertFalse(first.contains("Injected") || first.contains("io.crcsmith"));
    Files.writeString(file, "// A licence.\r\n" + first.replace("\n", "\r\n"));
    Run.ofJavadoc(first, folder).prints();
    assertEquals("// A licence.\r\n" + first.replace("\n", "\r\n"), Files.readString(file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ArmorChecksum", "JedisCrc16", "RtuCrc"})
  void theCommittedExamplesAreUpToDate(String name) throws IOException {
    String path = "io/crcsmith/examples/replaced/" + name + ".java";
    String committed = Files.readString(Path.of("../examples/src/main/java", path));
    Run.ofJavadoc(committed, folder).prints();
    assertEquals(committed, Files.readString(folder.resolve(path)));
  }

  @Test
  void keepsAFileThatItDidNotWrite() throws IOException {
    source("MODBUS", "Dev").prints();
    String copied = Files.readString(folder.resolve("Dev.java"));
    String command = "crcsmith source --language java -m MODBUS --name Mine -o src/main/java";
    for (String text :
        List.of(
            "class Mine {\n  // TODO: try " + command + "\n}\n",
            "/** Compare with " + command + " */\nclass Mine {}\n",
            "class Other {}\n" + copied.replace("Dev", "Mine"),
            copied,
            "")) {
      Path mine = Files.writeString(folder.resolve("Mine.java"), text);
      source("MODBUS", "Mine").fails(2, "source did not write it");
      assertEquals(text, Files.readString(mine));
    }
  }

  @Test
  void writesNothingForBadInput() throws IOException {
    for (String name :
        List.of(
            "",
            "a..B",
            ".B",
            "a.",
            "a.int.B",
            "a.record",
            "_",
            "9.B",
            "../B",
            "a/B",
            "a.B*/",
            "caf\u00e9",
            "Dev.java",
            "java.util.B",
            "B".repeat(201))) {
      source("MODBUS", name).fails(2, "--name is ");
    }
    source("CRC-82/DARC", "a.B").fails(2, "up to 64");
    source("MODBUS", "a.B", "--frame", "at=1 header=2").fails(2, "header");
    assertEquals(0, folder.toFile().list().length);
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
        Run.identify(frames)
            .out()
            .replaceFirst("(?s).*crcsmith (source --language java .*) -o src/main/java\n", "$1");
    Run.ofCommandLine(command, "-o", folder.toString()).prints();
    try (URLClassLoader loader = compile()) {
      assertEquals(
          true,
          loader
              .loadClass("DeviceCrc")
              .getMethod("verify", byte[].class, int.class, int.class)
              .invoke(null, frames.get(0), 0, frames.get(0).length));
    }
  }

  @Test
  void replacesTheFileOfAnEarlierReleaseAndKeepsItsMembers() throws Exception {
    Path file = Files.createDirectories(folder.resolve("com/acme")).resolve("Dev.java");
    Files.copy(Path.of("src/test/resources/released/1.3.0/Dev.java.txt"), file);
    List<Set<String>> members = new ArrayList<>();
    for (int pass = 0; pass < 2; pass++) {
      try (URLClassLoader loader = compile()) {
        Class<?> type = loader.loadClass("com.acme.Dev");
        check(
            type,
            new FrameOracle(
                Oracle.of(CrcModel.parse("XMODEM")),
                2,
                2,
                -1,
                false,
                "",
                "",
                false,
                0,
                1,
                0,
                0,
                "AUTO"),
            new Random(1));
        members.add(
            Stream.of(
                    type.getMethods(),
                    type.getFields(),
                    type.getConstructors(),
                    type.getInterfaces())
                .flatMap(Stream::of)
                .map(Object::toString)
                .collect(Collectors.toSet()));
      }
      source("XMODEM", "com.acme.Dev", "--frame", "header=2 trailer=2").prints();
    }
    assertEquals(members.get(0), members.get(1));
  }

  @Test
  void recognisesItsFileAfterAFormatterHasRewrappedIt() throws IOException {
    source("XMODEM", "a.Dev").prints();
    Path file = folder.resolve("a/Dev.java");
    String first = Files.readString(file);
    String licence = "/*\n * A licence.\n */\n\n";
    Files.writeString(
        file, licence + first.replace(" --", "\n\t * --").replace("--name ", "--name\n * "));
    source("XMODEM", "a.Dev").prints();
    assertEquals(licence + first, Files.readString(file));
  }

  @Test
  void readsAsReviewed() throws IOException {
    source("XMODEM", "com.acme.Crc16", "--frame", "header=2").prints();
    Golden.assertMatches("Crc16", Files.readString(folder.resolve("com/acme/Crc16.java")));
  }
}
