package io.crcsmith.benchmarks;

import com.google.auto.value.AutoValue;
import com.google.auto.value.processor.AutoValueProcessor;
import io.crcsmith.Catalogue;
import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.Strategy;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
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

  /** The peer: about the least for which a project adds an annotation processor. */
  private static final String AUTO_VALUE_CLASS =
      "@com.google.auto.value.AutoValue abstract class Point { abstract int x(); abstract String"
          + " name(); }\n";

  private final Path folder;
  private final String runtime = Jvm.location(Crc.class).toString();
  private final String processorPath =
      runtime + File.pathSeparator + System.getProperty("processor.jar");

  BuildCost(Path folder) {
    this.folder = folder;
  }

  void measure(boolean quick) throws IOException, InterruptedException {
    Benchmarks.table(
        "Seconds that a spec adds to a fresh javac",
        "specs",
        "added",
        "to one AutoValue class",
        "to the last release");
    int runs = quick ? 3 : 11;
    String uncatalogued = specs(List.of("width=64 poly=0x9b1d3a7c55e1f0d3"), Strategy.AUTO);
    time("CRC-16/MODBUS", specs(List.of("MODBUS"), Strategy.AUTO), "", runs);
    time("CRC-64/NVME", specs(List.of("CRC-64/NVME"), Strategy.AUTO), "", runs);
    time("an uncatalogued 64-bit generator", uncatalogued, "", runs);
    time("the same, in a compile with other code", uncatalogued, OTHER_CODE, runs);
    time(
        "all 113 models",
        specs(
            Catalogue.models().stream().map(model -> model.name().orElseThrow()).toList(),
            Strategy.AUTO),
        "",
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
                runtime,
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

  /** Prints what the specs add, with each peer measured in turn beside them. */
  private void time(String name, String specs, String otherCode, int runs)
      throws IOException, InterruptedException {
    String autoValue =
        Jvm.location(AutoValue.class) + File.pathSeparator + Jvm.location(AutoValueProcessor.class);
    String released = System.getProperty(OtherClassPath.RELEASED, "");
    double[][] seconds = new double[3][runs];
    for (int run = 0; run < runs; run++) {
      seconds[0][run] = added(specs + otherCode, runtime, processorPath);
      seconds[1][run] = added(AUTO_VALUE_CLASS + otherCode, autoValue, autoValue);
      if (!released.isEmpty()) {
        String oldRuntime = jarOf(released, "runtime");
        seconds[2][run] =
            added(
                specs + otherCode,
                oldRuntime,
                oldRuntime + File.pathSeparator + jarOf(released, "processor"));
      }
    }
    double ours = Duels.median(seconds[0]);
    Benchmarks.row(
        name,
        ours,
        ours / Duels.median(seconds[1]),
        released.isEmpty() ? "" : ours / Duels.median(seconds[2]));
  }

  /** Returns the seconds by which a processor lengthens the compilation of some source. */
  private double added(String source, String classPath, String processors)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    compile(classPath, source, "-processorpath", processors);
    long middle = System.nanoTime();
    compile(classPath, source, "-proc:none", "-Xlint:none");
    return (double) ((middle - start) - (System.nanoTime() - middle)) / 1e9;
  }

  private static String jarOf(String checkout, String module) throws IOException {
    try (DirectoryStream<Path> jars =
        Files.newDirectoryStream(
            Path.of(checkout, module, "target"), "crcsmith-" + module + "-*[0-9].jar")) {
      return jars.iterator().next().toString();
    }
  }

  private Path compile(String classPath, String source, String flag, String value)
      throws IOException, InterruptedException {
    Path out = Files.createTempDirectory(folder, "javac");
    Jvm.run(
        Path.of(Jvm.benchmarked()).resolveSibling("javac").toString(),
        "-cp",
        classPath,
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
