package io.crcsmith.examples.bench;

import io.crcsmith.Catalogue;
import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.Strategy;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Measures what the processor adds to a run of javac, and the class files that it leads to. */
final class BuildCost {
  /**
   * A compile of nothing but an empty interface never warms up most of javac, as a real one does.
   */
  private static final String OTHER_CODE =
      """
      class Other {
        static java.util.Map<Integer, Long> count(java.nio.file.Path file) throws Exception {
          try (var lines = java.nio.file.Files.lines(file)) {
            return lines.map(line -> line.strip() + ".").collect(
                java.util.stream.Collectors.groupingBy(String::length, java.util.stream.Collectors.counting()));
          }
        }
      }
      """;

  private final Path folder;
  private final String runtime = Jvm.location(Crc.class).toString();
  private final String processorPath =
      runtime + File.pathSeparator + System.getProperty("processor.jar");

  BuildCost(Path folder) {
    this.folder = folder;
  }

  void measure(boolean quick) throws IOException, InterruptedException {
    Benchmarks.table(
        "Build time, a fresh javac", "specs", "seconds", "without the processor", "added");
    int runs = quick ? 1 : 7;
    time("CRC-16/MODBUS", specs(List.of("MODBUS"), Strategy.AUTO), runs);
    time(
        "an uncatalogued 64-bit generator",
        specs(List.of("width=64 poly=0x9b1d3a7c55e1f0d3"), Strategy.AUTO),
        runs);
    time(
        "the same, in a compile with other code",
        specs(List.of("width=64 poly=0x9b1d3a7c55e1f0d3"), Strategy.AUTO) + OTHER_CODE,
        runs);
    time(
        "all 113 models",
        specs(
            Catalogue.models().stream().map(model -> model.name().orElseThrow()).toList(),
            Strategy.AUTO),
        1);
    for (boolean whole : new boolean[] {true, false}) {
      Benchmarks.table(
          whole
              ? "Class-file bytes, with the whole Crc API"
              : "The same, standalone with one method",
          "strategy",
          "16 bits",
          "32 bits",
          "64 bits");
      for (Strategy strategy : Strategy.values()) {
        String source = specs(List.of("MODBUS", "CRC-32/BZIP2", "CRC-64/XZ"), strategy);
        Path out =
            compile(
                whole
                    ? source
                    : source
                        .replace("extends Crc {}", "{ long of(byte[] data); }")
                        .replace("strategy =", "standalone = true, strategy ="),
                "-processorpath",
                processorPath);
        Benchmarks.row(strategy, size(out, 0), size(out, 1), size(out, 2));
      }
    }
  }

  private void time(String name, String source, int runs) throws IOException, InterruptedException {
    double[] with = new double[runs];
    double[] without = new double[runs];
    for (int run = 0; run < runs; run++) {
      long start = System.nanoTime();
      compile(source, "-processorpath", processorPath);
      long middle = System.nanoTime();
      compile(source, "-proc:none", "-Xlint:none");
      with[run] = (double) (middle - start) / 1e9;
      without[run] = (double) (System.nanoTime() - middle) / 1e9;
    }
    Benchmarks.row(
        name,
        Duels.median(with),
        Duels.median(without),
        Duels.median(with) - Duels.median(without));
  }

  private Path compile(String source, String flag, String value)
      throws IOException, InterruptedException {
    Path out = Files.createTempDirectory(folder, "javac");
    Jvm.run(
        "javac",
        "-cp",
        runtime,
        flag,
        value,
        "-d",
        out.toString(),
        Files.writeString(out.resolve("All.java"), source).toString());
    return out;
  }

  private static String specs(List<String> models, Strategy strategy) {
    StringBuilder source = new StringBuilder("import io.crcsmith.*;\n");
    for (int i = 0; i < models.size(); i++) {
      String body =
          CrcModel.parse(models.get(i)).width() > Long.SIZE
              ? "{ java.math.BigInteger of(byte[] data); }"
              : "extends Crc {}";
      source.append(
          String.format(
              Locale.ROOT,
              "@CrcSpec(model = \"%s\", strategy = Strategy.%s) interface M%d %s%n",
              models.get(i),
              strategy,
              i,
              body));
    }
    return source.toString();
  }

  private static long size(Path out, int index) throws IOException {
    try (Stream<Path> files = Files.list(out)) {
      return files
          .map(Path::toFile)
          .filter(file -> file.getName().matches("M" + index + "Impl.*\\.class"))
          .mapToLong(File::length)
          .sum();
    }
  }
}
