package io.crcsmith.testing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.crcsmith.Crc;
import io.crcsmith.CrcChecksum;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;

/** Compares every method of a {@link Crc} with the oracle. */
public final class CrcContract {
  private final Crc crc;
  private final Oracle oracle;
  private final Random random;
  private final byte[] data;
  private final IntFunction<BigInteger> prefixes;

  public CrcContract(Crc crc, Oracle oracle, int longest) {
    this.crc = crc;
    this.oracle = oracle;
    this.random = new Random(oracle.line().hashCode());
    this.data = Oracle.bytes(random, longest);
    this.prefixes = oracle.prefixes(data);
  }

  /** Checks a message of this length, at a random offset and with a random split. */
  public void check(int length) throws IOException {
    String label = oracle.line() + " length " + length;
    long expected = prefixes.apply(length).longValue();
    byte[] message = Arrays.copyOf(data, length);
    int offset = random.nextInt(17);
    byte[] padded = pad(message, offset);
    byte[] before = padded.clone();
    assertEquals(expected, crc.compute(message), label);
    assertEquals(expected, crc.compute(padded, offset, length), label);
    assertEquals(expected, crc.compute(new ByteArrayInputStream(message)), label);
    assertEquals(expected, crc.computeBits(data, 8L * length), label);
    for (ByteBuffer buffer : buffers(message)) {
      ByteOrder order = buffer.order();
      int limit = buffer.limit();
      assertEquals(expected, crc.compute(buffer), label + " " + buffer);
      assertEquals(
          List.of(limit, limit, order), List.of(buffer.position(), buffer.limit(), buffer.order()));
    }
    int split = random.nextInt(length + 1);
    long first = prefixes.apply(split).longValue();
    assertEquals(expected, crc.extend(first, padded, offset + split, length - split), label);
    assertEquals(
        expected,
        crc.combine(first, crc.compute(data, split, length - split), length - split),
        label);
    for (ByteBuffer buffer : buffers(Arrays.copyOfRange(message, split, length))) {
      assertEquals(expected, crc.extend(first, buffer), label);
      assertFalse(buffer.hasRemaining());
    }
    assertArrayEquals(before, padded, label);
    checkRunning(length, label);
    checkFrames(message, label);
  }

  /** Checks what does not depend on a kernel's length. */
  public void checkBitsAndArguments() {
    assertEquals(oracle.model(), crc.model());
    for (int bits = 0; bits < 80; bits++) {
      assertEquals(
          oracle.crcOfBits(data, bits).longValue(), crc.computeBits(data, bits), oracle.line());
    }
    checkBitFields();
    CrcChecksum running = crc.newChecksum();
    running.update(data, 0, 3);
    byte[] ten = new byte[10];
    int[][] ranges = {
      {-1, 1}, {0, -1}, {0, 11}, {11, 0}, {5, 6}, {1, Integer.MAX_VALUE}, {Integer.MAX_VALUE, 1}
    };
    Class<ArrayIndexOutOfBoundsException> bounds = ArrayIndexOutOfBoundsException.class;
    for (int[] range : ranges) {
      assertThrows(bounds, () -> crc.compute(ten, range[0], range[1]));
      assertThrows(bounds, () -> crc.extend(0, ten, range[0], range[1]));
      assertThrows(bounds, () -> crc.verify(ten, range[0], range[1]));
      assertThrows(bounds, () -> crc.seal(ten, range[0], range[1]));
      assertThrows(bounds, () -> running.update(ten, range[0], range[1]));
    }
    assertThrows(bounds, () -> running.updateBits(ten, 81));
    assertThrows(bounds, () -> running.updateBits(ten, -1));
    assertThrows(IllegalArgumentException.class, () -> running.updateBits(0L, 65));
    assertThrows(IllegalArgumentException.class, () -> crc.combine(0, 0, -1));
    assertThrows(IllegalArgumentException.class, () -> crc.seal(ten, 0, 0));
    assertThrows(NullPointerException.class, () -> crc.compute(null, 0, 0));
    if (oracle.width() < 64) {
      assertThrows(
          IllegalArgumentException.class, () -> crc.extend(1L << oracle.width(), ten, 0, 1));
    }
    assertEquals(prefixes.apply(3).longValue(), running.getValue());
    assertArrayEquals(new byte[10], ten);
    int spare = 64 - oracle.width();
    assertEquals(
        prefixes.apply(5).longValue(),
        crc.extend(running.getValue() << spare >> spare, data, 3, 2));
    byte[] tooShort = new byte[(oracle.width() - 1) / 8];
    assertFalse(crc.verify(tooShort));
    assertFalse(crc.verify(ByteBuffer.wrap(tooShort)));
  }

