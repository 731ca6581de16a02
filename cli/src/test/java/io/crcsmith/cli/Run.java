package io.crcsmith.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.FrameLayout;
import io.crcsmith.cli.io.Terminal;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run of the command line, in this JVM. */
record Run(int status, String out, String err) {
  static Run of(String... args) {
    return reading(new byte[0], args);
  }

  /** Runs a printed command, whose words may be in double quotes, with some more arguments. */
  static Run ofCommandLine(String command, String... more) {
    Stream<String> words =
        Pattern.compile("\"([^\"]*)\"|\\S+")
            .matcher(command)
            .results()
            .map(word -> word.group(word.group(1) == null ? 0 : 1));
    return of(Stream.concat(words, Stream.of(more)).toArray(String[]::new));
  }

  /** Runs the command in the Javadoc of a class that {@code source} wrote, into another folder. */
  static Run ofJavadoc(String source, Path folder) {
    String command =
        source
            .replaceAll("\\\\\r?\n \\*", "")
            .replaceFirst("(?s).* crcsmith (source .*) -o src/main/java\r?\n.*", "$1");
    return ofCommandLine(command, "-o", folder.toString());
  }

  static Run reading(byte[] input, String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new Terminal(
                new ByteArrayInputStream(input), new PrintWriter(out), new PrintWriter(err), false),
            args);
    return new Run(status, out.toString().replace("\r\n", "\n"), err.toString());
  }

  static Run identify(String text, String... options) {
    return reading(
        text.getBytes(UTF_8),
        Stream.concat(Stream.of("identify", "-"), Stream.of(options)).toArray(String[]::new));
  }

  static Run identify(List<byte[]> frames, String... options) {
    return identify(
        frames.stream().map(HexFormat.of()::formatHex).collect(Collectors.joining("\n")), options);
  }

  Run prints(String... parts) {
    assertEquals(0, status, err);
    for (String part : parts) {
      assertTrue(out.contains(part), part + " is not in\n" + out);
    }
    return this;
  }

  Run fails(int expected, String message) {
    assertEquals(expected, status, out + err);
    assertTrue(err.contains(message), err);
    assertFalse(err.contains("\tat ") || err.contains("Exception"), err);
    return this;
  }

  /** Returns the first CRC that {@code identify} printed, with its layout. */
  Optional<Crc> firstCrc() {
    Matcher answer =
        Pattern.compile(
                "(?s)[^=]*?\n"
                    + "  (width=[^\n"
                    + "]*).*?@CrcSpec\\([^\n"
                    + "]*?(byteOrder = [\\w.]+)?\\)\n"
                    + "(?:  @CrcFrame\\(([^\n"
                    + "]*)\\))?")
            .matcher(out);
    return answer.lookingAt()
        ? Optional.of(
            Crc.of(
                CrcModel.parse(answer.group(1)),
                FrameLayout.parse(
                    Objects.toString(answer.group(2), "")
                        + " "
                        + Objects.toString(answer.group(3), ""))))
        : Optional.empty();
  }

  boolean isConfident() {
    return status == 0 && !out.contains("may be chance");
  }
}
