package io.crcsmith.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Starts programs, since each JVM chooses its kernel once. */
final class Jvms {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final String PATH = System.getProperty("java.class.path");

  record Result(int exit, String output) {}

  private Jvms() {}

  /** Returns this JVM, the one in {@code -Djava17}, and that of the JDK in {@code -Djdk21}. */
  static Stream<String> javas() {
    String jdk21 = System.getProperty("jdk21", "");
    return Stream.of(
            JAVA, System.getProperty("java17", JAVA), jdk21.isEmpty() ? JAVA : jdk21 + "/bin/java")
        .distinct();
  }

  static List<String> with(List<String> first, String... more) {
    return Stream.concat(first.stream(), Stream.of(more)).toList();
  }

  static String run(List<String> command) throws Exception {
    Result result = start(command);
    assertEquals(0, result.exit, result.output);
    return result.output;
  }

  static Result start(List<String> command) throws Exception {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor(), output);
  }
}
