package io.crcsmith.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs other programs for tests, with a time limit, so that one that hangs fails its test. */
public final class Programs {
  /** Several times what the slowest of them, a first Gradle build, takes. */
  private static final Duration LIMIT = Duration.ofMinutes(5);

  private Programs() {}

  /** How a program ended, and all that it printed, a character for each byte. */
  public record Result(List<String> command, int status, String output) {
    /** Returns the output of a program that must have succeeded. */
    public String succeeds() {
      assertEquals(0, status, String.join(" ", command) + "\n" + output);
      return output;
    }
  }

  /** Returns the path of a tool of the JDK that runs the tests. */
  public static String ofThisJdk(String tool) {
    return Path.of(System.getProperty("java.home"), "bin", tool).toString();
  }

  /** Runs a command in a folder, with its errors in its output. */
  public static Result run(Path folder, List<String> command) throws IOException {
    return run(new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true));
  }

  /** Runs a program that has been set up, except for its output. */
  public static Result run(ProcessBuilder builder) throws IOException {
    return run(builder, LIMIT);
  }

  /** Does the same with another time limit. */
  public static Result run(ProcessBuilder builder, Duration limit) throws IOException {
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Path output = Files.createTempFile("output", ".txt");
    try {
      Process process = builder.redirectOutput(output.toFile()).start();
      process.getOutputStream().close();
      if (process.onExit().completeOnTimeout(null, limit.toMillis(), TimeUnit.MILLISECONDS).join()
          == null) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        fail(
            builder.command().get(0)
                + " did not end within "
                + limit.toSeconds()
                + " seconds: "
                + builder.command()
                + "\n"
                + Files.readString(output, ISO_8859_1));
      }
      return new Result(
          builder.command(), process.exitValue(), Files.readString(output, ISO_8859_1));
    } finally {
      Files.deleteIfExists(output);
    }
  }
}
