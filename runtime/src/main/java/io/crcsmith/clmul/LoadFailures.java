package io.crcsmith.clmul;

import java.io.File;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;

/** Explains why the native kernel did not load, with the fix, for {@code Crc.kernel()}. */
final class LoadFailures {
  private static final String ONE_PATH = "; put both on the module path, or both on the class path";

  private static final String SHRUNK =
      "; a shrinker such as ProGuard or minimizeJar must keep all of io.crcsmith.kernel, and"
          + " crcsmith-native must be of the runtime's release";

  private LoadFailures() {}

  static String of(Throwable failure) {
    Throwable cause = failure;
    while (!(cause instanceof UnsupportedOperationException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof UnsupportedOperationException) {
      return String.valueOf(cause.getMessage());
    }
    if (cause instanceof SecurityException) {
      return "a SecurityManager forbids it: " + cause.getMessage();
    }
    if (failure instanceof ClassNotFoundException) {
      return missing();
    }
    if (cause instanceof IllegalAccessError && LoadFailures.class.getModule().isNamed()) {
      return "crcsmith-runtime is on the module path and crcsmith-native is not" + ONE_PATH;
    }
    return cause
        + (cause instanceof LinkageError
                || cause instanceof ReflectiveOperationException
                || cause instanceof ClassCastException
            ? SHRUNK
            : "");
  }

  private static String missing() {
    try {
      for (String library : List.of("x86_64", "aarch64")) {
        if (LoadFailures.class.getResource("/io/crcsmith/kernel/linux-" + library + ".so")
            != null) {
          return "the library of crcsmith-native is there, but its classes are not" + SHRUNK;
        }
      }
      for (String entry : System.getProperty("jdk.module.path", "").split(File.pathSeparator, -1)) {
        if (!entry.isEmpty()
            && ModuleFinder.of(Path.of(entry)).find("io.crcsmith.kernel").isPresent()) {
          return "crcsmith-native is on the module path and crcsmith-runtime is not" + ONE_PATH;
        }
      }
    } catch (RuntimeException e) {
      return "crcsmith-native was not found, and the search for it ended in " + e;
    }
    return "crcsmith-native is not on the class path or module path";
  }
}
