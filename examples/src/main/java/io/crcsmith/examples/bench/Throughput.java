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

  void kernel() {
    header("With the native kernel");
    Duels kernel = duels.withKernel("on");
    for (String spec : List.of("Modbus", "Bzip2", "Xz", "Own24")) {
      rows(
          kernel,
          spec + ":array",
          "Crc32:jdk",
          64,
          100,
          256,
          1500,
          16 * KIB,
          256 * KIB,
          MIB,
          64 * MIB);
    }
    rows(kernel, "C2:array", "Crc32:jdk", 16 * KIB, 256 * KIB);
    rows(kernel, "Xz:of", "Crc32:jdk", MIB);
    rows(kernel, "Xz:streamed", "Crc32:jdk", MIB);
    rows(kernel, "Nvme:array", "Nvme:aws-crt", 64, 1500, MIB);
    rows(kernel, "Modbus:array", "ModbusSlicing:array", 24);
  }

  void jdksOwn() {
    header("The JDK's own two CRCs, with the native kernel");
    Duels kernel = duels.withKernel("on");
    for (String spec : List.of("Crc32", "Crc32c")) {
      rows(kernel, spec + ":array", spec + ":jdk", 128, 256, 1500, 64 * KIB);
      rows(kernel, spec + ":running", spec + ":jdk-running", 64, 256, 1500, 64 * KIB);
      rows(kernel, spec + ":direct", spec + ":jdk-direct", 128, 256, 1500, 64 * KIB);
    }
    header("The same in pure Java");
    rows("Crc32:running", "Crc32:jdk-running", 64, 1500);
    rows("Crc32:direct", "Crc32:jdk-direct", 64, 1500, MIB);
    rows("Crc32:mapped", "Crc32:jdk-direct", MIB);
    header("With the JVM and the kernel held to AVX2");
    for (int size : new int[] {4 * KIB, 256 * KIB}) {
      row(
          "Crc32c:array",
          "Crc32c:jdk",
          size,
          duels.withKernel("crc32").run("Crc32c:array", "Crc32c:jdk", size, "-XX:UseAVX=2"));
    }
  }

  void direct() {
    header("Direct buffers, with the kernel and then without");
    for (Duels on : List.of(duels.withKernel("on"), duels)) {
      for (String spec : List.of("Modbus", "Bzip2", "Nvme")) {
        rows(on, spec + ":direct", "Crc32:jdk-direct", 64, 128, 1500, MIB);
      }
    }
  }

  void jni() {
    String java = System.getProperty("java17", "java");
    header("By JNI, on " + java);
    Duels jni = duels.withKernel("jni").on(java);
    rows(jni, "Modbus:array", "ModbusSlicing:array", 320, 512, 1500, 64 * KIB);
    rows(jni, "Xz:array", "XzSlicing:array", 320, 64 * KIB);
    rows(jni, "Crc32:array", "Crc32:jdk", 64 * KIB);
    rows(jni, "Crc32c:array", "Crc32c:jdk", 64 * KIB);
    header("The same, held to AVX2");
    row(
        "Crc32:array",
        "Crc32:jdk",
        64 * KIB,
        duels
            .withKernel("crc32,jni")
            .on(java)
            .run("Crc32:array", "Crc32:jdk", 64 * KIB, "-XX:UseAVX=2"));
  }

  void frames() {
    header("Frames with a header and a trailer, Crc.of, standalone classes and combine");
    rows("Tracker:verify", "Tracker:array", 64);
    rows("Tracker:seal", "Tracker:array", 64);
    rows("Tracker:verify-direct", "Tracker:direct", 64);
    rows("Tracker:seal-direct", "Tracker:direct", 64);
    SWEPT.forEach(spec -> rows(spec + ":of", spec + "Slicing:array", 1500, MIB));
    rows("Modbus:standalone", "Modbus:commons-codec", 1500);
    Benchmarks.row(
        "Xz:combine, ns",
        bytes(MIB),
        MIB / duels.run("Xz:combine", "Xz:combine", MIB).ours(),
        "",
        "",
        "");
  }

  void replaced() {
    header("Standalone classes against hand-written CRCs");
    rows("XMODEM/byte-by-byte", "XMODEM/by-table", 1500);
    rows("MODBUS/byte-by-byte", "MODBUS/by-table", 1500);
    for (String peer : List.of("XMODEM/key-by-table", "XMODEM/key-jedis")) {
      // They allocate, and would otherwise be timed while the system hands out fresh pages.
      row(
          "XMODEM/key",
          peer,
          16,
          duels.run("XMODEM/key", peer, 16, "-Xms64m", "-Xmx64m", "-XX:+AlwaysPreTouch"));
    }
    rows("CRC-24/range", "CRC-24/bouncy-castle", 48, 4 * KIB);
    rows("CRC-64-AVRO/array", "CRC-64-AVRO/avro", 500);
    rows("MODBUS/range", "MODBUS/j2mod", 6, 250);
    rows("CRC-8/range", "CRC-8/jflac", 6);
    rows("CRC-16-UMTS/range", "CRC-16-UMTS/jflac", 4 * KIB);
  }

  void stateful() {
    header("Stateful classes against hand-written ones, and against newChecksum()");
    for (String model : List.of("MODBUS", "XMODEM", "CRC-32")) {
      rows(model + "/stateful-bytes", model + "/stateful-by-table", 1500);
    }
    rows("MODBUS/stateful-array", "Modbus:running", 64, 64 * KIB);
    rows("CRC-32/stateful-array", "Crc32:running", 64, 64 * KIB);
  }

  void java17() {
    String java = System.getProperty("java17", "java");
    header("The fold against slicing, on this JVM and then on " + java);
    for (Duels on : List.of(duels, duels.on(java))) {
      SWEPT.forEach(spec -> rows(on, spec + ":array", spec + "Slicing:array", MIB));
    }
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

  /** Prints AUTO's ratio to the best fixed strategy at each size, and returns its curves. */
  Map<String, Map<Integer, Double>> sweep() {
    header("AUTO against the best fixed strategy");
    int[] sizes =
        quick
            ? new int[] {1, 16, 64, 512, 4 * KIB, 64 * KIB, MIB, 64 * MIB}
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
            .computeIfAbsent(name + ", native", unused -> new TreeMap<>())
            .put(size, duels.withKernel("on").run(spec + ":array", best.getKey(), size).ours());
        curves
            .computeIfAbsent(name + ", pure Java", unused -> new TreeMap<>())
            .put(size, best.getValue().ours());
      }
    }
    return curves;
  }

  private void rows(String ours, String theirs, int... sizes) {
    rows(duels, ours, theirs, sizes);
  }

  private static void rows(Duels on, String ours, String theirs, int... sizes) {
    for (int size : sizes) {
      row(ours, theirs, size, on.run(ours, theirs, size));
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
