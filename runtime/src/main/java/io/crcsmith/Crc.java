package io.crcsmith;

import io.crcsmith.bits.ArgumentChecks;
import io.crcsmith.clmul.ClmulLoader;
import io.crcsmith.frame.ByteAccess;
import io.crcsmith.memory.MappedBuffers;
import io.crcsmith.stream.ParallelComputation;
import io.crcsmith.stream.StreamComputation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;

/**
 * One CRC algorithm of up to 64 bits. Instances are immutable and thread-safe. Generated ones and
 * those from {@link #of} are serialisable, by their class or their parameters. Two from {@code of}
 * are equal if their models are, and their byte orders or layouts.
 *
 * <pre>{@code
 * Crc crc = Crc.of(CrcModel.parse("CRC-32"));
 * assert crc.compute("123456789".getBytes()) == 0xcbf43926L;
 * assert crc.verify(crc.append(new byte[] {1, 2, 3}));
 * }</pre>
 *
 * <p>Results are unsigned, in the low {@code width} bits. A CRC passed as an argument may also be
 * sign-extended from that width; any other high bit is an {@link IllegalArgumentException}.
 *
 * <p>A <em>frame</em> is a message followed by its CRC, stored as an unsigned number of {@code
 * ceil(width / 8)} bytes in {@link #byteOrder()}, unless a {@link CrcFrame} or {@link FrameLayout}
 * says otherwise.
 *
 * <p>A range outside its array throws {@link ArrayIndexOutOfBoundsException} before anything
 * changes. A method that takes a {@link ByteBuffer} works on its remaining bytes, whatever its byte
 * order, and leaves its position at its limit. Only {@code seal} writes to its argument.
 */
