package io.crcsmith.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.crcsmith.testing.Programs;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Other programs, to compare with. A test skips where its tool is not installed. */
final class Tools {
  private Tools() {}

  static byte[] run(String[] command, String file) throws Exception {
    require(command[0]);
    return Programs.run(
            new ProcessBuilder(Stream.concat(Stream.of(command), Stream.of(file)).toList())
                .redirectError(ProcessBuilder.Redirect.DISCARD))
        .succeeds()
        .getBytes(ISO_8859_1);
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
    return Programs.run(folder, List.of(words)).succeeds();
  }

  private static void require(String tool) {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(dir -> new File(dir, tool).canExecute()),
        tool + " is not installed");
  }
}
