package io.crcsmith;

import io.crcsmith.bits.ArgumentChecks;
import io.crcsmith.bits.Bits;
import io.crcsmith.frame.ByteAccess;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.LayoutAttributes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ReadOnlyBufferException;
import java.util.Arrays;

/** Implements the default methods of {@link Crc} that build and seal frames. */
final class CrcFrames {
  private CrcFrames() {}

  /** Returns the bytes that hold a CRC of this model. */
  static int crcBytes(CrcModel model) {
    return Bits.bytesFor(model.width());
  }

  /** Returns where everything is in the frames that a CRC verifies. */
  static FrameGeometry geometry(Crc crc) {
    if (crc instanceof FramedCrc framed) {
      return framed.frameLayout().geometry(crc.model());
    }
    boolean little = crc.byteOrder().equals(ByteOrder.LITTLE_ENDIAN);
    return new FrameGeometry(
        LayoutAttributes.PLAIN.withOrder(
            little ? LayoutAttributes.Order.LITTLE_ENDIAN : LayoutAttributes.Order.BIG_ENDIAN),
        crc.model().parameters());
  }

  /** Implements {@link Crc#toBytes}. */
  static byte[] toBytes(Crc crc, long value) {
    if (crc instanceof FramedCrc) {
      FrameGeometry geometry = geometry(crc);
      byte[] field = new byte[geometry.fieldBytes()];
      geometry.store(
          ByteAccess.ARRAY, field, 0, ArgumentChecks.checkCrc(value, crc.model().width()));
      return field;
    }
    byte[] bytes = new byte[crcBytes(crc.model())];
    store(crc, ArgumentChecks.checkCrc(value, crc.model().width()), bytes, 0);
    return bytes;
  }

  /** Implements {@link Crc#append}. */
  static byte[] append(Crc crc, byte[] message) {
    if (crc instanceof FramedCrc) {
      byte[] frame = geometry(crc).withEmptyFields(message);
      crc.seal(frame, 0, frame.length);
      return frame;
    }
    byte[] frame = Arrays.copyOf(message, Math.addExact(message.length, crcBytes(crc.model())));
    store(crc, crc.compute(message), frame, message.length);
    return frame;
  }

  /** Implements {@link Crc#seal(byte[], int, int)}. */
  static void seal(Crc crc, byte[] frame, int offset, int length) {
    ArgumentChecks.check(frame, offset, length);
    int messageLength = messageLength(crc, length);
    store(crc, crc.compute(frame, offset, messageLength), frame, offset + messageLength);
  }

  /** Implements {@link Crc#seal(ByteBuffer)}. */
  static void seal(Crc crc, ByteBuffer frame) {
    int start = frame.position();
    int limit = frame.limit();
    int end = start + messageLength(crc, limit - start);
    if (frame.isReadOnly()) {
      throw new ReadOnlyBufferException();
    }
    long value;
    try {
      value = crc.compute(frame.limit(end));
    } finally {
      frame.limit(limit).position(start);
    }
    for (int at = end; at < limit; at++) {
      frame.put(at, (byte) (value >>> shift(crc, at - end)));
    }
    frame.position(limit);
  }

  /** Returns the number stored in the CRC bytes at {@code index}, padding bits included. */
  static <T> long load(Crc crc, ByteAccess<T> bytes, T frame, int index) {
    int count = crcBytes(crc.model());
    long value = 0;
    for (int i = 0; i < count; i++) {
      value |= (bytes.get(frame, index + i) & 0xffL) << shift(crc, i);
    }
    return value;
  }

  /** Returns the place value, in bits, of the CRC's {@code i}th stored byte. */
  static int shift(Crc crc, int i) {
    return 8
        * (crc.byteOrder().equals(ByteOrder.LITTLE_ENDIAN) ? i : crcBytes(crc.model()) - 1 - i);
  }

  private static void store(Crc crc, long value, byte[] frame, int index) {
    int count = crcBytes(crc.model());
    for (int i = 0; i < count; i++) {
      frame[index + i] = (byte) (value >>> shift(crc, i));
    }
  }

  private static int messageLength(Crc crc, int frameLength) {
    int crcBytes = crcBytes(crc.model());
    if (frameLength < crcBytes) {
      throw new IllegalArgumentException(
          "a frame of "
              + frameLength
              + " bytes cannot hold a CRC of "
              + crcBytes
              + "; count the CRC's bytes in the length");
    }
    return frameLength - crcBytes;
  }
}
