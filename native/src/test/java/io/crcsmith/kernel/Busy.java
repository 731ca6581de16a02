package io.crcsmith.kernel;

import io.crcsmith.Crc;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** A program whose threads allocate and sum, and which prints how often memory ran out. */
public final class Busy {
  private Busy() {}

  /** Takes nothing. */
  public static void main(String[] args) throws InterruptedException {
    AtomicInteger failures = new AtomicInteger();
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(4);
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < 64; i++) {
      threads.add(
          new Thread(
              () -> {
                while (System.nanoTime() < end) {
                  try {
                    Contract_NvmeImpl.INSTANCE.compute(new byte[100_000]);
                  } catch (OutOfMemoryError e) {
                    failures.incrementAndGet();
                  }
                }
              }));
    }
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    System.out.println(Crc.kernel() + "; out of memory " + failures + " times");
  }
}
