package io.crcsmith.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JarsIT {
  private static final Path RUNTIME = Path.of(System.getProperty("runtime.jar"));
  private static final Path PROCESSOR = Path.of(System.getProperty("processor.jar"));

  @Test
  void theRuntimeIsASmallModuleThatNeedsNothing() throws IOException {
    assertTrue(Files.size(RUNTIME) <= 200_000, Files.size(RUNTIME) + " bytes");
    var module =
        java.lang.module.ModuleFinder.of(RUNTIME).find("io.crcsmith").orElseThrow().descriptor();
    assertEquals(
        Set.of("mandated java.base", "static org.jspecify"),
        module.requires().stream()
            .map(r -> r.toString().replaceAll(" \\(.*", ""))
            .collect(Collectors.toSet()));
    assertEquals(
        Set.of(
            "io.crcsmith",
            "io.crcsmith.analysis",
            "io.crcsmith.math",
            "io.crcsmith.role",
            "io.crcsmith.spi"),
        module.exports().stream()
            .filter(export -> !export.isQualified())
            .map(export -> export.source())
            .collect(Collectors.toSet()));
  }

  @Test
  void theProcessorIsShadedAndKeepsGradlesRules() throws IOException {
    try (var jar = FileSystems.newFileSystem(PROCESSOR);
        Stream<Path> files = Files.walk(jar.getPath("/"))) {
      assertEquals(
          "io.crcsmith.processor.CrcProcessor,isolating",
          Files.readString(jar.getPath("META-INF/gradle/incremental.annotation.processors"))
              .strip());
      assertTrue(
          Files.readString(jar.getPath("META-INF/licenses/javapoet.txt"))
              .contains("Apache License"));
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        assertTrue(
            file.startsWith("/io/crcsmith/processor") || file.endsWith("module-info.class"),
            file.toString());
        assertFalse(
            Files.readString(file, StandardCharsets.ISO_8859_1).contains("com/sun/source"),
            file + " uses Trees");
      }
    }
  }
}
