package io.crcsmith.examples.bench;

import io.crcsmith.Crc;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongSupplier;

/**
 * Creates a subject in a class loader that lacks the native jar, to time it beside one that has it.
 */
final class WithoutNative {
  /** Ends the name of such a subject. */
  static final String SUFFIX = "@java";

  private WithoutNative() {}

  static LongSupplier create(String subject, byte[] data) throws IOException {
    List<URL> path = new ArrayList<>();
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
      if (!String.valueOf(kernel).startsWith("java")) {
        throw new IllegalStateException("the native jar is still there: " + kernel);
      }
      java.lang.reflect.Method create =
          loader
              .loadClass(Subjects.class.getName())
              .getDeclaredMethod("create", String.class, byte[].class);
      create.setAccessible(true);
      return (LongSupplier) Objects.requireNonNull(create.invoke(null, subject, data));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
