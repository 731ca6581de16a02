package io.crcsmith.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.CrcSpec;
import io.crcsmith.testing.Oracle;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** A program that does to the kernel what would crash naive C, and prints how each ends. */
public final class Hazards {
  private Hazards() {}

  public static void main(String[] args) throws Exception {
    Crc crc = Contract_NvmeImpl.INSTANCE;
    crc.compute(new byte[1 << 17]);

    // On Java 21 arenas are a preview, which reflection reaches without a flag.
    if (Runtime.version().feature() >= 21) {
      Class<?> arenas = Class.forName("java.lang.foreign.Arena");
      AutoCloseable arena = (AutoCloseable) arenas.getMethod("ofShared").invoke(null);
      Object segment = arenas.getMethod("allocate", long.class).invoke(arena, 1L << 24);
      ByteBuffer freed =
          (ByteBuffer)
              Class.forName("java.lang.foreign.MemorySegment")
                  .getMethod("asByteBuffer")
                  .invoke(segment);
      arena.close();
      assertThrows(IllegalStateException.class, () -> crc.compute(freed));
      assertThrows(IllegalStateException.class, () -> crc.compute(freed.clear().limit(2000)));
      System.out.println("closed arena: IllegalStateException");
    }
    checkAbsoluteRangeWhilePositionMoves();
    checkMoreThreadsAndModelsThanThePoolHolds();
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader second = new URLClassLoader(path.toArray(URL[]::new), null)) {
      System.out.println(
          "second loader: "
              + second.loadClass(Crc.class.getName()).getMethod("kernel").invoke(null));
    }
  }

  @CrcSpec(model = "CRC-64/NVME")
  interface Absolute {
    long of(ByteBuffer data, int offset, int length);
  }

  private static void checkAbsoluteRangeWhilePositionMoves() throws InterruptedException {
    byte[] data = Oracle.bytes(new Random(1), 6000);
    ByteBuffer shared = ByteBuffer.allocateDirect(data.length).put(data);
    Oracle oracle = Oracle.of(CrcModel.parse("CRC-64/NVME"));
    Thread mover =
        new Thread(
            () -> {
              for (int i = 0; !Thread.currentThread().isInterrupted(); i++) {
                shared.position(i % 100);
              }
            });
    mover.setDaemon(true);
    mover.start();
    for (int length : new int[] {300, 5000}) {
      long expected = oracle.crc(Arrays.copyOfRange(data, 100, 100 + length)).longValue();
      for (int i = 0; i < 200_000; i++) {
        assertEquals(expected, Hazards_AbsoluteImpl.INSTANCE.of(shared, 100, length));
      }
    }
    mover.interrupt();
    mover.join();
  }

  private static void checkMoreThreadsAndModelsThanThePoolHolds() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(100);
    List<Callable<Void>> tasks =
        IntStream.range(0, 400)
            .<Callable<Void>>mapToObj(
                seed ->
                    () -> {
                      Random random = new Random(seed);
                      Oracle oracle = Oracle.random(random, 33 + seed % 32);
                      byte[] data = Oracle.bytes(random, 64 + random.nextInt(400));
                      ByteBuffer direct = ByteBuffer.allocateDirect(data.length).put(data);
                      Crc crc = Crc.of(oracle.model());
                      long expected = oracle.crc(data).longValue();
                      for (int i = 0; i < 300; i++) {
                        assertEquals(
                            expected,
                            i % 2 == 0 ? crc.compute(data) : crc.compute(direct.rewind()));
                      }
                      return null;
                    })
            .toList();
    try {
      for (Future<Void> task : threads.invokeAll(tasks)) {
        task.get();
      }
    } finally {
      threads.shutdown();
    }
  }
}
