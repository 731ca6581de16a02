package io.crcsmith.examples.quickstart;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.Checksum;

/** Sums a file with two generated classes and with the JDK, and times each. */
public final class QuickStart {
  /** Throughput is timed in memory, on this much of the file at most. */
  private static final int SAMPLE_BYTES = 16 << 20;

  private static final long ROUND_NANOS = 100_000_000;
  private static final int ROUNDS = 8;

  private QuickStart() {}

  /** Takes the file's name. */
  public static void main(String[] args) {
    String file = args.length == 0 ? "pom.xml" : args[0];
    try {
      System.out.print(report(Path.of(file)));
    } catch (IOException | InvalidPathException e) {
      System.err.println("Cannot read " + file + " (" + e + "). Name a file with -Dfile=PATH.");
      System.exit(2);
    }
  }

  static String report(Path file) throws IOException {
    Map<String, Checksum> sums = new LinkedHashMap<>();
    sums.put("XmodemImpl (CRC-16)", XmodemImpl.INSTANCE.newChecksum());
    sums.put("ZipImpl (CRC-32)", ZipImpl.INSTANCE.newChecksum());
    sums.put("java.util.zip.CRC32", new CRC32());
    byte[] sample;
    long size = 0;
    try (InputStream in = Files.newInputStream(file)) {
      sample = in.readNBytes(SAMPLE_BYTES);
      for (byte[] chunk = sample; chunk.length > 0; chunk = in.readNBytes(SAMPLE_BYTES)) {
        size += chunk.length;
        for (Checksum sum : sums.values()) {
          sum.update(chunk);
        }
      }
    }
    StringBuilder report =
        new StringBuilder(String.format(Locale.ROOT, "%s, %d bytes%n", file, size));
    sums.forEach(
        (name, sum) -> {
          String value = String.format(name.contains("16") ? "%04x" : "%08x", sum.getValue());
          report.append(
              String.format(
                  Locale.ROOT, "  %-20s %8s %7.2f GB/s%n", name, value, throughput(sum, sample)));
        });
    return report.toString();
  }

  /** Returns the best of some rounds, since the first ones run before the JIT has done its work. */
  private static double throughput(Checksum sum, byte[] sample) {
    double best = 0;
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      long bytes = 0;
      while (System.nanoTime() - start < ROUND_NANOS) {
        sum.reset();
        sum.update(sample);
        bytes += sample.length;
      }
      best = Math.max(best, (double) bytes / (double) (System.nanoTime() - start));
    }
    return best;
  }
}
