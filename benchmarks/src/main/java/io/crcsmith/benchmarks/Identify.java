package io.crcsmith.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Times the command line's {@code identify} in small heaps, in turn with {@code --version}. */
final class Identify {
  private static final Path JAR = Path.of("..", "cli", "target", "crcsmith.jar");

  /** Frames, and what the answer must say. */
  private record Case(String title, int frames, int bytes, String answer) {}

  private static final List<Case> CASES =
      List.of(
          new Case("one Modbus frame", 1, 8, "CRC-16/MODBUS"),
          new Case("9,000 frames of 100 bytes", 9000, 100, "CRC-16/MODBUS"),
          new Case("200,000 frames, refused", 200_000, 6, "10000 frames"));

  private Identify() {}

  static void measure(boolean quick, Path folder) throws IOException, InterruptedException {
    if (!Files.exists(JAR)) {
      System.out.println("\nTo time identify, first run: mvn package -DskipTests -pl cli -am");
      return;
    }
    Benchmarks.table(
        "identify under -Xmx256m, median of fresh JVMs", "input", "s", "ratio to --version");
    for (Case subject : CASES) {
      String file = Files.write(folder.resolve("frames.txt"), frames(subject)).toString();
      double[] ours = new double[quick ? 3 : 9];
      double[] ratios = new double[ours.length];
      for (int run = 0; run < ours.length; run++) {
        ours[run] = seconds(subject.answer, "identify", file);
        ratios[run] = ours[run] / seconds("crcsmith", "--version");
      }
      Benchmarks.row(subject.title, Duels.median(ours), Duels.median(ratios));
    }
  }

  private static List<String> frames(Case subject) {
    Crc modbus = Crc.of(CrcModel.parse("CRC-16/MODBUS"));
    Random random = new Random(1);
    return Stream.generate(
            () -> {
              byte[] message = new byte[subject.bytes - 2];
              random.nextBytes(message);
              return HexFormat.ofDelimiter(" ").formatHex(modbus.append(message));
            })
        .limit(subject.frames)
        .toList();
  }

  private static double seconds(String answer, String... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of(Jvm.tool("java"), "-Xmx256m", "-jar", JAR.toString()));
    command.addAll(List.of(arguments));
    long start = System.nanoTime();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (!output.contains(answer)) {
      throw new IllegalStateException("expected " + answer + " in: " + output);
    }
    return seconds;
  }
}
