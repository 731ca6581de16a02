package io.crcsmith.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.crcsmith.testing.Programs;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Starts programs, since each JVM chooses its kernel once. */
final class Jvms {
  static final String HOST = System.getProperty("os.arch").replace("amd64", "x86_64");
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

  /** Runs {@link Contract} with this many random models, and returns what it prints. */
  static String contract(List<String> java, int models) throws Exception {
    return run(with(java, "-cp", PATH, Contract.class.getName(), Integer.toString(models)));
  }

  /** Runs the C kernel between guard pages, and shows that a read past the end would crash. */
  static void assertGuarded(List<String> emulator, String architecture) throws Exception {
    run(with(emulator, "target/guard-" + architecture));
    // 128 and SIGSEGV; the shell keeps it from leaving a core file.
    String overrun = String.join(" ", with(emulator, "target/overrun-" + architecture));
    assertEquals(139, start(List.of("/bin/sh", "-c", "ulimit -c 0; " + overrun)).status());
  }

  static String run(List<String> command) throws Exception {
    return start(command).succeeds();
  }

  static Programs.Result start(List<String> command) throws Exception {
    return Programs.run(Path.of("."), command);
  }
}
