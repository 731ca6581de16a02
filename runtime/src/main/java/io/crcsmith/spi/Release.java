package io.crcsmith.spi;

/** Lets a generated class refuse a runtime that is older than it, before its first call. */
public final class Release {
  // Only a minor release adds what a generated class may call.
  private static final int MAJOR = 1;
  private static final int MINOR = 2;

  private Release() {}

  /** Throws a {@link LinkageError} that names both releases if this one is before that. */
  public static void require(int major, int minor) {
    if (major > MAJOR || (major == MAJOR && minor > MINOR)) {
      throw new LinkageError(
          "a class that Crcsmith "
              + major
              + "."
              + minor
              + " generated cannot run on crcsmith-runtime "
              + MAJOR
              + "."
              + MINOR
              + "; upgrade the runtime");
    }
  }
}
