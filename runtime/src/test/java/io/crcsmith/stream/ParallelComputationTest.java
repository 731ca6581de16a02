package io.crcsmith.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;

class ParallelComputationTest {
  /**
   * A failed part falls back to one thread, so the right CRC does not show that parts were used.
   */
  @Test
  void readsALargeBufferOnceAndInParts() {
    int size = (9 << 20) + 3;
    Queue<Integer> parts = new ConcurrentLinkedQueue<>();
    long bytesRead =
        ParallelComputation.compute(
            part -> {
              parts.add(part.remaining());
              return part.remaining();
            },
            (first, second, length) -> first + second,
            ByteBuffer.allocate(size));
    assertEquals(size, bytesRead);
    assertEquals(size, parts.stream().mapToInt(Integer::intValue).sum());
    assertTrue(parts.size() > 1, parts.toString());
  }
}
