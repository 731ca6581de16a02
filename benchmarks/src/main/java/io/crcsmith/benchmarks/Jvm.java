package io.crcsmith.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts this JDK's tools. */
final class Jvm {
  private Jvm() {}

  /**
   * Returns what a tool of this JDK prints, or one with an absolute path, or throws if it fails.
   */
  static String run(String tool, String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, tool(tool));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(tool + " failed: " + output);
    }
    return output;
  }

  /** Returns the jar or folder that a class came from. */
  static Path location(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin").resolve(name).toString();
  }

  /**
   * Returns the {@code java} command that duels run on: the one in {@code bench.java}, or this one.
   */
  static String benchmarked() {
    String given = System.getProperty("bench.java", "");
    return given.isEmpty() ? tool("java") : given;
  }
}
