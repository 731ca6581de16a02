package io.crcsmith.benchmarks;

import io.crcsmith.Crc;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Two subjects that take turns, an iteration each, in one JVM. On a shared machine the speed drifts
 * by tens of percent over seconds, and only neighbouring measurements can be compared.
 */
@State(Scope.Thread)
public class DuelBenchmark {
  /** The subject of the even iterations. */
  @Param("Modbus:array")
  public String ours = "";

  /** The subject of the odd iterations. */
  @Param("Modbus:commons-codec")
  public String theirs = "";

  /** The bytes in a message. */
  @Param("1048576")
  public int size;

  /** How many generated classes run first, on mixed input, to mix the profiles of shared code. */
  @Param("0")
  public int crowd;

  private LongSupplier first = () -> 0;
  private LongSupplier second = first;
  private boolean firstsTurn;

  /** For JMH. */
  public DuelBenchmark() {}

  @Setup(Level.Trial)
  public void prepare() throws IOException {
    runCrowd();
    byte[] data = new byte[size];
    new Random(1).nextBytes(data);
    boolean wanted = !System.getProperty("crcsmith.native", "").equals("off");
    if (wanted != Crc.kernel().startsWith("native")) {
      throw new IllegalStateException("the kernel is " + Crc.kernel());
    }
    first = Subjects.create(ours, data);
    second = Subjects.create(theirs, data);
    long oursGives = Subjects.expected(ours, data);
    long theirsGives = Subjects.expected(theirs, data);
    // Often enough to get past a generated class's cold start.
    for (long bytes = 0; bytes < 200_000; bytes += size) {
      if (first.getAsLong() != oursGives || second.getAsLong() != theirsGives) {
        throw new IllegalStateException(ours + " or " + theirs + " is wrong at " + size + " bytes");
      }
    }
  }

  @Setup(Level.Iteration)
  public void takeTurns() {
    firstsTurn = !firstsTurn;
  }

  @Benchmark
  public long run() {
    return firstsTurn ? first.getAsLong() : second.getAsLong();
  }

  private void runCrowd() {
    byte[] data = new byte[40_000];
    ByteBuffer direct = ByteBuffer.allocateDirect(data.length);
    List<Crc> crcs = Specs.CROWD.stream().limit(crowd).map(Specs::get).toList();
    for (int round = 0; round < 1500; round++) {
      for (Crc crc : crcs) {
        int length = data.length >> (round % 14);
        crc.newChecksum().update(data, 0, length);
        if (crc.compute(data, 0, length) != crc.compute(direct.clear().limit(length))) {
          throw new IllegalStateException(crc.model() + " disagrees with itself");
        }
      }
    }
  }
}
