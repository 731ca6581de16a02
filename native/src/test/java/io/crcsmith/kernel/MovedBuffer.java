package io.crcsmith.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.crcsmith.Crc;
import io.crcsmith.CrcChecksum;
import io.crcsmith.testing.Oracle;
import java.lang.reflect.Field;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.Random;

/**
 * A program that points one direct buffer at other memory between calls, as database and network
 * libraries do. It needs {@code java.nio} to be open.
 */
public final class MovedBuffer {
  private static final int PLACES = 4;

  private MovedBuffer() {}

  public static void main(String[] args) throws ReflectiveOperationException {
    Field address = Buffer.class.getDeclaredField("address");
    address.setAccessible(true);
    Random random = new Random(1);
    for (Crc crc : Contract.oneOfEachRoute()) {
      crc.compute(new byte[1 << 17]);
      for (int length : new int[] {100, 1000, 5000, 70_000}) {
        ByteBuffer memory = ByteBuffer.allocateDirect(PLACES * length);
        ByteBuffer moved = memory.slice(0, length);
        for (int place = 0; place < PLACES; place++) {
          byte[] data = Oracle.bytes(random, length);
          memory.put(place * length, data);
          address.setLong(moved, address.getLong(memory) + (long) place * length);
          long expected = Oracle.of(crc.model()).crc(data).longValue();
          String what = crc.model() + ", " + length + " bytes at place " + place;
          assertEquals(expected, crc.compute(moved.clear()), what);
          CrcChecksum running = crc.newChecksum();
          running.update(moved.clear());
          assertEquals(expected, running.getValue(), what);
        }
      }
    }
    System.out.println("followed the buffer: " + Crc.kernel());
  }
}
