package io.crcsmith.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.crcsmith.CrcModel;
import io.crcsmith.Strategy;
import io.crcsmith.testing.Oracle;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The packaged jars under real JDKs and Gradle. Each is named by a system property, as {@code
 * .ci/run} shows, and a test skips without its tool.
 */
@Tag("slow")
class ToolchainsIT {
  private static final String RUNTIME = jar("runtime");
  private static final String PROCESSOR_PATH = RUNTIME + File.pathSeparator + jar("processor");
  private static final String THIS_JDK = System.getProperty("java.home");

  /** A library's standalone interfaces. The model's name is a constant of another class. */
  private static final Map<String, String> LIBRARY =
      Map.of(
          "Names",
          "/** Names. */ public interface Names { /** A name. */ String MODEL ="
              + " \"CRC-16/MODBUS\"; }",
          "Base",
          "/** A base. */ public interface Base { /**\n"
              + " * Sums.\n"
              + " * @param data bytes\n"
              + " * @return a CRC\n"
              + " */ int of(byte[] data); }",
          "Plain",
          "/** A CRC. */ @io.crcsmith.CrcSpec(model = Names.MODEL, standalone = true, byteOrder"
              + " = io.crcsmith.Endianness.BIG_ENDIAN) @io.crcsmith.Detects(oddErrors = true)"
              + " public interface Plain extends Base {}",
          "Castagnoli",
          "/** A CRC. */ @io.crcsmith.CrcSpec(model = \"CRC-32C\", standalone = true) public"
              + " interface Castagnoli extends Base {}",
          "Running",
          "/** A CRC. */ @io.crcsmith.CrcSpec(model = \"CRC-32\", standalone = true) public"
              + " interface Running extends java.util.zip.Checksum {}");

