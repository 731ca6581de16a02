package io.crcsmith.frame;

import io.crcsmith.model.Rocksoft;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.zip.Checksum;

/**
 * Where everything is in the frames of one layout and model.
 *
 * <p>A frame is a header, one or more blocks and a trailer. A block is covered bytes with a
 * <em>field</em> among or after them, which stores a number: the CRC above {@code shift} other
 * bits. Offsets count bytes from the start of the frame. Positions count its bits as they are sent:
 * each byte low bit first if the model has {@code refIn}, else high bit first.
 */
public final class Geometry {
  /** The position of a bit that is covered but not sent. */
  public static final long UNSENT = -1;

  private static final String DIGITS = "0123456789ABCDEF";

  private final Framing framing;
  private final Rocksoft model;
  private final int crcBytes;
  private final int fieldBytes;
  private final byte[] prefix;
  private final byte[] suffix;

  /** Throws {@link IllegalArgumentException} if the layout contradicts itself or the model. */
  public Geometry(Framing framing, Rocksoft model) {
    Collection<String> faults = framing.faults(model.width()).values();
    if (!faults.isEmpty()) {
      throw new IllegalArgumentException(String.join(". ", faults));
    }
    this.framing = framing;
    this.model = model;
    this.crcBytes = (model.width() + 7) / 8;
    this.fieldBytes = framing.fieldBytes(model.width());
    this.prefix = unsent(framing.prefix());
    this.suffix = unsent(framing.suffix());
  }

  /** Returns the layout. */
  public Framing framing() {
    return framing;
  }

  /** Returns the model. */
  public Rocksoft model() {
    return model;
  }

  /** Returns the bytes of a field. */
  public int fieldBytes() {
    return fieldBytes;
  }

  /** Returns whether a field has the low byte of its number first. */
  public boolean littleEndian() {
    return framing.order() == Framing.Order.AUTO
        ? model.refOut() && !framing.hex()
        : framing.order() == Framing.Order.LITTLE_ENDIAN;
  }

  /** Returns the prefix in the order that the register takes it. */
  public byte[] prefix() {
    return prefix.clone();
  }

  /** Returns the suffix in the order that the register takes it. */
  public byte[] suffix() {
    return suffix.clone();
  }

  /** Returns the bytes of a frame of one block that are not covered and sent. */
  public int overhead() {
    return framing.header() + fieldBytes + framing.trailer();
  }

  /** Returns the length of the shortest frame. */
  public int shortest() {
    return overhead()
        + (framing.blockBytes() > 0
            ? framing.wordBytes()
            : Math.max(0, framing.at() - framing.header()));
  }

  /** Returns the blocks in a frame of this length; 0 if no frame has it. */
  public int blocks(int length) {
    if (length < shortest()) {
      return 0;
    }
    int blocks =
        framing.blockBytes() == 0
            ? 1
            : (length - framing.header() - framing.trailer() - 1) / stride() + 1;
    long last = end(length, blocks - 1) - start(blocks - 1) - fieldBytes;
    return last % framing.wordBytes() == 0 && (last > 0 || framing.blockBytes() == 0) ? blocks : 0;
  }

  /** Like {@link #blocks}, but throws {@link IllegalArgumentException} in place of 0. */
  public int requireBlocks(int length) {
    int blocks = blocks(length);
    if (blocks == 0) {
      throw new IllegalArgumentException("a frame of " + length + lengthRule());
    }
    return blocks;
  }

  /** Returns what follows "a frame of N" in the error for a length that no frame has. */
  public String lengthRule() {
    return " bytes does not fit the layout; give at least "
        + shortest()
        + ", counting the CRC's"
        + (framing.wordBytes() > 1 ? ", and cover whole words of " + framing.wordBytes() : "")
        + (framing.blockBytes() > 0 ? ", and leave no block empty" : "");
  }

  /** Returns the offset of a block. */
  public int start(int block) {
    return framing.header() + block * stride();
  }

  /** Returns the offset just past a block. */
  public long end(long length, int block) {
    long last = length - framing.trailer();
    return framing.blockBytes() == 0 ? last : Math.min(last, (long) start(block) + stride());
  }

  /** Returns the offset of a block's field. */
  public long field(long length, int block) {
    return framing.at() == Framing.LAST ? end(length, block) - fieldBytes : framing.at();
  }

  /** Returns where in a field its number has the byte with this place value; 0 is the lowest. */
  public int offsetOf(int place) {
    return (littleEndian() ? place : crcBytes - 1 - place) * (framing.hex() ? 2 : 1);
  }

  /** Gives the sink all that a block's CRC covers. The frame is the buffer from 0 to its limit. */
  public void cover(ByteBuffer frame, int block, Checksum sink) {
    int field = (int) field(frame.limit(), block);
    sink.update(prefix);
    words(frame, start(block), field, sink);
    for (int i = 0; framing.zeroed() && i < fieldBytes; i++) {
      sink.update(0);
    }
    words(frame, field + fieldBytes, (int) end(frame.limit(), block), sink);
    sink.update(suffix);
  }

