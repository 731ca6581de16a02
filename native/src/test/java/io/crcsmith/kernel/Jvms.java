package io.crcsmith.kernel;

import io.crcsmith.testing.Programs;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Starts programs, since each JVM chooses its kernel once. */
final class Jvms {
  static final String JAVA = Programs.ofThisJdk("java");
  static final String PATH = System.getProperty("java.class.path");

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
    return start(command).succeeds();
  }

  static Programs.Result start(List<String> command) throws Exception {
    return Programs.run(Path.of("."), command);
  }
}
