package io.crcsmith.benchmarks;

import com.sun.management.ThreadMXBean;
import io.crcsmith.Crc;
import io.crcsmith.CrcChecksum;
import io.crcsmith.FrameLayout;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.ObjectName;

/** Measures allocation, and the heap that stays in use. */
final class Footprint {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final int CALLS = 100_000;

  private Footprint() {}

  static void measure() throws InterruptedException {
    Benchmarks.table("Memory", "what", "bytes");
    byte[] data = new byte[20_000];
    Benchmarks.row(
        "byte and long arrays kept once a million live virtual threads have summed 20 kB each",
        keptByVirtualThreads(data));
    ByteBuffer direct = ByteBuffer.allocateDirect(64);
    Crc tracker = Specs.get("Tracker");
    for (Crc framed :
        List.of(
            tracker,
            Crc.of(tracker.model()),
            Crc.of(tracker.model(), FrameLayout.parse("header=2 hex=true suffix=6b")))) {
      Benchmarks.row(
          "allocated by seal and verify, in an array and a direct buffer: "
              + framed.getClass().getSimpleName(),
          allocatedPerCall(
              i -> {
                framed.seal(data, 0, 64);
                framed.seal(direct.rewind());
                if (!framed.verify(data, 0, 64) || !framed.verify(direct.rewind())) {
                  throw new IllegalStateException("a sealed frame does not verify");
                }
              }));
    }
    byte[] message = new byte[6];
    byte[][] results = new byte[1][];
    for (Crc crc : List.of(tracker, Specs.get("Modbus"), Crc.of(tracker.model()))) {
      Benchmarks.row(
          "allocated by append and toBytes, whose results take 24 each: "
              + crc.getClass().getSimpleName(),
          allocatedPerCall(
              i -> {
                results[0] = crc.append(message);
                results[0] = crc.toBytes(i & 0xffff);
              }));
    }
    byte[] block = new byte[64];
    Benchmarks.row(
        "allocated by a call with @Init and one with a @Suffix byte",
        allocatedPerCall(
            i ->
                block[0] =
                    (byte)
                        (Specs_RolesImpl.INSTANCE.from(block, i & 0xffff)
                            ^ Specs_RolesImpl.INSTANCE.before(block, (byte) i))));
    LongSupplier key = Replacements.create("XMODEM/key", new byte[16]);
    Benchmarks.row(
        "allocated by the CRC of a 16-character key",
        allocatedPerCall(i -> data[0] = (byte) key.getAsLong()));
    for (String name : List.of("Modbus", "Xz", "Crc32")) {
      Crc crc = Specs.get(name);
      Benchmarks.row(
          name + ": allocated by a compute, sizes mixed",
          allocatedPerCall(i -> crc.compute(data, 0, data.length >> (i % 12))));
      CrcChecksum[] kept = new CrcChecksum[CALLS];
      Benchmarks.row(
          name + ": a CrcChecksum",
          allocatedPerCall(
              i -> {
                kept[i] = crc.newChecksum();
                kept[i].update(data, 0, 64);
              }));
    }
  }

  /** Returns the figure of the last round, when the JIT has settled. */
  private static double allocatedPerCall(IntConsumer call) {
    long allocated = 0;
    for (int round = 0; round < 20; round++) {
      long before = THREADS.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < CALLS; i++) {
        call.accept(i);
      }
      allocated = THREADS.getCurrentThreadAllocatedBytes() - before;
    }
    return (double) allocated / CALLS;
  }

  /**
   * Returns the growth in live arrays, which all scratch memory is, with the threads still alive.
   */
  private static long keptByVirtualThreads(byte[] data) throws InterruptedException {
    int count = 1_000_000;
    CountDownLatch summed = new CountDownLatch(count);
    CountDownLatch released = new CountDownLatch(1);
    // The first call sets up the management beans.
    liveArrayBytes();
    long before = liveArrayBytes();
    ExecutorService threads = virtualThreads();
    try {
      for (int i = 0; i < count; i++) {
        threads.execute(
            () -> {
              Specs_ModbusImpl.INSTANCE.compute(data);
              summed.countDown();
              await(released);
            });
      }
      summed.await();
      return liveArrayBytes() - before;
    } finally {
      released.countDown();
      threads.shutdown();
      threads.awaitTermination(1, TimeUnit.MINUTES);
    }
  }

  /** By reflection, since the other benchmarks also run on Java 17. */
  private static ExecutorService virtualThreads() {
    try {
      return (ExecutorService)
          Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this section needs Java 21", e);
    }
  }

  private static long liveArrayBytes() {
    try {
      Object histogram =
          ManagementFactory.getPlatformMBeanServer()
              .invoke(
                  new ObjectName("com.sun.management:type=DiagnosticCommand"),
                  "gcClassHistogram",
                  new Object[] {null},
                  new String[] {String[].class.getName()});
      return Pattern.compile("(\\d+) +\\[[BJ] ")
          .matcher(histogram.toString())
          .results()
          .mapToLong(row -> Long.parseLong(row.group(1)))
          .sum();
    } catch (JMException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void await(CountDownLatch latch) {
    try {
      latch.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
