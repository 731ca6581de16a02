package io.crcsmith.processor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.crcsmith.testing.Programs;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged jars, under real compilers in processes of their own. */
@Tag("slow")
class ToolsIT {
  private static final String RUNTIME = System.getProperty("runtime.jar");
  private static final String PROCESSOR = System.getProperty("processor.jar");
  private static final String BOTH = path(RUNTIME, PROCESSOR);
  private static final String MAIN =
      """
      package app;

      import io.crcsmith.*;

      public class Main {
        @CrcSpec(model = "CRC-16/MODBUS")
        @Detects(bitErrors = 3, messageBits = 2048)
        @Detects(oddErrors = true)
        interface Modbus extends Crc {}

        @CrcSpec(model = "crc-82/darc", strategy = Strategy.NIBBLE_TABLE)
        interface Darc {
          java.math.BigInteger of(byte[] data);
          java.math.BigInteger part(@io.crcsmith.role.End int end, byte[] data, int from);
        }

        @CrcSpec(model = "CRC-32")
        interface Running {
          void update(byte[] data, int offset, int length);

          long getValue();
        }

        private Main() {}

        public static void main(String[] args) {
          byte[] digits = {49, 50, 51, 52, 53, 54, 55, 56, 57};
          System.out.print(Long.toHexString(Main_ModbusImpl.INSTANCE.compute(digits)));
          System.out.print(" " + Main_DarcImpl.INSTANCE.part(9, digits, 0).toString(16));
          Running running = new Main_RunningImpl();
          running.update(digits, 0, 9);
          System.out.print(" " + Long.toHexString(running.getValue()));
        }
      }
      """;
  private static final String CHECKS = "4b37 9ea83f625023801fd612 cbf43926";

  @TempDir Path folder;

  @Test
  void plainJavacIsSilentAndRebuildsOverItsOwnOutput() throws Exception {
    write("app/Main.java", MAIN, UTF_8);
    assertEquals(
        "",
        javac("-Xlint:all", "-Werror", "-cp", RUNTIME, "-processorpath", BOTH, "app/Main.java"));
    assertEquals(CHECKS, runMain());
    Files.delete(folder.resolve("out/app/Main_ModbusImpl.java"));
    Files.delete(folder.resolve("out/app/Main_RunningImpl.java"));
    write("app/Main.java", MAIN.replace("CRC-16/MODBUS", "XMODEM"), UTF_8);
    javac("-cp", path(RUNTIME, "out"), "-processorpath", BOTH, "app/Main.java");
    assertEquals(CHECKS.replace("4b37", "31c3"), runMain());
  }

  @ParameterizedTest
  @CsvSource({"'',false", "requires java.compiler;,true", "requires java.se;,true"})
  void namedModuleGetsGeneratedOnlyIfItCanReadIt(String requires, boolean annotated)
      throws Exception {
    write("app/Main.java", MAIN, UTF_8);
    write("module-info.java", "module app { requires io.crcsmith; " + requires + " }", UTF_8);
    assertEquals(
        "",
        javac(
            "-Xlint:all",
            "-Werror",
            "-p",
            RUNTIME,
            "-processorpath",
            BOTH,
            "module-info.java",
            "app/Main.java"));
    assertEquals(CHECKS, run("java", "-p", path(RUNTIME, "out"), "-m", "app/app.Main"));
    assertEquals(
        annotated,
        Files.readString(folder.resolve("out/app/Main_ModbusImpl.java"))
            .contains("javax.annotation.processing.Generated"));
  }

  @Test
  void theProcessorRunsAsAModule() throws Exception {
    write("app/Main.java", MAIN, UTF_8);
    assertEquals(
        "",
        javac(
            "-Xlint:all",
            "-Werror",
            "-cp",
            RUNTIME,
            "--processor-module-path",
            BOTH,
            "app/Main.java"));
    assertEquals(CHECKS, runMain());
  }

