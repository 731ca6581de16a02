package io.crcsmith.cli.io;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.tools.Diagnostic;

/**
 * Holds the standard streams of a command, and prints its errors and notes.
 *
 * @param in standard input
 * @param out results
 * @param err errors, notes and progress
 * @param interactive whether a person is watching {@code err}
 */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {
  /** The exit status of success. */
  public static final int OK = 0;

  /** The exit status of a mismatch, or of no match. */
  public static final int NO_MATCH = 1;

  /** The exit status of bad usage or input. */
  public static final int BAD_INPUT = 2;

  /** Returns the streams of this process. */
  public static Terminal system() {
    return new Terminal(
        System.in,
        new PrintWriter(System.out, false, charset("stdout")),
        new PrintWriter(System.err, true, charset("stderr")),
        errIsTerminal());
  }

  /** Prints an error or a note, after the results so far. */
  public void warn(String message) {
    out.flush();
    err.println("crcsmith: " + message);
    err.flush();
  }

  /** Prints a message after a label that says whether it is an error, a warning or a note. */
  public void report(Diagnostic.Kind kind, String message) {
    warn(kind.name().toLowerCase(Locale.ROOT) + ": " + message);
  }

  /**
   * Opens a file, or for "-" standard input, which closing leaves open. It may be a pipe, where
   * before Java 24 a channel's stream fails in any method that asks for its size.
   */
  public InputStream open(String name) throws IOException {
    if (name.equals("-")) {
      return new SequentialStream(in, () -> {});
    }
    try {
      InputStream file = Files.newInputStream(Path.of(name));
      return new SequentialStream(file, file);
    } catch (InvalidPathException e) {
      String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
      throw new IOException(
          encoding.equalsIgnoreCase("UTF-8") || US_ASCII.newEncoder().canEncode(name)
              ? "not a valid file name here"
              : "the locale's encoding, "
                  + encoding
                  + ", cannot spell this name; use a UTF-8 locale, as with LC_ALL=C.UTF-8",
          e);
    }
  }

  /** Returns why a file could not be used, in words. */
  public static String describe(String name, IOException e) {
    return name
        + ": "
        + (e instanceof NoSuchFileException
            ? "no such file or folder"
            : e instanceof AccessDeniedException ? "permission denied" : e.getMessage());
  }

  /**
   * Returns whether standard error is a terminal. Java can only say whether input and output are
   * terminals; Linux can answer for errors too.
   */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean errIsTerminal() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts|tty).*");
    } catch (IOException | UnsupportedOperationException e) {
      return System.console() != null;
    }
  }

  /**
   * Returns the encoding of a standard stream. Java 17 cannot ask a stream for its encoding, but
   * names it in one of these properties.
   */
  private static Charset charset(String stream) {
    for (String key :
        List.of(stream + ".encoding", "sun." + stream + ".encoding", "native.encoding")) {
      String name = System.getProperty(key);
      if (name != null && Charset.isSupported(name)) {
        return Charset.forName(name);
      }
    }
    return Charset.defaultCharset();
  }

  /** Says what went wrong, and returns the exit status. */
  public int fail(Exception exception) {
    warn(Objects.toString(exception.getMessage(), exception.toString()));
    return BAD_INPUT;
  }
}