  /** Returns a byte of the number in a field, or -1 if it should be hex digits and is not. */
  public <T> int load(Bytes<T> bytes, T frame, int field, int place) {
    int at = field + offsetOf(place);
    if (!framing.hex()) {
      return bytes.get(frame, at) & 0xff;
    }
    int high = bytes.get(frame, at);
    int low = bytes.get(frame, at + 1);
    return HexFormat.isHexDigit(high) && HexFormat.isHexDigit(low)
        ? HexFormat.fromHexDigit(high) << 4 | HexFormat.fromHexDigit(low)
        : -1;
  }

  /** Returns whether a field holds a CRC of up to 64 bits, with zeros above it. */
  public <T> boolean holds(Bytes<T> bytes, T frame, int field, long crc) {
    long number = 0;
    for (int place = 0; place < crcBytes; place++) {
      long value = load(bytes, frame, field, place);
      if (value < 0) {
        return false;
      }
      number |= value << (8 * place);
    }
    return number >>> framing.shift() == crc;
  }

  /** Writes a CRC of up to 64 bits into a field. */
  public <T> void store(Bytes<T> bytes, T frame, int field, long crc) {
    long number =
        crc << framing.shift() | (load(bytes, frame, field, 0) & ((1 << framing.shift()) - 1));

    for (int place = 0; place < crcBytes; place++, number >>>= 8) {
      int at = field + offsetOf(place);
      if (framing.hex()) {
        bytes.put(frame, at, DIGITS.charAt((int) number >> 4 & 0xf));
        bytes.put(frame, at + 1, DIGITS.charAt((int) number & 0xf));
      } else {
        bytes.put(frame, at, (int) number);
      }
    }
  }

  /** Returns a message, header and trailer included, with a field of zeros for each CRC. */
  public byte[] withFields(byte[] message) {
    int covered = message.length - framing.header() - framing.trailer();
    int blocks =
        framing.blockBytes() == 0 || covered <= 0 ? 1 : (covered - 1) / framing.blockBytes() + 1;
    byte[] frame = new byte[Math.addExact(message.length, Math.multiplyExact(blocks, fieldBytes))];
    requireBlocks(frame.length);
    int from = 0;
    for (int block = 0; block <= blocks; block++) {
      int to =
          block == blocks ? message.length : (int) field(frame.length, block) - block * fieldBytes;
      System.arraycopy(message, from, frame, from + block * fieldBytes, to - from);
      from = to;
    }
    return frame;
  }

  /**
   * Returns the unsent bits that come after a sent one in a codeword. They lengthen it; those
   * before every sent bit do not, since no error reaches them.
   */
  public int unsentBits() {
    return 8
        * (suffix.length + (framing.zeroed() && framing.at() != framing.header() ? fieldBytes : 0));
  }

  /** Returns whether a frame sends exactly the codeword's bits, in the order of their terms. */
  public boolean keepsOrder() {
    long length = (long) shortest() + framing.wordBytes();
    long last = position(length, 0, 0);
    return framing.wordBytes() == 1
        && framing.at() == Framing.LAST
        && framing.blockBytes() == 0
        && IntStream.rangeClosed(1, model.width())
            .allMatch(exponent -> position(length, 0, exponent) == last - exponent);
  }

  /** Returns the position of the term x^exponent of a block's codeword, or {@link #UNSENT}. */
  public long position(long length, int block, long exponent) {
    int width = model.width();
    if (exponent < width) {
      return positionInField(
          length,
          block,
          framing.shift() + (int) (model.refOut() ? width - 1 - exponent : exponent));
    }
    long fromEnd = exponent - width - 8L * suffix.length;
    long taken = end(length, block) - start(block) - (framing.zeroed() ? 0 : fieldBytes);
    if (fromEnd < 0 || fromEnd >= 8 * taken) {
      return UNSENT;
    }
    long offset = start(block) + swap(taken - 1 - fromEnd / 8);
    long field = field(length, block);
    if (offset >= field && !framing.zeroed()) {
      offset += fieldBytes;
    }
    return offset >= field && offset < field + fieldBytes ? UNSENT : 8 * offset + 7 - fromEnd % 8;
  }

  /** Returns the position of a bit of the number in a field that is not hex; 0 is the lowest. */
  public long positionInField(long length, int block, int bit) {
    return 8 * (field(length, block) + offsetOf(bit / 8)) + (model.refIn() ? bit % 8 : 7 - bit % 8);
  }

  private int stride() {
    return framing.blockBytes() + fieldBytes;
  }

  /** Returns the index of the byte that the register takes at this turn. */
  public long swap(long index) {
    return index + framing.wordBytes() - 1 - 2 * (index % framing.wordBytes());
  }

  private void words(ByteBuffer frame, int from, int to, Checksum sink) {
    if (framing.wordBytes() == 1) {
      sink.update(frame.slice(from, to - from));
      return;
    }
    for (int i = 0; i < to - from; i++) {
      sink.update(frame.get(from + (int) swap(i)));
    }
  }

  private byte[] unsent(String hex) {
    return asTaken(HexFormat.of().parseHex(hex));
  }

  /** Returns whole covered words in the order that the register takes them, or the reverse. */
  public byte[] asTaken(byte[] written) {
    if (framing.wordBytes() == 1) {
      return written;
    }
    byte[] taken = new byte[written.length];
    for (int i = 0; i < taken.length; i++) {
      taken[i] = written[(int) swap(i)];
    }
    return taken;
  }
}
