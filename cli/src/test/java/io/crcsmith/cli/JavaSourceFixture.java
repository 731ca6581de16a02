package io.crcsmith.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;

/** Writes Java classes with {@code source} into a folder, and compiles them. */
abstract class JavaSourceFixture {
  @TempDir Path folder;

  Run source(String model, String name, String... options) {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "source",
                    "--language",
                    "java",
                    "-m",
                    model,
                    "--name",
                    name,
                    "-o",
                    folder.toString()),
                Stream.of(options))
            .toArray(String[]::new));
  }

  List<Path> files(String ending) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
          .toList();
    }
  }

  /** Compiles all that has been written, with nothing on the class path. */
  URLClassLoader compile() throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--release",
                "8",
                "-g",
                "-proc:none",
                "-Xlint:all,-options",
                "-Xdoclint:all/protected",
                "-Werror",
                "-cp",
                folder.toString()));
    files(".java").forEach(file -> arguments.add(file.toString()));
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, arguments.toArray(String[]::new)));
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, null);
  }
}
