package io.crcsmith;

import io.crcsmith.bits.ArgumentChecks;
import io.crcsmith.frame.ByteAccess;
import io.crcsmith.frame.CoveredSpan;
import io.crcsmith.frame.FieldEncoding;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.memory.ScratchMemory;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Builds, seals, verifies and strips frames for any {@link Crc}. This is the runtime's one
 * implementation of frames: a CRC at the end is a layout like any other.
 *
 * <p>The loops here, and those over a field's bytes, test at their end. Most run once or twice, and
 * the JIT then spends less on setting them up: a short frame takes about a tenth less time.
 */
final class CrcFrames {
  /** How many words are put into the register's byte order at a time. */
  private static final int STAGED_WORDS = 512;

  private CrcFrames() {}

  /** Returns where everything is in the frames of a CRC. */
  static FrameGeometry geometry(Crc crc) {
    CrcModel model = crc.model();
    return crc instanceof FramedCrc framed
        ? framed.frameLayout().geometry(model)
        : model.plainGeometry(crc.byteOrder());
  }

  /** Implements {@link Crc#toBytes}. */
  static byte[] toBytes(Crc crc, long value) {
    FrameGeometry geometry = geometry(crc);
    byte[] field = new byte[geometry.fieldBytes()];
    geometry
        .encoding()
        .write(
            ByteAccess.ARRAY, field, 0, ArgumentChecks.checkCrc(value, geometry.model().width()));
    return field;
  }

  /** Implements {@link Crc#append}. */
  static byte[] append(Crc crc, byte[] message) {
    byte[] frame = geometry(crc).withEmptyFields(message);
    seal(crc, ByteAccess.ARRAY, frame, 0, frame.length);
    return frame;
  }

  /** Implements {@link Crc#fromBytes}. */
  static long fromBytes(Crc crc, byte[] field) {
    FieldEncoding encoding = geometry(crc).encoding();
    if (field.length != encoding.bytes()) {
      throw new IllegalArgumentException(
          "this CRC takes "
              + encoding.bytes()
              + " bytes, but "
              + field.length
              + " were given; pass only the CRC's own bytes");
    }
    if (!encoding.isReadable(ByteAccess.ARRAY, field, 0)) {
      throw new IllegalArgumentException(
          "this CRC is stored as hex digits, and these bytes are not hex digits");
    }
    long value = encoding.read(ByteAccess.ARRAY, field, 0);
    int width = crc.model().width();
    if (Long.SIZE - Long.numberOfLeadingZeros(value) > width) {
      throw new IllegalArgumentException(
          "these bytes stand for 0x"
              + Long.toHexString(value)
              + ", which is wider than "
              + width
              + " bits; check their order");
    }
    return value;
  }

  /** Implements {@link Crc#strip}. */
  static byte[] strip(Crc crc, byte[] frame) {
    FrameGeometry geometry = geometry(crc);
    if (crc.verify(frame)) {
      return geometry.withoutFields(frame);
    }
    // This error can say which lengths fit, as a report cannot.
    geometry.lengths().requireBlocks(frame.length);
    FrameReport report = inspect(crc, ByteAccess.ARRAY, frame, 0, frame.length);
    throw new IllegalArgumentException(
        report.isIntact()
            ? "the frame has the right CRC, but an overridden verify rejects it"
            : report.toString());
  }

  /** Implements {@link Crc#inspect(Crc, byte[])} for a checked range of an array or a buffer. */
  static <T> FrameReport inspect(Crc crc, ByteAccess<T> bytes, T frame, int offset, int length) {
    FrameGeometry geometry = geometry(crc);
    int blocks = geometry.lengths().blocks(length);
    if (blocks == 0) {
      return new FrameReport(FrameReport.Outcome.WRONG_LENGTH, 0, 0, 0);
    }
    for (int block = 0; ; block++) {
      int at = (int) geometry.field(length, block);
      long computed = crcOfBlock(crc, geometry, bytes, frame, offset, length, block);
      if (!geometry.encoding().isReadable(bytes, frame, offset + at)) {
        return new FrameReport(FrameReport.Outcome.NOT_HEX, at, 0, computed);
      }
      long stored = geometry.encoding().read(bytes, frame, offset + at);
      if (stored != computed) {
        return new FrameReport(FrameReport.Outcome.WRONG_CRC, at, stored, computed);
      }
      if (block == blocks - 1) {
        return new FrameReport(FrameReport.Outcome.INTACT, at, stored, computed);
      }
    }
  }

