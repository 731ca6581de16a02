package io.crcsmith.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs the Java in the docs, and compares their build snippets with what is tested.
 */
class DocsTest {
  private static final Pattern DECLARATION = Pattern.compile("(?m)^(@|public |interface )");

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      return Stream.concat(
          Stream.of(Path.of("../README.md"), Path.of("../CONTRIBUTING.md")),
          docs.filter(file -> file.toString().endsWith(".md")))
          .toList()
          .stream();
    }
  }

  static List<Path> filesWithJava() throws IOException {
    List<Path> documented = new ArrayList<>();
    try (Stream<Path> sources = Files.walk(Path.of("../runtime/src/main/java"))) {
      for (Path file : Stream.concat(pages(), sources.filter(Files::isRegularFile)).toList()) {
        if (!blocks(file, "java").isEmpty()) {
          documented.add(file);
        }
      }
    }
    return documented;
  }

  /** A page is one program: a block holds either declarations or statements, which may assert. */
  @ParameterizedTest
  @MethodSource("filesWithJava")
  void javaCompilesAndRuns(Path page, @TempDir Path folder) throws Exception {
    // The runtime needs 17. The pages about standalone classes claim 8.
    String release = page.toString().matches(".*(replacing|platforms).md") ? "8" : "17";
    StringBuilder source = new StringBuilder();
    Stream.of(
            "io.crcsmith",
            "io.crcsmith.analysis",
            "io.crcsmith.math",
            "io.crcsmith.role",
            "java.math",
            "java.nio",
            "java.nio.file",
            "java.util")
        .forEach(name -> source.append("import " + name + ".*;\n"));
    StringBuilder statements = new StringBuilder();
    for (String block : blocks(page, "java")) {
      if (DECLARATION.matcher(block).find()) {
        source.append(block.replaceAll("(?m)^(public |import .*)", ""));
      } else {
        statements.append("{").append(block).append("}");
      }
    }
    source
        .append("public class Page { public static void run() throws Exception {")
        .append(statements)
        .append("} }");
    Path file = Files.writeString(folder.resolve("Page.java"), source);
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                errors,
                "-processor",
                "io.crcsmith.processor.CrcProcessor",
                "-Werror",
                "--release",
                release,
                "-Xlint:-options",
                "-d",
                folder.toString(),
                file.toString());
    assertEquals("", errors.toString(UTF_8), "not even a note");
    assertEquals(0, status);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader.setDefaultAssertionStatus(true);
      loader.loadClass("Page").getMethod("run").invoke(null);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    List<String> broken =
        Pattern.compile("]\\((?!http|#)([^)#]+)")
            .matcher(Files.readString(page))
            .results()
            .map(link -> link.group(1))
            .filter(link -> !Files.exists(page.resolveSibling(link)))
            .toList();
    assertEquals(List.of(), broken);
  }

  @Test
  void theConsumerProjectIsBuiltAsTheReadmeSays() throws IOException {
    String pom = Files.readString(Path.of("src/it/consumer/pom.xml")).replaceAll("\\s", "");
    List<String> snippets = blocks(Path.of("../README.md"), "xml");
    assertFalse(snippets.isEmpty());
    snippets.forEach(snippet -> assertTrue(pom.contains(snippet.replaceAll("\\s", "")), snippet));
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    boolean javadoc = page.toString().endsWith(".java");
    return Pattern.compile(
            javadoc ? "(?s)<pre>\\{@code\n(.*?) \\* }</pre>" : "(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(page))
        .results()
        .map(block -> javadoc ? block.group(1).replaceAll("(?m)^ \\* ?", "") : block.group(1))
        .toList();
  }
}