public interface Crc {
  /**
   * Returns a CRC for parameters that are known only at run time. It builds tables, so keep it.
   * Without the native kernel, a generated class is several times faster on long input.
   *
   * @throws IllegalArgumentException if the model is wider than 64 bits
   */
  static Crc of(CrcModel model) {
    return of(model, model.refOut() ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
  }

  /** Like {@link #of(CrcModel)}, for frames that store their CRC in the given order. */
  static Crc of(CrcModel model, ByteOrder byteOrder) {
    return TableCrc.of(model, byteOrder);
  }

  /**
   * Like {@link #of(CrcModel)}, for frames with this layout.
   *
   * @throws IllegalArgumentException if the layout contradicts itself or the model
   * @since 1.1.0
   */
  static FramedCrc of(CrcModel model, FrameLayout layout) {
    return FramedTableCrc.of(model, layout);
  }

  /**
   * Verifies a frame, and returns it without its CRCs. This is the inverse of {@link #append}.
   *
   * @throws IllegalArgumentException unless the frame verifies; the message says where the wrong
   *     CRC is, and gives both values
   * @since 1.4.0
   */
  static byte[] strip(Crc crc, byte[] frame) {
    return CrcFrames.strip(crc, frame);
  }

  /**
   * Verifies a frame, and says what it found. A bad frame does not throw. This goes by the CRC's
   * layout, and does not call an overridden {@code verify}.
   *
   * @since 1.5.0
   */
  static FrameReport inspect(Crc crc, byte[] frame) {
    return inspect(crc, frame, 0, frame.length);
  }

  /**
   * Like {@link #inspect(Crc, byte[])} on a range of the array.
   *
   * @since 1.5.0
   */
  static FrameReport inspect(Crc crc, byte[] frame, int offset, int length) {
    ArgumentChecks.check(frame, offset, length);
    return CrcFrames.inspect(crc, ByteAccess.ARRAY, frame, offset, length);
  }

  /**
   * Like {@link #inspect(Crc, byte[])} on the remaining bytes, which it consumes.
   *
   * @since 1.5.0
   */
  static FrameReport inspect(Crc crc, ByteBuffer frame) {
    FrameReport report =
        CrcFrames.inspect(crc, ByteAccess.BUFFER, frame, frame.position(), frame.remaining());
    MappedBuffers.throwIfTruncated(frame);
    frame.position(frame.limit());
    return report;
  }

  /**
   * Returns the CRC that the bytes of a frame's field stand for. This is the inverse of {@link
   * #toBytes}. As in {@code verify}, hex digits may have either case, and the spare bits of a
   * {@link CrcFrame#shift} are ignored.
   *
   * @throws IllegalArgumentException if the field has another length, or no CRC gives these bytes
   * @since 1.5.0
   */
  static long fromBytes(Crc crc, byte[] bytes) {
    return CrcFrames.fromBytes(crc, bytes);
  }

  /**
   * Returns which kernel takes long input, and why. The text starts with {@code native} if {@code
   * crcsmith-native} is in use, and else with {@code java}. {@code -Dcrcsmith.native=off} turns
   * that kernel off.
   *
   * @since 1.1.0
   */
  static String kernel() {
    return ClmulLoader.status();
  }

  /**
   * Checks that this runtime is of the given release or a later one. Generated classes call it as
   * they load, so that an older runtime fails at once, and not at the first long input.
   *
   * @throws IllegalArgumentException if it is older; the message names both releases
   * @since 1.2.0
   */
  static void requireRelease(int major, int minor) {
    // The message is built here, since one more class to load makes a first CRC a sixth slower.
    int ownMajor = 1;
    int ownMinor = 5;
    if (major > ownMajor || (major == ownMajor && minor > ownMinor)) {
      throw new IllegalArgumentException(
          "this class needs crcsmith-runtime %s.%s.0, but the runtime is %s.%s; upgrade it"
              .formatted(major, minor, ownMajor, ownMinor));
    }
  }

  /** Returns the parameters. */
  CrcModel model();

  /** Returns the order in which a frame stores its CRC. */
  ByteOrder byteOrder();

  /** Returns the CRC of the array. */
  long compute(byte[] data);

  /** Returns the CRC of a range of the array. */
  long compute(byte[] data, int offset, int length);

  /** Returns the CRC of the remaining bytes, and consumes them. */
  long compute(ByteBuffer data);

  /** Returns the CRC of the rest of the stream, in constant memory. The stream stays open. */
  default long compute(InputStream in) throws IOException {
    return StreamComputation.compute(newChecksum(), in);
  }

  /** Returns the CRC of a file or pipe, read to its end whatever size it reports. */
  default long compute(Path file) throws IOException {
    return StreamComputation.compute(newChecksum(), file);
  }

  /**
   * Like {@link #compute(Path)}, with a regular file of 4 MiB or more split among the threads of
   * the caller's fork-join pool, or else the common one.
   */
  default long computeParallel(Path file) throws IOException {
    return ParallelComputation.compute(this::newChecksum, this::combine, file);
  }

  /**
   * Like {@link #compute(ByteBuffer)}, split among threads as {@link #computeParallel(Path)} is.
   */
  default long computeParallel(ByteBuffer data) {
    return ParallelComputation.compute(this::compute, this::combine, data);
  }

  /**
   * Returns the CRC of the first {@code bitCount} bits. A last partial byte gives its high bits, or
   * its low bits if the model has {@code refIn}.
   */
  default long computeBits(byte[] data, long bitCount) {
    CrcChecksum checksum = newChecksum();
    checksum.updateBits(data, bitCount);
    return checksum.getValue();
  }

  /** Returns the CRC of a bit field, read as {@link CrcChecksum#updateBits(long, int)} reads it. */
  default long computeBits(long bits, int bitCount) {
    CrcChecksum checksum = newChecksum();
    checksum.updateBits(bits, bitCount);
    return checksum.getValue();
  }

  /** Given the CRC of a message, returns the CRC of that message followed by the range. */
  long extend(long crc, byte[] data, int offset, int length);

  /**
   * Like {@link #extend(long, byte[], int, int)} on the remaining bytes, which it consumes.
   *
   * @since 1.1.0
   */
  default long extend(long crc, ByteBuffer data) {
    long first = ArgumentChecks.checkCrc(crc, model().width());
    int length = data.remaining();
    return combine(first, compute(data), length);
  }

  /**
   * Given the CRCs of messages A and B, returns the CRC of A followed by B, in time logarithmic in
   * the bytes of B.
   *
   * @throws IllegalArgumentException if {@code lengthB} is negative
   */
  default long combine(long crcA, long crcB, long lengthB) {
    return model().arithmetic().combine(crcA, crcB, lengthB);
  }

  /** Returns a CRC as a frame stores it. */
  default byte[] toBytes(long crc) {
    return CrcFrames.toBytes(this, crc);
  }

  /**
   * Returns a new frame: the message, which includes any header and trailer, with its CRC put in.
   *
   * @throws IllegalArgumentException if the layout has no frame for a message of this length
   */
  default byte[] append(byte[] message) {
    return CrcFrames.append(this, message);
  }

  /**
   * Finishes a frame in place: overwrites the CRC's bytes, so that {@link #verify(byte[], int,
   * int)} accepts the same range.
   *
   * @throws IllegalArgumentException if no frame has this length; nothing is written then
   */
  default void seal(byte[] frame, int offset, int length) {
    ArgumentChecks.check(frame, offset, length);
    CrcFrames.seal(this, ByteAccess.ARRAY, frame, offset, length);
  }

  /** Like {@link #seal(byte[], int, int)} on the remaining bytes, which it consumes. */
  default void seal(ByteBuffer frame) {
    CrcFrames.seal(this, ByteAccess.BUFFER, frame, frame.position(), frame.remaining());
    MappedBuffers.throwIfTruncated(frame);
    frame.position(frame.limit());
  }

  /** Returns whether the frame has the right CRC; false if no frame has its length. */
  boolean verify(byte[] frame);

  /** Like {@link #verify(byte[])} on a range of the array. */
  boolean verify(byte[] frame, int offset, int length);

  /** Like {@link #verify(byte[])} on the remaining bytes, which it consumes. */
  boolean verify(ByteBuffer frame);

  /** Returns a running CRC that has seen no input. */
  CrcChecksum newChecksum();
}
