package io.crcsmith.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A simple name in a stack trace or a search must lead to one class. */
class ClassNamesTest {
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?m)^ *(?:(?:public|private|static|final|abstract|sealed)"
              + " )*(?:class|record|enum|@?interface) (\\w+)");

  @Test
  void noTwoClassesInTheMainSourceShareASimpleName() throws IOException {
    Map<String, List<Path>> filesByName = new TreeMap<>();
    for (String module : List.of("runtime", "processor", "native", "cli")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          DECLARATION
              .matcher(Files.readString(file))
              .results()
              .forEach(
                  name ->
                      filesByName
                          .computeIfAbsent(name.group(1), unused -> new ArrayList<>())
                          .add(file));
        }
      }
    }
    assertTrue(filesByName.containsKey("Crc") && filesByName.containsKey("Division"));
    filesByName.values().removeIf(files -> files.size() == 1);
    assertEquals(Map.of(), filesByName);
  }
}