  private void checkBitFields() {
    CrcChecksum running = crc.newChecksum();
    StringBuilder seen = new StringBuilder();
    for (int count : new int[] {0, 1, 11, 64, 7}) {
      long field = random.nextLong();
      StringBuilder bits = new StringBuilder();
      for (int i = 0; i < count; i++) {
        bits.append(field >>> (oracle.refIn() ? i : count - 1 - i) & 1);
      }
      assertEquals(
          oracle.crcOfBits(oracle.pack(bits.toString()), count).longValue(),
          crc.computeBits(field, count));
      running.updateBits(field, count);
      running.update(new byte[] {-1, 0});
      seen.append(bits).append("1111111100000000");
      assertEquals(
          oracle.crcOfBits(oracle.pack(seen.toString()), seen.length()).longValue(),
          running.getValue());
    }
  }

  private void checkRunning(int length, String label) {
    CrcChecksum running = crc.newChecksum();
    running.update(7);
    running.reset();
    for (int done = 0; done < length; ) {
      int count = 1 + random.nextInt(length - done);
      CrcChecksum original = running;
      running = running.copy();
      original.update(1);
      switch (random.nextInt(3)) {
        case 0 -> running.update(data, done, count);
        case 1 ->
            running.update(
                buffers(Arrays.copyOfRange(data, done, done + count)).get(random.nextInt(4)));
        default -> {
          count = 1;
          running.update(data[done] + 0x1200);
        }
      }
      done += count;
      assertEquals(prefixes.apply(done).longValue(), running.getValue(), label);
    }
  }

  private void checkFrames(byte[] message, String label) {
    BigInteger value = prefixes.apply(message.length);
    byte[] frame = oracle.frame(message, value, crc.byteOrder() == ByteOrder.LITTLE_ENDIAN);
    assertArrayEquals(frame, crc.append(message), label);
    assertArrayEquals(
        Arrays.copyOfRange(frame, message.length, frame.length), crc.toBytes(value.longValue()));
    byte[] unsealed = pad(Arrays.copyOf(message, frame.length), 3);
    ByteBuffer direct = ByteBuffer.allocateDirect(unsealed.length).put(unsealed);
    crc.seal(unsealed, 3, frame.length);
    assertArrayEquals(pad(frame, 3), unsealed, label);
    crc.seal(direct.position(3).limit(3 + frame.length));
    assertFalse(direct.hasRemaining());
    assertEquals(ByteBuffer.wrap(unsealed), direct.clear(), label);
    for (boolean intact : new boolean[] {true, false}) {
      assertEquals(intact, crc.verify(frame), label);
      assertEquals(intact, crc.verify(pad(frame, 5), 5, frame.length), label);
      for (ByteBuffer buffer : buffers(frame)) {
        assertEquals(intact, crc.verify(buffer), label);
        assertFalse(buffer.hasRemaining());
      }
      frame[random.nextInt(message.length, frame.length)] ^= (byte) (1 << random.nextInt(8));
    }
  }

  private static byte[] pad(byte[] message, int offset) {
    byte[] padded = new byte[offset + message.length + 9];
    Arrays.fill(padded, (byte) 0xa5);
    System.arraycopy(message, 0, padded, offset, message.length);
    return padded;
  }

  /** Returns the bytes in a heap and a direct buffer, each also read-only, off their start. */
  private List<ByteBuffer> buffers(byte[] message) {
    byte[] padded = pad(message, 5);
    List<ByteBuffer> buffers = new ArrayList<>();
    for (ByteBuffer whole :
        List.of(ByteBuffer.wrap(padded), ByteBuffer.allocateDirect(padded.length).put(padded))) {
      ByteBuffer part = whole.slice(2, padded.length - 2).position(3).limit(3 + message.length);
      buffers.addAll(List.of(part, part.asReadOnlyBuffer()));
    }
    buffers.forEach(
        buffer ->
            buffer.order(random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN));
    return buffers;
  }
}
