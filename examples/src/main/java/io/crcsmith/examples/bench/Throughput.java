package io.crcsmith.examples.bench;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The tables of throughput. */
final class Throughput {
  private static final int KIB = 1024;
  private static final int MIB = KIB * KIB;
  private static final List<String> SWEPT = List.of("Modbus", "Bzip2", "Xz");

  private final boolean quick;
  private final Duels duels;

  Throughput(boolean quick) {
    this.quick = quick;
    this.duels = new Duels(quick);
  }

  void peers() {
    header("Against the peers");
    rows("Modbus:array", "Modbus:commons-codec", MIB, 1500, 64, 8);
    rows("Modbus:streamed", "Modbus:commons-codec-streamed", MIB);
    rows("Bzip2:array", "Bzip2:snksoft", MIB);
    rows("Own24:array", "Own24:snksoft", MIB);
    rows("Xz:array", "Xz:xz-java", MIB, 1500);
    rows("Nvme:array", "Nvme:aws-crt", MIB, 64);
    rows("Crc32:array", "Crc32:jdk", MIB, 1500, 64);
    rows("Crc32c:array", "Crc32c:jdk", MIB, 1500, 64);
    rows("Crc32:array", "Crc32:commons-codec", MIB);
  }

  void strategies() {
    header("AUTO against BYTE_TABLE, and SHIFT_REGISTER against the bit loop");
    SWEPT.forEach(spec -> rows(spec + ":array", spec + "Byte:array", MIB));
    List.of("Xmodem", "Modbus", "Bzip2", "Xz")
        .forEach(spec -> rows(spec + "Shift:array", spec + "Shift:bit-loop", 1500));
    header("AUTO against SLICING_TABLE, with -XX:-UseSuperWord");
    SWEPT.forEach(
        spec ->
            row(
                spec + ":array",
                spec + "Slicing:array",
                MIB,
                duels.run(spec + ":array", spec + "Slicing:array", MIB, "-XX:-UseSuperWord")));
  }

  void buffers() {
    header("Buffers against arrays, and parallel against one thread");
    for (String spec : List.of("Modbus", "Xz")) {
      rows(spec + ":direct", spec + ":array", MIB, 16 * KIB, 1500, 256, 64);
      rows(spec + ":mapped", spec + ":array", MIB);
    }
    rows("Nvme:parallel", "Nvme:array", 64 * MIB);
    rows("Nvme:parallel-file", "Nvme:file", 64 * MIB);
  }

  void crowd() {
    header("After one generated class has run on mixed input, and after twenty have");
    for (int size : new int[] {MIB, 1500, 64}) {
      for (int crowd : new int[] {1, Specs.CROWD.size()}) {
        row(
            "Modbus:array, one of " + crowd,
            "Modbus:commons-codec",
            size,
            duels.run("Modbus:array", "Modbus:commons-codec", size, crowd));
      }
    }
  }

  /** Prints AUTO's ratio to the best fixed strategy at each size, and returns the curves. */
  Map<String, Map<Integer, Double>> sweep() {
    header("AUTO against the best fixed strategy");
    int[] sizes =
        quick
            ? new int[] {1, 16, 512, 4 * KIB, 64 * KIB, 64 * MIB}
            : new int[] {
              1, 4, 16, 64, 256, 512, KIB, 2 * KIB, 4 * KIB, 8 * KIB, 16 * KIB, 64 * KIB, MIB,
              64 * MIB
            };
    Map<String, Map<Integer, Double>> curves = new LinkedHashMap<>();
    for (String spec : SWEPT) {
      for (int size : sizes) {
        Map<String, Duels.Outcome> outcomes = new TreeMap<>();
        // Past a few bytes, nothing fixed comes near slicing.
        for (String fixed :
            size > 4 || quick
                ? List.of("Slicing")
                : List.of("Slicing", "Byte", "Nibble", "Shift")) {
          outcomes.put(
              spec + fixed + ":array", duels.run(spec + ":array", spec + fixed + ":array", size));
        }
        Map.Entry<String, Duels.Outcome> best =
            Collections.min(
                outcomes.entrySet(), Comparator.comparingDouble(entry -> entry.getValue().ratio()));
        row(spec + ":array", best.getKey(), size, best.getValue());
        String name = Specs.get(spec).model().name().orElseThrow();
        curves
            .computeIfAbsent(name + " AUTO", unused -> new TreeMap<>())
            .put(size, best.getValue().ours());
        curves
            .computeIfAbsent(name + " best fixed strategy", unused -> new TreeMap<>())
            .put(size, best.getValue().theirs());
      }
    }
    return curves;
  }

  void rows(String ours, String theirs, int... sizes) {
    for (int size : sizes) {
      row(ours, theirs, size, duels.run(ours, theirs, size));
    }
  }

  static String bytes(int size) {
    return size % MIB == 0
        ? size / MIB + " MiB"
        : size % KIB == 0 ? size / KIB + " KiB" : size + " B";
  }

  private static void header(String title) {
    Benchmarks.table(title, "subject", "size", "GB/s", "against", "GB/s", "ratio");
  }

  private static void row(String ours, String theirs, int size, Duels.Outcome outcome) {
    Benchmarks.row(ours, bytes(size), outcome.ours(), theirs, outcome.theirs(), outcome.ratio());
  }
}
