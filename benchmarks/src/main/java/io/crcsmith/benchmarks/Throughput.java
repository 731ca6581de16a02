package io.crcsmith.benchmarks;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The tables of throughput. */
final class Throughput {
  private static final int KIB = 1024;
  private static final int MIB = KIB * KIB;
  private static final List<String> SWEPT = List.of("Modbus", "Bzip2", "Xz");
  private static final List<String> STREAMED = List.of("Modbus", "Bzip2", "Nvme");

  private final boolean quick;
  private final Duels duels;

  Throughput(boolean quick) {
    this.quick = quick;
    this.duels = new Duels(quick);
  }

  void peers() {
    header("Against the peers, in pure Java");
    rows("Modbus:array", "Modbus:commons-codec", MIB, 1500, 64, 8);
    rows("Bzip2:array", "Bzip2:snksoft", MIB);
    rows("Xz:array", "Xz:xz-java", MIB, 1500);
    rows("Nvme:array", "Nvme:aws-crt", MIB, 64);
    rows("Crc32:array", "Crc32:jdk", MIB, 64);
  }

  void kernel() {
    header("With the native kernel");
    Duels kernel = duels.withKernel("on");
    for (String spec : List.of("Modbus", "Nvme")) {
      rows(kernel, spec + ":array", "Crc32:jdk", 64, 256, 1500, 16 * KIB, MIB);
    }
    rows(kernel, "Bzip2:array", "Crc32:jdk", MIB, 64 * MIB);
  }

  void jdksOwn() {
    header("The JDK's own two CRCs, with the native kernel");
    Duels kernel = duels.withKernel("on");
    for (String spec : List.of("Crc32", "Crc32c")) {
      rows(kernel, spec + ":array", spec + ":jdk", 64, 256, 1500, 256 * KIB);
      rows(kernel, spec + ":direct", spec + ":jdk-direct", 256, 1500, 256 * KIB);
    }
  }

  void direct() {
    header("Direct buffers, with the native kernel");
    rows(duels.withKernel("on"), "Nvme:direct", "Crc32:jdk-direct", 64, 256, 1500, 16 * KIB, MIB);
    List.of("Modbus", "Nvme")
        .forEach(spec -> rows(duels.withKernel("on"), spec + ":direct", spec + ":array", 256));
  }

  void aws() {
    header("CRC-64/NVME with the native kernel, against aws-crt on an array");
    for (String input : List.of("array", "direct")) {
      rows(duels.withKernel("on"), "Nvme:" + input, "Nvme:aws-crt", 256, 1500, 16 * KIB, MIB);
    }
  }

  /** {@code Crc.of} has no fold, so it shows what the kernel would have done. */
  void routes() {
    for (String variant : List.of("on", "pclmul")) {
      header(
          "The route that is taken, against pure Java and the kernel, with crcsmith.native="
              + variant);
      for (String spec : List.of("Modbus", "Bzip2")) {
        for (String other : List.of(":array@java", ":of")) {
          rows(duels.withKernel(variant), spec + ":array", spec + other, 8 * KIB, 64 * KIB, MIB);
        }
      }
      for (String other : List.of(":direct@java", ":of-direct")) {
        rows(duels.withKernel(variant), "Modbus:direct", "Modbus" + other, 8 * KIB, MIB);
      }
    }
  }

  /** On some CPUs ISA-L's own choice of kernel is not its fastest, so its AVX2 one is tried too. */
  void isaL() {
    if (!isGiven(IsaL.LIBRARY, "the path of libisal.so")) {
      return;
    }
    header("With the native kernel, against the faster of two kernels of ISA-L");
    for (String pair :
        List.of(
            "T10Dif crc16_t10dif",
            "Bzip2 crc32_ieee",
            "Crc32 crc32_gzip_refl",
            "Nvme crc64_rocksoft_refl")) {
      String[] names = pair.split(" ", 2);
      for (int size : new int[] {64, 256, 1500, 16 * KIB, MIB}) {
        Stream.of(names[1], names[1] + "_avx2")
            .map(
                function ->
                    Map.entry(
                        function,
                        duels
                            .withKernel("on")
                            .run(
                                names[0] + ":array",
                                names[0] + ":isa-l",
                                size,
                                "-D" + IsaL.FUNCTION + "=" + function)))
            .min(Comparator.comparingDouble(entry -> entry.getValue().ratio()))
            .ifPresent(best -> row(names[0] + ":array", best.getKey(), size, best.getValue()));
      }
    }
  }

  void roles() {
    header("A parameter with a role, against the same method without it");
    rows("Modbus:with-init", "Modbus:without-roles", 64, MIB);
    rows("Modbus:with-suffix", "Modbus:without-roles", 64, MIB);
  }

