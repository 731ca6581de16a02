package io.crcsmith.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.crcsmith.testing.Programs;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JarIT {
  /** The oldest Java that the jar runs on, if the build was told where that is. */
  private static final String JAVA =
      System.getProperty(
          "java17", Path.of(System.getProperty("java.home"), "bin", "java").toString());

  @Test
  void readsAPipeByName() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/bash")));
    Process process =
        new ProcessBuilder(
                "/bin/bash",
                "-c",
                "\"$0\" -jar target/crcsmith.jar identify <(echo 01035000001854C0)",
                JAVA)
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertTrue(output.contains("CRC-16/MODBUS"), output);
  }

  @Test
  void theLauncherWorksThroughALinkAndKeepsArguments(@TempDir Path folder) throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
    Path link =
        Files.createSymbolicLink(
            folder.resolve("a link"), Path.of("../bin/crcsmith").toAbsolutePath());
    ProcessBuilder builder =
        new ProcessBuilder(link.toString(), "sum", "-m", "MODBUS", "--hex", "01 03 00 00 00 0a")
            .directory(folder.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    assertEquals("cdc5  -", Programs.run(builder).succeeds().strip());
  }

  @Test
  void isSmall() throws Exception {
    long bytes = Files.size(Path.of("target/crcsmith.jar"));
    assertTrue(bytes <= 2_500_000, bytes + " bytes");
  }

  @Test
  void carriesTheNoticesOfWhatItBundlesAndIsNoProcessor() throws Exception {
    try (var jar = FileSystems.newFileSystem(Path.of("target/crcsmith.jar"))) {
      Map<String, String> licences =
          Map.of("javapoet", "Apache License", "picocli", "Apache License", "jelf", "MIT License");
      for (Map.Entry<String, String> licence : licences.entrySet()) {
        String notice =
            Files.readString(jar.getPath("META-INF/licenses/" + licence.getKey() + ".txt"));
        assertTrue(notice.contains(licence.getValue()), licence.getKey());
      }
      assertFalse(
          Files.exists(jar.getPath("META-INF/services/javax.annotation.processing.Processor")));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sum -m CRC-32 --text 123456789,0,cbf43926  -",
    "--version,0,crcsmith 1.",
    "list adler,1,crcsmith: no name",
    "sum -m nothing,2,crcsmith: no model"
  })
  void runsAsPackaged(String arguments, int status, String start) throws Exception {
    List<String> command = new ArrayList<>(List.of(JAVA, "-jar", "target/crcsmith.jar"));
    command.addAll(List.of(arguments.split(" ")));
    Programs.Result result = Programs.run(Path.of("."), command);
    assertEquals(status, result.status(), result.output());
    assertTrue(result.output().contains(start), result.output());
  }

  @Test
  void checksAListThatIsLargerThanItsHeap(@TempDir Path folder) throws Exception {
    String file = Files.writeString(folder.resolve("digits"), "123456789").toString();
    Path list =
        Files.writeString(
            folder.resolve("list"),
            ("# " + "x".repeat(100) + "\n").repeat(700_000) + "cbf43926  " + file);
    Process process =
        new ProcessBuilder(
                JAVA,
                "-Xmx32m",
                "-jar",
                "target/crcsmith.jar",
                "sum",
                "-m",
                "CRC-32",
                "-c",
                list.toString())
            .redirectErrorStream(true)
            .start();
    assertEquals(file + ": OK", new String(process.getInputStream().readAllBytes(), UTF_8).strip());
  }
}
