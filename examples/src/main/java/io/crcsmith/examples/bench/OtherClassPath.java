package io.crcsmith.examples.bench;

import io.crcsmith.Crc;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongSupplier;

/**
 * Creates a subject in a class loader of its own, to time it beside the usual one: without the
 * native jar if its name ends in {@code @java}, and from an earlier release if in
 * {@code @released}.
 */
final class OtherClassPath {
  /** Names a checkout of an earlier release, in which {@code mvn package} has run. */
  static final String RELEASED = "bench.released";

  private OtherClassPath() {}

  static LongSupplier create(String subject, byte[] data) throws IOException {
    boolean pureJava = subject.endsWith("@java");
    List<URL> path = new ArrayList<>();
    for (String module : pureJava ? List.<String>of() : List.of("examples", "runtime", "native")) {
      Path classes = Path.of(System.getProperty(RELEASED, ""), module, "target", "classes");
      if (!Files.isDirectory(classes)) {
        throw new IOException(classes + " is missing; run mvn package in that checkout");
      }
      path.add(classes.toUri().toURL());
    }
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!Path.of(entry).endsWith("native/target/classes") && !entry.contains("crcsmith-native")) {
        path.add(Path.of(entry).toUri().toURL());
      }
    }
    // It stays open, since the subject loads classes as it warms up.
    ClassLoader loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    try {
      Object kernel = loader.loadClass(Crc.class.getName()).getMethod("kernel").invoke(null);
      if (!String.valueOf(kernel).startsWith(pureJava ? "java" : Crc.kernel())) {
        throw new IllegalStateException(subject + " has the wrong kernel: " + kernel);
      }
      java.lang.reflect.Method create =
          loader
              .loadClass(Subjects.class.getName())
              .getDeclaredMethod("create", String.class, byte[].class);
      create.setAccessible(true);
      return (LongSupplier)
          Objects.requireNonNull(
              create.invoke(null, subject.substring(0, subject.indexOf('@')), data));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
