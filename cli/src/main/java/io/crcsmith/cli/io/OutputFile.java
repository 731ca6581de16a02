package io.crcsmith.cli.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Random;

/** Writes a file so that a reader sees all of the old one, or all of the new. */
public final class OutputFile {
  private OutputFile() {}

  /**
   * Keeps the permissions of the file that is replaced; a new one is executable if that is asked.
   */
  public static void replace(Path name, byte[] content, boolean executable) {
    try {
      if (Files.isDirectory(name)) {
        throw new IOException("it is a folder; name a file");
      }
      if (Files.exists(name) && !Files.isRegularFile(name)) {
        // A device or a pipe must stay what it is.
        Files.write(name, content);
      } else {
        replaceRegular(
            Files.exists(name) ? name.toRealPath() : name.toAbsolutePath(), content, executable);
      }
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "cannot write " + Terminal.describe(name.toString(), e), e);
    }
  }

  private static void replaceRegular(Path target, byte[] content, boolean executable)
      throws IOException {
    Path draft = target.resolveSibling(".crcsmith-" + Long.toHexString(new Random().nextLong()));
    try {
      try (OutputStream out =
          Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.DSYNC)) {
        // In pieces, since the JDK copies each to native memory.
        for (int at = 0; at < content.length; at += 1 << 22) {
          out.write(content, at, Math.min(1 << 22, content.length - at));
        }
      }
      if (Files.exists(target)
          && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      } else if (executable) {
        draft.toFile().setExecutable(true, false);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
