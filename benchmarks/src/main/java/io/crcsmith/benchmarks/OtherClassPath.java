package io.crcsmith.benchmarks;

import io.crcsmith.Crc;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongSupplier;
import java.util.zip.Checksum;

/**
 * Creates a subject in a class loader of its own, to time it beside the usual one: without the
 * native jar if its name ends in {@code @java}, and from an earlier release if in
 * {@code @released}.
 */
final class OtherClassPath {
  /** Names a checkout of an earlier release, in which {@code mvn package} has run. */
  static final String RELEASED = "bench.released";

  private static final String SUBJECTS_BEFORE_1_5 = "io.crcsmith.examples.bench.Subjects";

  private OtherClassPath() {}

  /** Returns what {@link Subjects#create} gives there. */
  static LongSupplier create(String subject, byte[] data) throws IOException {
    try {
      Method create = subjects(subject).getDeclaredMethod("create", String.class, byte[].class);
      create.setAccessible(true);
      return (LongSupplier)
          Objects.requireNonNull(
              create.invoke(null, subject.substring(0, subject.indexOf('@')), data));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns a running CRC of the subject's spec. */
  static Checksum newChecksum(String subject) throws IOException {
    try {
      Method spec = subjects(subject).getDeclaredMethod("spec", String.class);
      spec.setAccessible(true);
      Object crc = spec.invoke(null, subject);
      return (Checksum)
          Objects.requireNonNull(spec.getReturnType().getMethod("newChecksum").invoke(crc));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Class<?> subjects(String subject)
      throws IOException, ReflectiveOperationException {
    boolean pureJava = subject.endsWith("@java");
    List<URL> path = new ArrayList<>();
    String name = Subjects.class.getName();
    if (!pureJava) {
      Path checkout = Path.of(System.getProperty(RELEASED, ""));
      List<String> modules = new ArrayList<>(List.of("examples", "runtime", "native"));
      if (Files.isDirectory(checkout.resolve("benchmarks"))) {
        modules.add("benchmarks");
      } else {
        name = SUBJECTS_BEFORE_1_5;
      }
      for (String module : modules) {
        Path classes = checkout.resolve(Path.of(module, "target", "classes"));
        if (!Files.isDirectory(classes)) {
          throw new IOException(classes + " is missing; run mvn package in that checkout");
        }
        path.add(classes.toUri().toURL());
      }
    }
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!Path.of(entry).endsWith("native/target/classes") && !entry.contains("crcsmith-native")) {
        path.add(Path.of(entry).toUri().toURL());
      }
    }
    // It stays open, since the subject loads classes as it warms up.
    ClassLoader loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    Object kernel = loader.loadClass(Crc.class.getName()).getMethod("kernel").invoke(null);
    if (!String.valueOf(kernel).startsWith(pureJava ? "java" : Crc.kernel())) {
      throw new IllegalStateException(subject + " has the wrong kernel: " + kernel);
    }
    return loader.loadClass(name);
  }
}
