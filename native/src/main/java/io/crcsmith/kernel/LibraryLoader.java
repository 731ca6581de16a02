package io.crcsmith.kernel;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Random;

/**
 * Unpacks the library into a new folder that only this user can enter, loads it, and deletes it.
 * Each class loader so gets a copy of its own.
 */
final class LibraryLoader {
  /** Names a folder that the user trusts, whatever its mode. */
  private static final String FOLDER = "crcsmith.native.dir";

  private static final int WRITABLE_BY_OTHERS = 0022;
  private static final int STICKY = 01000;

  private LibraryLoader() {}

  /** Throws {@link UnsupportedOperationException} with the reason if it cannot. */
  static void load(String resource) {
    String chosen = System.getProperty(FOLDER, "");
    try (InputStream in = NativeKernel.class.getResourceAsStream(resource)) {
      if (in == null) {
        throw new UnsupportedOperationException(
            resource
                + " is not beside "
                + NativeKernel.class.getName()
                + ": crcsmith-native was built without it, or a shading tool or shrinker dropped or"
                + " moved it");
      }
      // Creating fails if the name is taken, so it need not be secret, and a SecureRandom is slow.
      Path folder =
          Path.of(chosen.isEmpty() ? System.getProperty("java.io.tmpdir") : chosen)
              .toRealPath()
              .resolve("crcsmith-" + Long.toHexString(System.nanoTime() ^ new Random().nextLong()));
      Files.createDirectory(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      Path file = folder.resolve(resource);
      try {
        if (chosen.isEmpty()) {
          requirePrivate(folder);
        }
        Files.copy(in, file);
        System.load(file.toString());
      } finally {
        discard(folder, file);
      }
    } catch (IllegalCallerException e) {
      throw new UnsupportedOperationException(
          "native access is denied; add --enable-native-access="
              + (LibraryLoader.class.getModule().isNamed()
                  ? LibraryLoader.class.getModule().getName()
                  : "ALL-UNNAMED"),
          e);
    } catch (IOException | InvalidPathException | UnsatisfiedLinkError e) {
      throw new UnsupportedOperationException(
          "cannot load the library from "
              + (chosen.isEmpty() ? "java.io.tmpdir" : chosen)
              + " ("
              + e
              + "); set -D"
              + FOLDER
              + " to a folder that exists, is writable and allows execution",
          e);
    }
  }

  /**
   * Deletes the unpacked library, if it can. Some file systems keep a file that is in use. The
   * library is no worse for that.
   */
  private static void discard(Path folder, Path file) {
    try {
      Files.deleteIfExists(file);
      Files.delete(folder);
    } catch (IOException | SecurityException e) {
      return;
    }
  }

  /**
   * Throws if another user could change a folder above this one. Whoever may rename a folder on the
   * way to ours could put their own library in its place.
   */
  private static void requirePrivate(Path folder) throws IOException {
    int self = (int) Files.getAttribute(folder, "unix:uid");
    for (Path outer = folder.getParent(); outer != null; outer = outer.getParent()) {
      int owner = (int) Files.getAttribute(outer, "unix:uid");
      int mode = (int) Files.getAttribute(outer, "unix:mode");
      if ((owner != 0 && owner != self)
          || ((mode & WRITABLE_BY_OTHERS) != 0 && (mode & STICKY) == 0)) {
        throw new UnsupportedOperationException(
            "other users can change "
                + outer
                + "; set -D"
                + FOLDER
                + " to a folder that you trust, which may be the same one");
      }
    }
  }
}
