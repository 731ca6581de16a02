package io.crcsmith.cli.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.crcsmith.cli.io.OutputFile;
import io.crcsmith.cli.io.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file that {@code source} is about to write. It replaces an existing file only if that opens as
 * a generated one does, and it keeps the comments above that opening, such as a licence.
 */
final class GeneratedFile {
  /** A generated file is far shorter than this, so no more is read to recognise one. */
  private static final int MAX_GENERATED_BYTES = 1 << 20;

  /** Matches one part of a file's top: space, a byte order mark, a comment, or an import. */
  private static final Pattern TOP =
      Pattern.compile(
          "\\G(?:\\s++|\\xef\\xbb\\xbf|//[^\\n"
              + "]*+|(?s:/\\*.*?\\*/)|(?<declaration>(?:package|import) [\\w. ]++;))");

  private final Path path;
  private final String keptComments;
  private final boolean hasCrLf;

  /**
   * Reads the existing file, if there is one, and throws unless {@code source} wrote it.
   *
   * @param opening matches the opening comment of a generated file, with its stars and line breaks
   *     reduced to single spaces, since a formatter may have wrapped it in another way
   */
  GeneratedFile(Path path, Pattern opening) {
    this.path = path;
    if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      this.keptComments = "";
      this.hasCrLf = false;
      return;
    }
    String text = read(path);
    int end = endOfKeptComments(text, opening);
    if (end < 0) {
      throw new IllegalArgumentException(
          path
              + " exists, and source did not write it, so nothing was written; move it away, or"
              + " give another --name or -o");
    }
    this.keptComments = text.substring(0, end);
    this.hasCrLf = text.indexOf("\r\n", end) >= 0;
  }

  /** Writes a byte for each character, so that a kept comment stays as it was in any encoding. */
  void write(String source) {
    Path parent = Objects.requireNonNull(path.toAbsolutePath().getParent());
    try {
      Files.createDirectories(parent);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "cannot make the folder "
              + Terminal.describe(parent.toString(), e)
              + "; give another with -o",
          e);
    }
    String text = keptComments + (hasCrLf ? source.replace("\n", "\r\n") : source);
    OutputFile.replace(path, text.getBytes(ISO_8859_1), false);
  }

  /** Returns where the generated text starts, or -1 if code comes before any opening comment. */
  private static int endOfKeptComments(String text, Pattern opening) {
    int start = text.length();
    for (Matcher part = TOP.matcher(text); part.find(); ) {
      if (part.group("declaration") != null) {
        start = Math.min(start, part.start());
      } else if (opening.matcher(part.group().replaceAll("[\\s*\\\\]++", " ")).matches()) {
        return Math.min(start, part.start());
      }
    }
    return -1;
  }

  private static String read(Path file) {
    try {
      return Files.isRegularFile(file) && Files.size(file) <= MAX_GENERATED_BYTES
          ? Files.readString(file, ISO_8859_1)
          : "";
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "cannot read " + Terminal.describe(file.toString(), e) + ", so nothing was written", e);
    }
  }
}
