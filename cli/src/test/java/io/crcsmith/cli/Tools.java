package io.crcsmith.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.Arrays;
import java.util.stream.Stream;

/** Other programs, to compare with. A test skips where its tool is not installed. */
final class Tools {
  private Tools() {}

  static byte[] run(String[] command, String file) throws Exception {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(dir -> new File(dir, command[0]).canExecute()),
        command[0] + " is not installed");
    Process process =
        new ProcessBuilder(Stream.concat(Stream.of(command), Stream.of(file)).toList()).start();
    byte[] output = process.getInputStream().readAllBytes();
    assertEquals(0, process.waitFor());
    return output;
  }
}
