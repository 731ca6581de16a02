package io.crcsmith.examples.replaced;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.crcsmith.testing.Oracle;
import io.crcsmith.testing.Programs;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.tools.ToolProvider;
import org.bouncycastle.bcpg.CRC24;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds the replacements for release 8, and runs them where no other class of Crcsmith is. */
class ReplacedTest {
  private static final String PACKAGE = ReplacedTest.class.getPackageName();

  @TempDir static Path classes;

  @BeforeAll
  static void compile() throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--release",
                "8",
                "-Xlint:all,-options,-processing",
                "-Werror",
                "-processor",
                "io.crcsmith.processor.CrcProcessor",
                "-d",
                classes.toString()));
    try (var sources =
        Files.newDirectoryStream(Path.of("src/main/java", PACKAGE.split("\\.")), "[A-Z]*.java")) {
      sources.forEach(source -> arguments.add(source.toString()));
    }
    arguments.add(
        Path.of("src/test/java", PACKAGE.split("\\."))
            .resolve("StatefulAgreement.java")
            .toString());
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, arguments.toArray(String[]::new)));
  }

  /** The profile "slow" is given a JDK 8; without one, this runs on the JVM of the build. */
  @Test
  void bothRoutesReplaceAStatefulClass() throws Exception {
    String jdk8 = System.getProperty("jdk8");
    Path library = Path.of(CRC24.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(jdk8 == null ? System.getProperty("java.home") : jdk8, "bin", "java")
                    .toString(),
                "-cp",
                classes + File.pathSeparator + library,
                PACKAGE + ".StatefulAgreement")
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    assertEquals(
        "10000 calls agree on Java " + (jdk8 == null ? Runtime.version().feature() : "1.8"),
        Programs.run(builder).succeeds());
  }

  @ParameterizedTest
  @ValueSource(strings = {"jedis", "bouncyCastle", "avro", "j2mod", "jflac"})
  void agreesWithTheLibrary(String library) throws Exception {
    ClassLoader others =
        new ClassLoader(getClass().getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith("io.crcsmith")) {
              throw new ClassNotFoundException(name);
            }
            return super.loadClass(name, resolve);
          }
        };
    URL[] path = {classes.toUri().toURL(), Path.of("target/test-classes").toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, others)) {
      var check =
          loader.loadClass(PACKAGE + ".Agreement").getMethod(library, Random.class, byte[].class);
      Random random = new Random(1);
      for (int round = 0; round < 1000; round++) {
        check.invoke(null, random, Oracle.bytes(random, random.nextInt(300)));
      }
    }
  }
}
