package io.crcsmith.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** Other programs, to compare with. A test skips where its tool is not installed. */
final class Tools {
  private Tools() {}

  static byte[] run(String[] command, String file) throws Exception {
    require(command[0]);
    Process process =
        new ProcessBuilder(Stream.concat(Stream.of(command), Stream.of(file)).toList()).start();
    byte[] output = process.getInputStream().readAllBytes();
    assertEquals(0, process.waitFor());
    return output;
  }

  /**
   * Runs a command line without quotes in a folder, and returns all that it prints. It must
   * succeed.
   */
  static String in(Path folder, String command) throws Exception {
    String[] words = command.strip().split(" +");
    if (!words[0].startsWith("./")) {
      require(words[0]);
    }
    Process process =
        new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    assertEquals(0, process.waitFor(), command + "\n" + output);
    return output;
  }

  private static void require(String tool) {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(dir -> new File(dir, tool).canExecute()),
        tool + " is not installed");
  }
}