  @Test
  void ecjGeneratesTheSameSourceAsJavac() throws Exception {
    write("app/Main.java", MAIN, UTF_8);
    javac("-cp", RUNTIME, "-processorpath", BOTH, "app/Main.java");
    Path byJavac = Files.move(folder.resolve("out"), folder.resolve("javac"));
    run("java", ecj());
    assertEquals(CHECKS, runMain());
    for (String file :
        List.of(
            "app/Main_ModbusImpl.java", "app/Main_DarcImpl.java", "app/Main_RunningImpl.java")) {
      assertEquals(
          Files.readString(byJavac.resolve(file)),
          Files.readString(folder.resolve("out").resolve(file)));
    }
  }

  @Test
  void ecjShowsOurErrors() throws Exception {
    write(
        "app/Main.java",
        MAIN.replace("2048", "40000").replace("NIBBLE_TABLE", "NIBBLE_TABLE, init = Missing.INIT"),
        UTF_8);
    String output = start("java", ecj()).output();
    assertTrue(
        output.contains("holds up to messageBits = 32751")
            && output.contains("Missing cannot be resolved"),
        output);
    assertFalse(output.contains("could not generate"), output);
  }

  @Test
  void ecjWarnsOfANameUnlessThatIsSuppressed() throws Exception {
    String method = "java.math.BigInteger of(byte[] data);";
    write(
        "app/Main.java",
        MAIN.replace(
            method,
            method
                + " boolean ok(byte[] b, int from, int toIndex); @SuppressWarnings(\"crcsmith\")"
                + " void updateCrc(byte[] b);"),
        UTF_8);
    String output = start("java", ecj()).output();
    assertTrue(output.contains("@End int toIndex"), output);
    assertFalse(output.contains("overwrites"), output);
  }

  @Test
  void aClassThatUsesTheRuntimeIsMarkedForCoverageTools() throws Exception {
    write("app/Main.java", MAIN, UTF_8);
    javac("-cp", RUNTIME, "-processorpath", BOTH, "app/Main.java");
    for (String name : List.of("Main_ModbusImpl", "Main_ModbusImpl$Slices", "Main_RunningImpl")) {
      assertTrue(
          Files.readString(folder.resolve("out/app/" + name + ".class"), ISO_8859_1)
              .contains("Lio/crcsmith/spi/Generated;"),
          name);
    }
  }

  @Test
  void worksBesideLombokAndAutoValue() throws Exception {
    write(
        "app/Main.java",
        MAIN.replace(
            "private Main() {}",
            """
            @lombok.Value static class Frame { int id; }
            @com.google.auto.value.AutoValue abstract static class Sum { abstract long crc(); }
            static Sum sum = new AutoValue_Main_Sum(Main_ModbusImpl.INSTANCE.computeBits(new Frame(1).getId(), 8));
            """),
        UTF_8);
    String lombok = jar("lombok-");
    String autoValue = jar("auto-value-1");
    for (String processors :
        List.of(path(lombok, autoValue, BOTH), path(BOTH, autoValue, lombok))) {
      javac(
          "-cp",
          path(RUNTIME, lombok, jar("auto-value-annotations")),
          "-processorpath",
          processors,
          "app/Main.java");
      assertEquals(CHECKS, runMain());
    }
  }

  @Test
  void worksInATurkishLocaleAndALegacyEncoding() throws Exception {
    write(
        "app/Main.java",
        MAIN.replace("part(", "sa\u011flama(").replace("CRC-16/MODBUS", "crc-16/ibm-sdlc"),
        Charset.forName("ISO-8859-9"));
    javac(
        "-J-Duser.language=tr",
        "-J-Duser.country=TR",
        "-encoding",
        "ISO-8859-9",
        "-Xlint:all",
        "-Werror",
        "-cp",
        RUNTIME,
        "-processorpath",
        BOTH,
        "app/Main.java");
    assertEquals(CHECKS.replace("4b37", "906e"), runMain());
  }