  /** Writes the CRCs into a checked range of an array or a buffer. */
  static <T> void seal(Crc crc, ByteAccess<T> bytes, T frame, int offset, int length) {
    FrameGeometry geometry = geometry(crc);
    int blocks = geometry.lengths().requireBlocks(length);
    int block = 0;
    do {
      int at = offset + (int) geometry.field(length, block);
      long value = crcOfBlock(crc, geometry, bytes, frame, offset, length, block);
      geometry.encoding().write(bytes, frame, at, value);
    } while (++block < blocks);
  }

  /** Returns whether a checked range of an array or a buffer has the right CRCs. */
  static <T> boolean verify(Crc crc, ByteAccess<T> bytes, T frame, int offset, int length) {
    FrameGeometry geometry = geometry(crc);
    int blocks = geometry.lengths().blocks(length);
    if (blocks == 0) {
      return false;
    }
    int block = 0;
    do {
      int at = offset + (int) geometry.field(length, block);
      long value = crcOfBlock(crc, geometry, bytes, frame, offset, length, block);
      if (!geometry.encoding().holds(bytes, frame, at, value)) {
        return false;
      }
    } while (++block < blocks);
    return true;
  }

  private static <T> long crcOfBlock(
      Crc crc,
      FrameGeometry geometry,
      ByteAccess<T> bytes,
      T frame,
      int offset,
      int length,
      int block) {
    int start = offset + geometry.start(block);
    int end = offset + (int) geometry.end(length, block);
    // Walking the spans would add about a fifth to the time of a short frame.
    return geometry.coversOneRange()
        ? take(crc, true, 0, frame, start, end - geometry.uncoveredInBlock())
        : crcOfSpans(crc, geometry, bytes, frame, start, end);
  }

  private static <T> long crcOfSpans(
      Crc crc, FrameGeometry geometry, ByteAccess<T> bytes, T frame, int start, int end) {
    long value = geometry.crcOfPrefix();
    List<CoveredSpan> spans = geometry.spans();
    int i = 0;
    do {
      if (spans.get(i) instanceof CoveredSpan.Sent sent) {
        boolean first = i == 0 && !geometry.hasPrefix();
        int from = (int) sent.from().in(start, end);
        int to = (int) sent.to().in(start, end);
        int word = geometry.lengths().wordBytes();
        value =
            word == 1
                ? take(crc, first, value, frame, from, to)
                : takeWords(crc, first, value, bytes, frame, from, to, word);
      } else {
        byte[] unsent = ((CoveredSpan.Unsent) spans.get(i)).bytes();
        value = crc.extend(value, unsent, 0, unsent.length);
      }
    } while (++i < spans.size());
    return value;
  }

  /**
   * Returns the CRC after a range of an array or a buffer. A later range continues from the CRC of
   * the ranges before it.
   */
  private static long take(Crc crc, boolean first, long value, Object data, int from, int to) {
    if (data instanceof byte[] array) {
      return first
          ? crc.compute(array, from, to - from)
          : crc.extend(value, array, from, to - from);
    }
    ByteBuffer buffer = (ByteBuffer) data;
    int position = buffer.position();
    int limit = buffer.limit();
    try {
      buffer.limit(to).position(from);
      return first ? crc.compute(buffer) : crc.extend(value, buffer);
    } finally {
      buffer.limit(limit).position(position);
    }
  }

  /** Does what {@link #take} does for words, each of which is taken last byte first. */
  private static <T> long takeWords(
      Crc crc,
      boolean first,
      long value,
      ByteAccess<T> bytes,
      T frame,
      int from,
      int to,
      int word) {
    ScratchMemory scratch = ScratchMemory.borrow();
    byte[] staged = scratch.staging(STAGED_WORDS * word);
    long result = value;
    int next = from;
    do {
      int count = Math.min(to - next, STAGED_WORDS * word);
      for (int i = 0; i < count; i += word) {
        for (int place = 0; place < word; place++) {
          staged[i + place] = bytes.get(frame, next + i + word - 1 - place);
        }
      }
      result = take(crc, first && next == from, result, staged, 0, count);
      next += count;
    } while (next < to);
    scratch.release();
    return result;
  }
}