  void released() {
    if (!isGiven(OtherClassPath.RELEASED, "a built checkout of the last release")) {
      return;
    }
    header("Against the last release, in pure Java");
    for (String spec : SWEPT) {
      Stream.of("", "Slicing", "Byte", "Nibble", "Shift")
          .map(strategy -> spec + strategy + ":array")
          .forEach(subject -> rows(subject, subject + "@released", 64, 1500));
    }
    Stream.of(
            "Tracker:verify",
            "Tracker:seal",
            "Modbus:verify",
            "Modbus:seal",
            "Modbus:direct",
            "Crc32:array")
        .forEach(subject -> rows(subject, subject + "@released", 64));
    header("The fold against the last release, with -XX:UseAVX=2");
    for (String subject : List.of("Modbus:array", "Bzip2:array", "Nvme:array")) {
      for (int size = 8 * KIB; size <= 4 * MIB; size *= 2) {
        row(
            subject,
            "released",
            size,
            duels.run(subject, subject + "@released", size, "-XX:UseAVX=2"));
      }
    }
  }

  private static boolean isGiven(String property, String value) {
    boolean given = !System.getProperty(property, "").isEmpty();
    if (!given) {
      System.out.println("\nOne section is left out; for it, set -D" + property + " to " + value);
    }
    return given;
  }

  void mixed() {
    for (String setting : List.of("off", "on")) {
      header("Messages of 8 to 1500 bytes, with crcsmith.native=" + setting);
      Duels on = duels.withKernel(setting);
      rows(on, "Modbus:mixed", "Modbus:mixed-commons-codec", 2 * MIB);
      rows(on, "Nvme:mixed", "Nvme:mixed-aws-crt", 2 * MIB);
      rows(on, "Crc32:mixed", "Crc32:mixed-jdk", 2 * MIB);
      rows(on, "Crc32c:mixed", "Crc32c:mixed-jdk", 2 * MIB);
    }
  }

  void frames() {
    header("Frames with a header and a trailer, Crc.of, standalone classes and combine");
    rows("Tracker:verify", "Tracker:array", 64);
    rows("Tracker:seal", "Tracker:array", 64);
    rows("Tracker:verify-direct", "Tracker:direct", 64);
    rows("Tracker:seal-direct", "Tracker:direct", 64);
    SWEPT.forEach(spec -> rows(spec + ":of", spec + "Slicing:array", 1500, MIB));
    rows("Modbus:of-verify", "Modbus:verify", 64);
    rows("Modbus:of-seal", "Modbus:seal", 64);
    rows("Modbus:standalone", "Modbus:commons-codec", 1500);
    rows("Crc32c:standalone-crc32c", "Crc32c:jdk", 64, 1500, MIB);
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

  void fold() {
    header("The fold in pure Java");
    STREAMED.forEach(spec -> rows(spec + ":array", "Crc32:jdk", 16 * KIB, MIB));
    header("The fold on shorter input, against its own speed at 1 MiB");
    shorter("Modbus:array", 32 * KIB);
    shorter("Bzip2:array", 256 * KIB);
    shorter("Nvme:array", 512 * KIB);
  }

  private void shorter(String subject, int size) {
    Duels.Outcome part = duels.run(subject, "Crc32:jdk", size);
    Duels.Outcome whole = duels.run(subject, "Crc32:jdk", MIB);
    row(
        subject,
        "itself at 1 MiB",
        size,
        new Duels.Outcome(part.ours(), whole.ours(), part.ours() / whole.ours()));
  }

  /** Each stream is 32 MiB, which it takes from the same 1 MiB as the call beside it. */
  void streams() {
    header(
        "A stream in pure Java, against one call; the floors are 0.55 for 8192 and 0.45 for 1500");
    for (String spec : STREAMED) {
      for (String updates : List.of("8192", "1500")) {
        rows(spec + ":stream-" + updates, spec + ":array", MIB);
      }
    }
    for (String setting : List.of("off", "on")) {
      header("A stream against the JDK's CRC32, with crcsmith.native=" + setting);
      for (String spec : STREAMED) {
        for (String updates : List.of("8192", "1500", "8192-direct")) {
          rows(
              duels.withKernel(setting),
              spec + ":stream-" + updates,
              "Crc32:jdk-stream-" + updates,
              MIB);
        }
      }
    }
    if (isGiven(OtherClassPath.RELEASED, "a built checkout of the last release")) {
      header("Other uses of a running CRC, against the last release");
      for (String spec : STREAMED) {
        for (String updates : List.of("8192-value", "1500-value", "8192-reset", "16", "1")) {
          String subject = spec + ":stream-" + updates;
          rows(subject, subject + "@released", updates.length() > 2 ? MIB : 256 * KIB);
        }
      }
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
