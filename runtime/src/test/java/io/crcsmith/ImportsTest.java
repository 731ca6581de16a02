package io.crcsmith;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the runtime's packages in one order, with the math at the bottom. */
class ImportsTest {
  /** A package may use only those before it. The empty name is {@code io.crcsmith} itself. */
  private static final List<String> ORDER =
      List.of(
          "role",
          "math",
          "bits",
          "text",
          "search",
          "model",
          "catalogue",
          "frame",
          "memory",
          "clmul",
          "stream",
          "",
          "spi",
          "analysis");

  /** Reads the class files, so that a name written in full counts as an import does. */
  @Test
  void importsPointOneWay() throws IOException {
    Path root = Path.of("target/classes/io/crcsmith");
    Pattern use = Pattern.compile("io/crcsmith/(?:([a-z]+)/)?[A-Z]");
    Set<String> backwards = new TreeSet<>();
    int downwards = 0;
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        int own = ORDER.indexOf(root.relativize(file.getParent()).toString());
        assertTrue(own >= 0, file + " is in a package that has no place in the order");
        for (MatchResult match :
            use.matcher(Files.readString(file, ISO_8859_1)).results().toList()) {
          int used = ORDER.indexOf(Objects.toString(match.group(1), ""));
          downwards += used < own ? 1 : 0;
          if (used > own) {
            backwards.add(root.relativize(file) + " uses " + match.group());
          }
        }
      }
    }
    assertEquals(Set.of(), backwards);
    assertTrue(downwards > 0);
  }
}
