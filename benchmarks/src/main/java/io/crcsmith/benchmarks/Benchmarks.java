package io.crcsmith.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Runs the benchmarks and prints their results as Markdown tables. */
public final class Benchmarks {
  private static final List<String> SECTIONS =
      List.of(
          "peers",
          "native",
          "jdk",
          "direct",
          "aws",
          "isal",
          "roles",
          "released",
          "routes",
          "mixed",
          "frames",
          "replaced",
          "stateful",
          "fold",
          "streams",
          "strategies",
          "buffers",
          "crowd",
          "sweep",
          "startup",
          "identify",
          "memory",
          "build");

  private Benchmarks() {}

  /** Takes {@code quick} or {@code full}, and any sections to keep to, with commas between. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> words = List.of(String.join(",", args).split(","));
    if (!words.stream()
        .allMatch(word -> word.equals("quick") || word.equals("full") || SECTIONS.contains(word))) {
      System.err.println("Give -Dbench=quick or -Dbench=full, and after commas any of " + SECTIONS);
      System.exit(2);
    }
    boolean quick = words.contains("quick");
    Path output = Files.createDirectories(Path.of("target", "benchmarks"));
    Throughput throughput = new Throughput(quick);
    System.out.println(
        "Java "
            + Runtime.version()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " cores; duels on "
            + Jvm.benchmarked());
    for (String section :
        Collections.disjoint(words, SECTIONS)
            ? SECTIONS
            : words.stream().filter(SECTIONS::contains).toList()) {
      switch (section) {
        case "peers" -> throughput.peers();
        case "native" -> throughput.kernel();
        case "jdk" -> throughput.jdksOwn();
        case "direct" -> throughput.direct();
        case "aws" -> throughput.aws();
        case "isal" -> throughput.isaL();
        case "roles" -> throughput.roles();
        case "released" -> throughput.released();
        case "routes" -> throughput.routes();
        case "mixed" -> throughput.mixed();
        case "frames" -> throughput.frames();
        case "replaced" -> throughput.replaced();
        case "stateful" -> throughput.stateful();
        case "fold" -> throughput.fold();
        case "streams" -> throughput.streams();
        case "strategies" -> throughput.strategies();
        case "buffers" -> throughput.buffers();
        case "crowd" -> throughput.crowd();
        case "sweep" ->
            System.out.println(
                "\nChart: "
                    + Files.writeString(
                            output.resolve("throughput.svg"), Chart.draw(throughput.sweep()))
                        .toAbsolutePath());
        case "startup" -> StartUp.measure(quick, output);
        case "identify" -> Identify.measure(quick, output);
        case "memory" -> Footprint.measure();
        default -> new BuildCost(output).measure(quick);
      }
    }
  }

  static void table(String title, String... columns) {
    System.out.println("\n### " + title + "\n");
    row((Object[]) columns);
    System.out.println("|---".repeat(columns.length) + "|");
  }

  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(
                cell ->
                    cell instanceof Double number
                        ? String.format(Locale.ROOT, "%.2f", number)
                        : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }
}
