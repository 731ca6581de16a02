package io.crcsmith.frame;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.crcsmith.bits.Bits;
import io.crcsmith.model.CrcParameters;
import io.crcsmith.model.ReferenceCrc;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Describes a frame: which bytes its CRC covers, where the CRC is, and which lengths are valid. It
 * is derived from a layout and a model. The runtime, the proofs, the Java and C generators and
 * {@code identify} all read it, and none of them works these out for itself.
 *
 * <p>A frame is a header, one or more blocks and a trailer. Each block has a {@link #field}, within
 * it or in the header, that stores a number: the CRC above {@code shift} other bits. That CRC
 * covers {@link #prefix} and then the {@link #spans}. A frame has one of the {@link #lengths}.
 *
 * <p>Offsets count bytes from the start of the frame. Positions count its bits as they are sent:
 * each byte low bit first if the model has {@code refIn}, else high bit first.
 */
public final class FrameGeometry {
  /** The position of a bit that is covered but not sent. */
  public static final long UNSENT = -1;

  private static final String DIGITS = "0123456789ABCDEF";

  private final LayoutAttributes layout;
  private final CrcParameters model;
  private final int crcBytes;
  private final int fieldBytes;
  private final boolean littleEndian;
  private final byte[] prefix;
  private final long crcOfPrefix;
  private final BlockOffset field;
  private final List<CoveredSpan> spans;
  private final FrameLengths lengths;
  private final boolean coversOneRange;

  /** Where in a field its number has its lowest byte, and how far on each higher one is. */
  private final int lowestByte;

  private final int byteStep;

  /** Throws {@link IllegalArgumentException} if the layout contradicts itself or the model. */
  public FrameGeometry(LayoutAttributes layout, CrcParameters model) {
    Collection<String> faults = layout.errors(model.width()).values();
    if (!faults.isEmpty()) {
      throw new IllegalArgumentException(String.join(". ", faults));
    }
    this.layout = layout;
    this.model = model;
    this.crcBytes = Bits.bytesFor(model.width());
    this.fieldBytes = layout.fieldBytes(model.width());
    this.littleEndian =
        layout.order() == LayoutAttributes.Order.AUTO
            ? model.refOut() && !layout.hex()
            : layout.order() == LayoutAttributes.Order.LITTLE_ENDIAN;

    boolean last = layout.at() == LayoutAttributes.LAST;
    int beforeField = last ? 0 : layout.at() - layout.header();
    this.field = new BlockOffset(last, last ? fieldBytes : beforeField);

    byte[] leading = unsent(layout.prefix());
    byte[] zeros = new byte[layout.zeroed() ? fieldBytes : 0];
    List<CoveredSpan> covered = new ArrayList<>();
    if (last || beforeField > 0) {
      covered.add(new CoveredSpan.Sent(new BlockOffset(false, 0), field));
      addUnsent(covered, "zeros", zeros);
    } else {
      leading = Arrays.copyOf(leading, leading.length + zeros.length);
    }
    if (!last) {
      BlockOffset from = layout.crcInHeader() ? new BlockOffset(false, 0) : field.plus(fieldBytes);
      covered.add(new CoveredSpan.Sent(from, new BlockOffset(true, 0)));
    }
    addUnsent(covered, "suffix", unsent(layout.suffix()));
    this.prefix = leading;
    this.crcOfPrefix =
        leading.length == 0
            ? 0
            : ReferenceCrc.compute(model, leading, 0, 8L * leading.length).longValue();
    this.spans = List.copyOf(covered);

    this.lengths = FrameLengths.of(layout, fieldBytes);
    this.coversOneRange =
        (last || layout.crcInHeader())
            && covered.size() == 1
            && leading.length == 0
            && layout.wordBytes() == 1;
    this.byteStep = (littleEndian ? 1 : -1) * fieldBytes / crcBytes;
    this.lowestByte = littleEndian ? 0 : fieldBytes + byteStep;
  }

  private static void addUnsent(List<CoveredSpan> spans, String name, byte[] bytes) {
    if (bytes.length > 0) {
      spans.add(new CoveredSpan.Unsent(name, bytes));
    }
  }

  /** Returns the layout. */
  public LayoutAttributes layout() {
    return layout;
  }

  /** Returns the model. */
  public CrcParameters model() {
    return model;
  }

  /** Returns the bytes of a field. */
  public int fieldBytes() {
    return fieldBytes;
  }

  /** Returns whether a field has the low byte of its number first. */
  public boolean littleEndian() {
    return littleEndian;
  }

  /** Returns the constant bytes that the register takes before any that are sent. */
  public byte[] prefix() {
    return prefix.clone();
  }

  /** Returns whether there is a {@link #prefix}. */
  public boolean hasPrefix() {
    return prefix.length > 0;
  }

  /** Returns the low 64 bits of the finished CRC of the prefix, if there is one. */
  public long crcOfPrefix() {
    return crcOfPrefix;
  }

  /** Returns what the register takes after the prefix, in order. The first span is sent. */
  public List<CoveredSpan> spans() {
    return spans;
  }

  /** Returns whether a CRC covers only the start of its block, in the order that it is sent. */
  public boolean coversOneRange() {
    return coversOneRange;
  }

  /** Returns the bytes of a block that are its field. */
  public int fieldBytesInBlock() {
    return field.bytes() < 0 ? 0 : fieldBytes;
  }

  /** Returns the lengths that a frame can have. */
  public FrameLengths lengths() {
    return lengths;
  }

  /** Returns the bytes of a frame of one block that are not covered and sent. */
  public int overheadBytes() {
    return lengths.outside() + fieldBytesInBlock();
  }

  /** Returns the bytes of a block that are covered and sent. */
  public long sentBytes(long length, int block) {
    return end(length, block) - start(block) - fieldBytesInBlock();
  }

  /** Returns the index of the first block that can be as long as any other. */
  public int longestBlock() {
    return lengths.firstStride() < lengths.stride() ? 1 : 0;
  }

  /** Returns the offset of a block. */
  public int start(int block) {
    return layout.header()
        + (block == 0 ? 0 : lengths.firstStride() + (block - 1) * lengths.stride());
  }

  /** Returns the offset just past a block. */
  public long end(long length, int block) {
    long last = length - layout.trailer();
    long stride = block == 0 ? lengths.firstStride() : lengths.stride();
    return stride == 0 ? last : Math.min(last, start(block) + stride);
  }

  /** Returns where each block has its field. */
  public BlockOffset field() {
    return field;
  }

  /** Returns the offset of a block's field. */
  public long field(long length, int block) {
    return field.in(start(block), end(length, block));
  }

  /** Returns where in a field its number has the byte with this place value; 0 is the lowest. */
  public int offsetOf(int place) {
    return lowestByte + place * byteStep;
  }

  /** Returns all that a block's CRC covers, in the order that the register takes it. */
  public byte[] coveredBytes(byte[] frame, int offset, int length, int block) {
    int start = offset + start(block);
    int end = offset + (int) end(length, block);
    int size = prefix.length;
    for (int i = 0; i < spans.size(); i++) {
      size += (int) size(spans.get(i), start, end);
    }
    byte[] covered = Arrays.copyOf(prefix, size);
    for (int i = 0, at = prefix.length; i < spans.size(); i++) {
      CoveredSpan span = spans.get(i);
      int count = (int) size(span, start, end);
      if (span instanceof CoveredSpan.Sent sent) {
        copyInRegisterOrder(frame, (int) sent.from().in(start, end), covered, at, count);
      } else {
        System.arraycopy(((CoveredSpan.Unsent) span).bytes(), 0, covered, at, count);
      }
      at += count;
    }
    return covered;
  }

  private static long size(CoveredSpan span, long start, long end) {
    return span instanceof CoveredSpan.Sent sent
        ? sent.to().in(start, end) - sent.from().in(start, end)
        : ((CoveredSpan.Unsent) span).bytes().length;
  }

  /** Returns a byte of the number in a field, or -1 if it should be hex digits and is not. */
  public <T> int load(ByteAccess<T> bytes, T frame, int field, int place) {
    int at = field + offsetOf(place);
    if (!layout.hex()) {
      return bytes.get(frame, at) & 0xff;
    }
    int high = bytes.get(frame, at);
    int low = bytes.get(frame, at + 1);
    return HexFormat.isHexDigit(high) && HexFormat.isHexDigit(low)
        ? HexFormat.fromHexDigit(high) << 4 | HexFormat.fromHexDigit(low)
        : -1;
  }

  /** Returns whether a field holds a CRC of up to 64 bits, with zeros above it. */
  public <T> boolean holdsCrc(ByteAccess<T> bytes, T frame, int field, long crc) {
    long number = 0;
    int place = crcBytes;
    do {
      int value = load(bytes, frame, field, --place);
      if (value < 0) {
        return false;
      }
      number = number << 8 | value;
    } while (place > 0);
    return number >>> layout.shift() == crc;
  }

  /** Returns what a field holds, for a message: a number, or the text of hex digits. */
  public String describeField(byte[] frame, int field) {
    if (layout.hex()) {
      return '"' + new String(frame, field, fieldBytes, ISO_8859_1).replaceAll("\\W", "?") + '"';
    }
    long number = 0;
    for (int place = 0; place < crcBytes; place++) {
      number |= (long) load(ByteAccess.ARRAY, frame, field, place) << (8 * place);
    }
    return Bits.hex(Bits.unsigned(number >>> layout.shift()), model.width());
  }

  /** Writes a CRC of up to 64 bits into a field. */
  public <T> void store(ByteAccess<T> bytes, T frame, int field, long crc) {
    long number = crc << layout.shift();
    if (layout.shift() > 0) {
      number |= load(bytes, frame, field, 0) & ((1 << layout.shift()) - 1);
    }
    boolean hex = layout.hex();
    int at = field + lowestByte;
    int left = crcBytes;
    do {
      if (hex) {
        bytes.put(frame, at, DIGITS.charAt((int) number >> 4 & 0xf));
        bytes.put(frame, at + 1, DIGITS.charAt((int) number & 0xf));
      } else {
        bytes.put(frame, at, (int) number);
      }
      number >>>= 8;
      at += byteStep;
    } while (--left > 0);
  }

  /** Returns a message, header and trailer included, with a field of zeros for each CRC. */
  public byte[] withEmptyFields(byte[] message) {
    int covered = message.length - layout.header() - layout.trailer();
    int later = covered - layout.bytesOfBlock(0);
    int blocks = layout.blockBytes() == 0 || later <= 0 ? 1 : (later - 1) / layout.blockBytes() + 2;
    byte[] frame = new byte[Math.addExact(message.length, Math.multiplyExact(blocks, fieldBytes))];
    copyMessage(message, frame, /* intoFrame= */ true);
    return frame;
  }

  /** Returns the message of a frame: all but its fields. */
  public byte[] withoutFields(byte[] frame) {
    byte[] message = new byte[frame.length - lengths.requireBlocks(frame.length) * fieldBytes];
    copyMessage(message, frame, /* intoFrame= */ false);
    return message;
  }

  private void copyMessage(byte[] message, byte[] frame, boolean intoFrame) {
    int blocks = lengths.requireBlocks(frame.length);
    for (int block = 0, from = 0; block <= blocks; block++) {
      int gap = block * fieldBytes;
      int to = block == blocks ? message.length : (int) field(frame.length, block) - gap;
      if (intoFrame) {
        System.arraycopy(message, from, frame, from + gap, to - from);
      } else {
        System.arraycopy(frame, from + gap, message, from, to - from);
      }
      from = to;
    }
  }

  /**
   * Returns the unsent bits that come after a sent one in a codeword. They lengthen it; those
   * before every sent bit do not, since no error reaches them.
   */
  public int unsentBits() {
    int bytes = 0;
    for (CoveredSpan span : spans) {
      bytes += span instanceof CoveredSpan.Unsent unsent ? unsent.bytes().length : 0;
    }
    return 8 * bytes;
  }

  /** Returns whether a frame sends exactly the codeword's bits, in the order of their terms. */
  public boolean sendsCodewordInOrder() {
    long length = (long) lengths.shortest() + layout.wordBytes();
    long last = position(length, 0, 0);
    return layout.wordBytes() == 1
        && field.fromEnd()
        && lengths.stride() == 0
        && IntStream.rangeClosed(1, model.width())
            .allMatch(exponent -> position(length, 0, exponent) == last - exponent);
  }

  /** Returns the position of the term x^exponent of a block's codeword, or {@link #UNSENT}. */
  public long position(long length, int block, long exponent) {
    int width = model.width();
    if (exponent < width) {
      return positionInField(
          length, block, layout.shift() + (int) (model.refOut() ? width - 1 - exponent : exponent));
    }
    long start = start(block);
    long end = end(length, block);
    long bitsFromEnd = exponent - width;
    for (int i = spans.size() - 1; i >= 0; i--) {
      long size = size(spans.get(i), start, end);
      if (bitsFromEnd < 8 * size) {
        return spans.get(i) instanceof CoveredSpan.Sent sent
            ? 8 * (sent.from().in(start, end) + indexInWord(size - 1 - bitsFromEnd / 8))
                + 7
                - bitsFromEnd % 8
            : UNSENT;
      }
      bitsFromEnd -= 8 * size;
    }
    return UNSENT;
  }

  /** Returns the position of a bit of the number in a field that is not hex; 0 is the lowest. */
  public long positionInField(long length, int block, int bit) {
    return 8 * (field(length, block) + offsetOf(bit / 8)) + (model.refIn() ? bit % 8 : 7 - bit % 8);
  }

  /** Returns the index of the byte that the register takes at this turn. */
  private long indexInWord(long index) {
    return index + layout.wordBytes() - 1 - 2 * (index % layout.wordBytes());
  }

  private void copyInRegisterOrder(byte[] source, int from, byte[] target, int to, int count) {
    if (layout.wordBytes() == 1) {
      System.arraycopy(source, from, target, to, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      target[to + i] = source[from + (int) indexInWord(i)];
    }
  }

  private byte[] unsent(String hex) {
    return inRegisterOrder(HexFormat.of().parseHex(hex));
  }

  /** Returns whole covered words in the order that the register takes them, or the reverse. */
  public byte[] inRegisterOrder(byte[] written) {
    if (layout.wordBytes() == 1) {
      return written;
    }
    byte[] taken = new byte[written.length];
    copyInRegisterOrder(written, 0, taken, 0, taken.length);
    return taken;
  }
}
