package io.crcsmith.kernel;

import static io.crcsmith.kernel.Jvms.JAVA;
import static io.crcsmith.kernel.Jvms.PATH;
import static io.crcsmith.kernel.Jvms.run;
import static io.crcsmith.kernel.Jvms.start;
import static io.crcsmith.kernel.Jvms.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.crcsmith.Crc;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** However the jars are deployed, a program works, and is told why it has no kernel. */
class DeploymentIT {
  private static final Path RUNTIME = location(Crc.class);
  private static final Path NATIVE = location(NativeKernel.class);
  private static final Path TESTS = location(Sums.class);

  @TempDir Path folder;

  @BeforeAll
  static void needsTheLibrary() {
    KernelIT.needsTheLibrary();
  }

  private static Path location(Class<?> type) {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().getPath());
  }

  private static List<String> sums(List<String> java, Path... jars) {
    String path =
        Stream.concat(Stream.of(TESTS), Stream.of(jars))
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    return with(java, "-cp", path, Sums.class.getName());
  }

  private static void assertHas(String part, String output) {
    assertTrue(output.contains(part), output);
  }

  private Path without(Path jar, String entries) throws IOException {
    Path copy = Files.createTempFile(folder, "shrunk", ".jar");
    try (JarFile in = new JarFile(jar.toFile());
        JarOutputStream out = new JarOutputStream(Files.newOutputStream(copy))) {
      for (JarEntry entry : Collections.list(in.entries())) {
        if (!entry.getName().matches(entries)) {
          out.putNextEntry(new JarEntry(entry.getName()));
          in.getInputStream(entry).transferTo(out);
        }
      }
    }
    return copy;
  }

  @ParameterizedTest
  @MethodSource("io.crcsmith.kernel.Jvms#javas")
  void aBusyHeapDoesNotRunOut(String java) throws Exception {
    String output =
        run(
            List.of(
                java,
                "-XX:+UseG1GC",
                "-Xmx256m",
                "-Dcrcsmith.native=jni",
                "-cp",
                PATH,
                Busy.class.getName()));
    assertTrue(output.contains("native: ") && output.contains("out of memory 0 times"), output);
  }

  @Test
  void aSecurityManagerLeavesJavaOrAFileThatCannotBeDeleted() throws Exception {
    String java17 = System.getProperty("java17", JAVA);
    assumeTrue(!java17.equals(JAVA) || Runtime.version().feature() < 24, "no JVM here has one");
    List<String> java = List.of(java17, "-Djava.security.manager");
    assertHas("java: a SecurityManager forbids", run(sums(java, RUNTIME)));
    assertHas("java: a SecurityManager forbids", run(sums(java, RUNTIME, NATIVE)));
    Path policy =
        Files.writeString(
            folder.resolve("policy"),
            """
            grant {
              permission java.util.PropertyPermission "*", "read";
              permission java.lang.RuntimePermission "*";
              permission java.io.FilePermission "<<ALL FILES>>", "read,write";
            };
            """);
    assertHas(
        "native: ",
        run(
            sums(
                with(java, "-Djava.security.policy=" + policy, "-Dcrcsmith.native.dir=" + folder),
                RUNTIME,
                NATIVE)));
    assertEquals(2, folder.toFile().list().length, "the library's folder could not be deleted");
  }

  @ParameterizedTest
  @CsvSource({
    ".*class,its classes are not",
    ".*(LibraryLoader|BufferInput).class,must keep all of",
    ".*BufferInput.class,must keep all of",
    ".*so,dropped or moved it"
  })
  void aShrinkerIsNamed(String dropped, String reason) throws Exception {
    assertHas(reason, run(sums(List.of(JAVA), RUNTIME, without(NATIVE, dropped))));
  }

  @Test
  void oneJarOnEachPathIsNamed() throws Exception {
    assertHas(
        "crcsmith-runtime is on the module path and",
        run(sums(List.of(JAVA, "-p", RUNTIME.toString(), "--add-modules", "io.crcsmith"), NATIVE)));
    assertHas(
        "crcsmith-native is on the module path and",
        run(sums(List.of(JAVA, "-p", NATIVE.toString()), RUNTIME)));
  }

  /** The older runtime is this one without the method that checks its release. */
  @Test
  void anOlderRuntimeFailsBeforeTheFirstCall() throws Exception {
    Path older = without(RUNTIME, "nothing");
    try (FileSystem jar = FileSystems.newFileSystem(older)) {
      Path crc = jar.getPath("io/crcsmith/Crc.class");
      String bytes = Files.readString(crc, StandardCharsets.ISO_8859_1);
      Files.writeString(
          crc, bytes.replace("requireRelease", "somethingOther"), StandardCharsets.ISO_8859_1);
    }
    String output = start(sums(List.of(JAVA), older)).output();
    assertHas("crcsmith-runtime is missing or too old; this class needs 1.5.0 or later", output);
    assertFalse(output.contains("first call"), output);
  }

  @Test
  void thisRuntimeKnowsItsRelease() {
    Matcher version = Pattern.compile("runtime-(\\d+)\\.(\\d+)").matcher(RUNTIME.toString());
    assertTrue(version.find());
    int major = Integer.parseInt(version.group(1));
    int minor = Integer.parseInt(version.group(2));
    Crc.requireRelease(major, minor);
    assertHas(
        "%s.%s.0, but the runtime is %s.%s".formatted(major, minor + 1, major, minor),
        assertThrows(IllegalArgumentException.class, () -> Crc.requireRelease(major, minor + 1))
            .getMessage());
  }
}