  private static final String USER =
      """
      public class User {
        public static void main(String[] args) {
          byte[] digits = {49, 50, 51, 52, 53, 54, 55, 56, 57};
          lib.Running running = new lib.RunningImpl();
          running.update(new byte[100_000], 0, 100_000);
          running.reset();
          running.update(digits, 0, 9);
          System.out.printf("%x %x", lib.PlainImpl.INSTANCE.of(digits), running.getValue());
        }
      }
      """;
  private static final String CHECKS = "4b37 cbf43926";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"jdk8", "jdk11"})
  void aStandaloneLibraryLeavesNoTraceInItsUsersBuild(String property) throws Exception {
    String jdk = tool(property);
    writeLibrary("");
    run(
        THIS_JDK,
        "javac --release 8 -d out -cp "
            + RUNTIME
            + " -processorpath "
            + PROCESSOR_PATH
            + sources("lib"));
    write("User.java", USER);
    assertEquals("", run(jdk, "javac -Xlint:all -Werror -cp out -d user User.java"));
    assertEquals(CHECKS, run(jdk, "java -cp out" + File.pathSeparator + "user User"));
    // Java 8 has no CRC32C, and Java 11 has one.
    write(
        "Zeros.java",
        "class Zeros { public static void main(String[] args) {"
            + " System.out.print(lib.CastagnoliImpl.INSTANCE.of(new byte[100000])); } }");
    run(jdk, "javac -cp out -d user Zeros.java");
    String log = run(jdk, "java -verbose:class -cp out" + File.pathSeparator + "user Zeros");
    assertTrue(
        log.contains("" + Oracle.of(CrcModel.parse("CRC-32C")).crc(new byte[100_000]).intValue()));
    assertEquals(property.equals("jdk11"), log.contains("java.util.zip.CRC32C"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"jdk8", "jdk11", "java.home"})
  void committedSourcePassesTheStrictestChecks(String property) throws Exception {
    String jdk = tool(property);
    StringBuilder calls = new StringBuilder();
    for (Strategy strategy : Strategy.values()) {
      for (String model : List.of("CRC-32", "CRC-64/WE")) {
        String name = "lib.C" + model.charAt(4) + strategy;
        Run.ofCommandLine(
                "source --language java --frame \"header=1 hex=true\" -m %s --strategy %s --name %s"
                    .formatted(model, strategy, name),
                "-o",
                folder.toString())
            .prints();
        calls.append(
            "System.out.printf(\"%x \", "
                + name
                + ".compute(java.nio.ByteBuffer.wrap(\"123456789\".getBytes())));");
      }
    }
    write("User.java", "class User { public static void main(String[] args) { " + calls + " } }");
    assertEquals("", run(jdk, "javac -Xlint:all -Werror -d out User.java" + sources("lib")));
    assertEquals("cbf43926 62ec59e3f1a4f00a ".repeat(5), run(jdk, "java -cp out User"));
    assertEquals("", run(jdk, "javadoc -quiet -Xdoclint:all -Xwerror -d doc" + sources("lib")));
  }

  @Test
  void javac17And21AndThisOneGenerateTheSameSource() throws Exception {
    writeLibrary("");
    write(
        "lib/Full.java",
        "package lib; /** A CRC. */ @io.crcsmith.CrcSpec(width = 40, poly = 0x9b1d3a7c55L)"
            + " @io.crcsmith.CrcFrame(blockBytes = 4) public interface Full {}");
    write(
        "lib/Shift.java",
        "package lib; /** A CRC. */ @io.crcsmith.CrcSpec(model = \"CRC-32\", strategy ="
            + " io.crcsmith.Strategy.SHIFT_REGISTER) public interface Shift {}");
    write(
        "User.java", USER.replace("running.getValue()", "lib.ShiftImpl.INSTANCE.compute(digits)"));
    String sources = sources("lib");
    Set<String> outputs = new HashSet<>();
    for (String jdk : List.of(tool("jdk17"), tool("jdk21"), THIS_JDK)) {
      Path out = Files.createTempDirectory(folder, "out");
      assertEquals(
          "",
          run(
              jdk,
              "javac --release 17 -Xlint:all -Werror -d "
                  + out
                  + " -cp "
                  + RUNTIME
                  + " -processorpath "
                  + PROCESSOR_PATH
                  + " User.java"
                  + sources));
      assertEquals(CHECKS, run(jdk, "java -cp " + RUNTIME + File.pathSeparator + out + " User"));
      StringBuilder generated = new StringBuilder();
      for (String name : List.of("Plain", "Running", "Full", "Shift")) {
        generated.append(Files.readString(out.resolve("lib/" + name + "Impl.java")));
      }
      outputs.add(generated.toString());
      if (!jdk.equals(tool("jdk17"))) {
        assertEquals(
            "",
            run(
                jdk,
                "javadoc -quiet -Xdoclint:all -Werror -d doc -cp "
                    + RUNTIME
                    + sources
                    + sources(out + "/lib")));
      }
    }
    assertEquals(1, outputs.size());
  }

  @Test
  void theReadmesGradleLinesRebuildIncrementally() throws Exception {
    String gradle = tool("gradle");
    String lines =
        Files.readString(Path.of("../README.md")).replaceFirst("(?s).*```kotlin\n(.*?)```.*", "$1");
    write("settings.gradle.kts", "rootProject.name = \"app\"");
    // Each build runs for seconds, too short for C2 to repay its work.
    write("gradle.properties", "org.gradle.jvmargs=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    write(
        "build.gradle.kts",
        """
        plugins { java }
        repositories { mavenLocal() }
        dependencies { %s }
        tasks.compileJava { options.compilerArgs.addAll(listOf("-Xlint:all,-processing", "-Werror")) }
        """
            .formatted(lines));
    String sources = "src/main/java/";
    writeLibrary(sources);
    write(sources + "User.java", USER);
    write(sources + "Other.java", "class Other {}");
    assertEquals(CHECKS, buildAndRun(gradle, "Full recompilation"));

    Path untouched = folder.resolve("build/classes/java/main/lib/RunningImpl.class");
    var stamp = Files.getLastModifiedTime(untouched);
    write(sources + "Other.java", "class Other { int changed; }");
    assertEquals(CHECKS, buildAndRun(gradle, "Incremental compilation of 1 classes"));
    write(
        sources + "lib/Names.java",
        "package lib; " + LIBRARY.get("Names").replace("MODBUS", "ARC"));
    assertEquals("bb3d cbf43926", buildAndRun(gradle, "Incremental compilation"));
    write(
        sources + "lib/Base.java",
        "package lib; " + LIBRARY.get("Base").replace("; }", "; int start(); }"));
    assertEquals("bb3d cbf43926", buildAndRun(gradle, "Incremental compilation"));
    assertEquals(stamp, Files.getLastModifiedTime(untouched));
  }

  private String buildAndRun(String gradle, String expectedInLog) throws Exception {
    // The examples module has installed this build's jars there, and not in the user's repository.
    Path repository = Path.of("../examples/target/it-repository").toAbsolutePath();
    String log =
        Tools.in(
            folder,
            "env JAVA_HOME=%s %s --offline --no-daemon --info -g home -Dmaven.repo.local=%s classes"
                .formatted(tool("jdk21"), gradle, repository));
    assertTrue(log.contains(expectedInLog), log);
    return run(THIS_JDK, "java -cp build/classes/java/main User");
  }

  private void writeLibrary(String root) throws IOException {
    for (Map.Entry<String, String> type : LIBRARY.entrySet()) {
      write(root + "lib/" + type.getKey() + ".java", "package lib; " + type.getValue());
    }
  }

  private void write(String file, String text) throws IOException {
    for (String output : List.of("out", "user", "doc")) {
      Files.createDirectories(folder.resolve(output));
    }
    Files.createDirectories(folder.resolve(file).getParent());
    Files.writeString(folder.resolve(file), text);
  }

  private String sources(String directory) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(directory))) {
      return files
          .filter(file -> file.toString().endsWith(".java"))
          .map(file -> " " + file)
          .collect(Collectors.joining());
    }
  }

  private String run(String jdk, String command) throws Exception {
    return Tools.in(folder, "env -u JAVA_TOOL_OPTIONS " + jdk + "/bin/" + command);
  }

  private static String tool(String property) {
    assumeTrue(System.getProperty(property) != null, "-D" + property + " is not given");
    return System.getProperty(property);
  }

  private static String jar(String module) {
    return Path.of(
            "..",
            module,
            "target",
            "crcsmith-" + module + "-" + System.getProperty("crcsmith.version") + ".jar")
        .toAbsolutePath()
        .toString();
  }
}