  @Test
  void generatedJavadocPassesDoclint() throws Exception {
    write(
        "app/Pub.java",
        "package app; /** A CRC. */ @io.crcsmith.CrcSpec(model = \"CRC-64/XZ\") public interface"
            + " Pub {}",
        UTF_8);
    assertEquals(
        "",
        javac("-Xdoclint:all/protected", "-cp", RUNTIME, "-processorpath", BOTH, "app/Pub.java"));
  }

  @Test
  void aFirstShortMessageLoadsOnlyCrcFromTheRuntime() throws Exception {
    write(
        "app/Main.java",
        MAIN.replace("{49,", "{0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 49,")
            .replaceAll(".*(DarcImpl|running).*", ""),
        UTF_8);
    javac("-cp", RUNTIME, "-processorpath", BOTH, "app/Main.java");
    String log = run("java", "-Xlog:class+load", "-cp", path(RUNTIME, "out"), "app.Main");
    Set<String> loaded =
        Pattern.compile("] ((?:app|io\\.crcsmith)\\.\\S+)")
            .matcher(log)
            .results()
            .map(match -> match.group(1))
            .collect(Collectors.toSet());
    assertEquals(
        Set.of("app.Main", "app.Main$Modbus", "app.Main_ModbusImpl", "io.crcsmith.Crc"), loaded);
  }

  private String[] ecj() throws IOException {
    Files.createDirectories(folder.resolve("out"));
    return new String[] {
      "-jar",
      jar("ecj-"),
      "-21",
      "-failOnWarning",
      "-d",
      "out",
      "-s",
      "out",
      "-cp",
      RUNTIME,
      "-processorpath",
      BOTH,
      "app/Main.java"
    };
  }

  private String javac(String... arguments) throws Exception {
    return run(
        "javac",
        Stream.concat(
                Stream.of("--release", "21", "-d", "out", "-J-XX:TieredStopAtLevel=1"),
                Stream.of(arguments))
            .toArray(String[]::new));
  }

  private String runMain() throws Exception {
    return run("java", "-cp", path(RUNTIME, "out"), "app.Main");
  }

  private String run(String tool, String... arguments) throws Exception {
    return start(tool, arguments).succeeds();
  }

  private Programs.Result start(String tool, String... arguments) throws Exception {
    return Programs.run(
        folder, Stream.concat(Stream.of(Programs.ofThisJdk(tool)), Stream.of(arguments)).toList());
  }

  private void write(String file, String text, Charset charset) throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    Files.writeString(folder.resolve(file), text, charset);
  }

  private static String jar(String prefix) {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> new File(entry).getName().startsWith(prefix))
        .findFirst()
        .orElseThrow();
  }

  private static String path(String... entries) {
    return String.join(File.pathSeparator, entries);
  }

  /**
   * Only the owner of a confined arena may read it, and the JDK's CRC32 may refuse a shared one.
   */
  @Test
  void sumsTheMemoryOfEveryArena() throws Exception {
    assumeTrue(Runtime.version().feature() >= 22);
    write(
        "Arenas.java",
        """
        import io.crcsmith.*;
        import java.lang.foreign.Arena;
        class Arenas {
          public static void main(String[] args) {
            Crc crc = Crc.of(CrcModel.parse("CRC-32"));
            for (Arena arena : java.util.List.of(Arena.ofConfined(), Arena.ofShared())) {
              var zeros = arena.allocate(16 << 20).asByteBuffer();
              System.out.print(crc.computeParallel(zeros) + " " + zeros.remaining() + " ");
            }
          }
        }
        """,
        UTF_8);
    CRC32 jdk = new CRC32();
    jdk.update(new byte[16 << 20]);
    assertEquals((jdk.getValue() + " 0 ").repeat(2), run("java", "-cp", RUNTIME, "Arenas.java"));
  }
}
