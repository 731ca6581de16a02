package io.crcsmith.frame;

import io.crcsmith.model.CrcParameters;
import io.crcsmith.model.ReferenceCrc;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Describes a frame: which bytes its CRC covers, where the CRC is, and which lengths are valid. It
 * is derived from a layout and a model. The runtime, the proofs, the Java and C generators and
 * {@code identify} all read it, and none of them works these out for itself.
 *
 * <p>A frame is a header, one or more blocks and a trailer. Each block has a {@link #field}, within
 * it or in the header, that stores a CRC in some {@link #encoding}. That CRC covers {@link #prefix}
 * and then the {@link #spans}. A frame has one of the {@link #lengths}.
 *
 * <p>Offsets count bytes from the start of the frame. Positions count its bits as they are sent:
 * each byte low bit first if the model has {@code refIn}, else high bit first.
 */
public final class FrameGeometry {
  /** The position of a bit that is covered but not sent. */
  public static final long UNSENT = -1;

  /**
   * The attributes that {@link #position} accounts for. A proof refuses a layout that has any
   * other, so a new attribute is not trusted until it has been worked out and listed here.
   */
  private static final Set<LayoutAttribute> LINEAR =
      EnumSet.of(
          LayoutAttribute.HEADER,
          LayoutAttribute.TRAILER,
          LayoutAttribute.AT,
          LayoutAttribute.GAP,
          LayoutAttribute.ZEROED,
          LayoutAttribute.PREFIX,
          LayoutAttribute.SUFFIX,
          LayoutAttribute.SHIFT,
          LayoutAttribute.WORD_BYTES,
          LayoutAttribute.BLOCK_BYTES,
          LayoutAttribute.FIRST_BLOCK_BYTES,
          LayoutAttribute.BYTE_ORDER);

  private final LayoutAttributes layout;
  private final CrcParameters model;
  private final FieldEncoding encoding;
  private final int header;
  private final int trailer;
  private final int wordBytes;
  private final int uncoveredInBlock;
  private final byte[] prefix;
  private final long crcOfPrefix;
  private final BlockOffset field;
  private final List<CoveredSpan> spans;
  private final FrameLengths lengths;
  private final boolean coversOneRange;

  /** Throws {@link IllegalArgumentException} if the layout contradicts itself or the model. */
  public FrameGeometry(LayoutAttributes layout, CrcParameters model) {
    Collection<String> faults = LayoutErrors.of(layout, model.width()).values();
    if (!faults.isEmpty()) {
      throw new IllegalArgumentException(String.join(". ", faults));
    }
    this.layout = layout;
    this.model = model;
    this.encoding = new FieldEncoding(layout, model);
    this.header = layout.header();
    this.trailer = layout.trailer();
    this.wordBytes = layout.wordBytes();
    int fieldBytes = encoding.bytes();
    this.uncoveredInBlock = layout.crcInHeader() ? 0 : layout.gap() + fieldBytes;
    boolean last = layout.at() == LayoutAttributes.LAST;
    int beforeField = last ? 0 : layout.at() - layout.header();
    this.field = new BlockOffset(last, last ? fieldBytes : beforeField);

    byte[] leading = unsent(layout.prefix());
    byte[] zeros = new byte[layout.zeroed() ? fieldBytes : 0];
    List<CoveredSpan> covered = new ArrayList<>();
    if (last || beforeField > 0) {
      covered.add(new CoveredSpan.Sent(new BlockOffset(false, 0), field.plus(-layout.gap())));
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
    return encoding.bytes();
  }

  /** Returns how a field holds its CRC. */
  public FieldEncoding encoding() {
    return encoding;
  }

  /**
   * Returns why the theory of CRCs does not hold for the bits of these frames as they are sent, if
   * it does not. Whatever proves or repairs must ask this first.
   */
  public Optional<String> whyNotLinear() {
    return isLinear(layout)
        ? Optional.empty()
        : Optional.of(encoding.whyNotLinear().orElse("no proof takes account of all of " + layout));
  }

  /** Returns whether a layout has only attributes for which the theory has been worked out. */
  public static boolean isLinear(LayoutAttributes layout) {
    return LINEAR.containsAll(layout.given());
  }

  /** Returns whether a field has the low byte of its number first. */
  public boolean littleEndian() {
    return encoding.littleEndian();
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

  /** Returns the bytes of a block that are sent but not covered: its field and any gap. */
  public int uncoveredInBlock() {
    return uncoveredInBlock;
  }

  /** Returns the lengths that a frame can have. */
  public FrameLengths lengths() {
    return lengths;
  }

  /** Returns the bytes of a frame of one block that are not covered and sent. */
  public int overheadBytes() {
    return lengths.outside() + uncoveredInBlock;
  }

  /** Returns the bytes of a block that are covered and sent. */
  public long sentBytes(long length, int block) {
    return end(length, block) - start(block) - uncoveredInBlock;
  }

  /** Returns the index of the first block that can be as long as any other. */
  public int longestBlock() {
    return lengths.hasTwoBlocks() || lengths.firstStride() < lengths.stride() ? 1 : 0;
  }

  /**
   * Returns the covered bytes of a block that every frame has in full; 0 if there is no such block.
   */
  public int fixedBlockBytes() {
    return lengths.hasTwoBlocks() ? layout.firstBlockBytes() : 0;
  }

  /** Returns the offset of a block. */
  public int start(int block) {
    return header + (block == 0 ? 0 : lengths.firstStride() + (block - 1) * lengths.stride());
  }

  /** Returns the offset just past a block. */
  public long end(long length, int block) {
    long last = length - trailer;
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

  /** Returns a message, header and trailer included, with a field of zeros for each CRC. */
  public byte[] withEmptyFields(byte[] message) {
    byte[] frame = new byte[lengths.frameBytes(message.length)];
    copyMessage(message, frame, /* intoFrame= */ true);
    return frame;
  }

  /** Returns the message of a frame: all but its fields. */
  public byte[] withoutFields(byte[] frame) {
    byte[] message = new byte[frame.length - lengths.requireBlocks(frame.length) * fieldBytes()];
    copyMessage(message, frame, /* intoFrame= */ false);
    return message;
  }

  private void copyMessage(byte[] message, byte[] frame, boolean intoFrame) {
    int blocks = lengths.requireBlocks(frame.length);
    for (int block = 0, from = 0; block <= blocks; block++) {
      int fields = block * fieldBytes();
      int to = block == blocks ? message.length : (int) field(frame.length, block) - fields;
      if (intoFrame) {
        System.arraycopy(message, from, frame, from + fields, to - from);
      } else {
        System.arraycopy(frame, from + fields, message, from, to - from);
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
    long length = (long) lengths.shortest() + wordBytes;
    long last = position(length, 0, 0);
    return wordBytes == 1
        && field.fromEnd()
        && !layout.hasBlocks()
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
    return 8 * (field(length, block) + encoding.offsetOf(bit / 8))
        + (model.refIn() ? bit % 8 : 7 - bit % 8);
  }

  /**
   * Returns the offset of the covered byte that the register takes at an index. The two differ only
   * if the layout has words.
   */
  private long indexInWord(long index) {
    return index + wordBytes - 1 - 2 * (index % wordBytes);
  }

  private void copyInRegisterOrder(byte[] source, int from, byte[] target, int to, int count) {
    if (wordBytes == 1) {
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
    if (wordBytes == 1) {
      return written;
    }
    byte[] taken = new byte[written.length];
    copyInRegisterOrder(written, 0, taken, 0, taken.length);
    return taken;
  }
}
