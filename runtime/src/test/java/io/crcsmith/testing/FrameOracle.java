package io.crcsmith.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Crc;
import io.crcsmith.FrameLayout;
import io.crcsmith.FrameReport;
import io.crcsmith.FramedCrc;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.model.RevEngLine;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A layout straight from the table that defines it, by copying bytes about. */
public record FrameOracle(
    Oracle oracle,
    int header,
    int trailer,
    int at,
    boolean zeroed,
    String prefix,
    String suffix,
    boolean hex,
    int shift,
    int wordBytes,
    int blockBytes,
    int firstBlockBytes,
    String byteOrder,
    int gap,
    boolean masked,
    boolean lowerCase) {
  /** Takes a layout that has no gap, no masking and no lower case. */
  public FrameOracle(
      Oracle oracle,
      int header,
      int trailer,
      int at,
      boolean zeroed,
      String prefix,
      String suffix,
      boolean hex,
      int shift,
      int wordBytes,
      int blockBytes,
      int firstBlockBytes,
      String byteOrder) {
    this(
        oracle,
        header,
        trailer,
        at,
        zeroed,
        prefix,
        suffix,
        hex,
        shift,
        wordBytes,
        blockBytes,
        firstBlockBytes,
        byteOrder,
        0,
        false,
        false);
  }

  /** Returns a layout that suits the model, with each feature now and then. */
  public static FrameOracle random(Random random, Oracle oracle) {
    FrameOracle basic = randomBasic(random, oracle);
    int kind = basic.at < 0 && basic.blockBytes == 0 ? random.nextInt(4) : -1;
    return new FrameOracle(
        oracle,
        basic.header,
        basic.trailer,
        basic.at,
        basic.zeroed,
        basic.prefix,
        basic.suffix,
        basic.hex,
        basic.shift,
        basic.wordBytes,
        basic.blockBytes,
        kind == 0 ? basic.wordBytes * (1 + random.nextInt(3)) : basic.firstBlockBytes,
        basic.byteOrder,
        kind == 1 ? 1 + random.nextInt(3) : 0,
        oracle.width() == 32 && random.nextBoolean(),
        basic.hex && random.nextBoolean());
  }

  /** Returns a layout without a gap, masking, lower case, or a first block alone. */
  public static FrameOracle randomBasic(Random random, Oracle oracle) {
    int word = random.nextInt(4) == 0 ? 2 + random.nextInt(3) : 1;
    int header = random.nextInt(3);
    int kind = random.nextInt(5);
    boolean hex = random.nextInt(5) == 0;
    int field = (oracle.width() + 7) / 8 * (hex ? 2 : 1);
    Supplier<String> unsent =
        () ->
            HexFormat.of()
                .formatHex(
                    Oracle.bytes(
                        random, random.nextBoolean() ? 0 : word * (1 + random.nextInt(2))));
    int at = kind == 0 ? header + word * random.nextInt(3) : kind == 2 ? header : -1;
    return new FrameOracle(
        oracle,
        kind == 2 ? header + field + random.nextInt(3) : header,
        random.nextInt(3),
        at,
        random.nextInt(3) == 0 && field % word == 0 && kind != 2,
        unsent.get(),
        unsent.get(),
        hex,
        hex ? 0 : random.nextInt((-oracle.width() & 7) + 1),
        word,
        kind == 1 ? word * (1 + random.nextInt(5)) : 0,
        kind == 1 && random.nextBoolean() ? word * (1 + random.nextInt(9)) : 0,
        List.of("AUTO", "AUTO", "BIG_ENDIAN", "LITTLE_ENDIAN").get(random.nextInt(4)));
  }

  /** Returns the attributes as {@code @CrcFrame} takes them. */
  public String attributes() {
    return "header = %s, trailer = %s, at = %s, zeroed = %s, prefix = \"%s\", suffix = \"%s\", hex = %s, shift = %s, wordBytes = %s, blockBytes = %s, firstBlockBytes = %s, gap = %s, masked = %s, lowerCase = %s"
        .formatted(
            header,
            trailer,
            at,
            zeroed,
            prefix,
            suffix,
            hex,
            shift,
            wordBytes,
            blockBytes,
            firstBlockBytes,
            gap,
            masked,
            lowerCase);
  }

  public FrameLayout layout() {
    return FrameLayout.parse(attributes() + ", byteOrder = " + byteOrder);
  }

  public int fieldBytes() {
    return (oracle.width() + 7) / 8 * (hex ? 2 : 1);
  }

  /** Returns the same layout around another CRC, with other unsent bytes. */
  public FrameOracle with(Oracle other, String otherPrefix, String otherSuffix) {
    return new FrameOracle(
        other,
        header,
        trailer,
        at,
        zeroed,
        otherPrefix,
        otherSuffix,
        hex,
        shift,
        wordBytes,
        blockBytes,
        firstBlockBytes,
        byteOrder,
        gap,
        masked,
        lowerCase);
  }

  /** Returns whether flipping a bit of a field flips one bit of its CRC. */
  public boolean isLinear() {
    return !hex && !masked;
  }

  private boolean hasTwoBlocks() {
    return firstBlockBytes > 0 && blockBytes == 0;
  }

  public boolean crcInHeader() {
    return at >= 0 && at < header;
  }

  /** Returns the bytes of the header that a message has. */
  public int messageHeader() {
    return crcInHeader() ? header - fieldBytes() : header;
  }

  private int blockAt(int index) {
    return index == 0 && firstBlockBytes > 0 ? firstBlockBytes : blockBytes;
  }

  /** Returns a header, at least this many covered words, and a trailer. */
  public byte[] message(Random random, int words) {
    int covered = Math.max(Math.max(words, blockBytes > 0 ? 1 : 0) * wordBytes, at - header);
    return Oracle.bytes(
        random, messageHeader() + (hasTwoBlocks() ? firstBlockBytes : 0) + covered + gap + trailer);
  }

  /** Returns the frame for a message, with the low bits of {@code kept} below each CRC. */
  public byte[] frame(byte[] message, int kept) {
    ByteArrayOutputStream frame = new ByteArrayOutputStream();
    if (crcInHeader()) {
      String covered =
          prefix
              + HexFormat.of().formatHex(message, messageHeader(), message.length - trailer)
              + suffix;
      frame.write(message, 0, at);
      frame.writeBytes(field(oracle.crc(swapped(HexFormat.of().parseHex(covered))), kept));
      frame.write(message, at, message.length - at);
      return frame.toByteArray();
    }
    frame.write(message, 0, header);
    int last = message.length - trailer;
    int start = header;
    int blocks = 0;
    do {
      int size = blockAt(blocks++);
      int end = size > 0 ? Math.min(last, start + size) : last;
      int split = at < 0 ? end : at;
      String covered =
          prefix
              + HexFormat.of().formatHex(message, start, split - gap)
              + (zeroed ? "00".repeat(fieldBytes()) : "")
              + HexFormat.of().formatHex(message, split, end)
              + suffix;
      frame.write(message, start, split - start);
      frame.writeBytes(field(oracle.crc(swapped(HexFormat.of().parseHex(covered))), kept));
      frame.write(message, split, end - split);
      start = end;
    } while (start < last || (hasTwoBlocks() && blocks < 2));
    frame.write(message, last, trailer);
    return frame.toByteArray();
  }

  /** Returns the sent bits of a frame that are covered or belong to a CRC. */
  public List<Integer> guardedBits(byte[] message) {
    byte[] zeros = frame(message, 0);
    byte[] ones = frame(message, -1);
    int endOfGap = zeros.length - trailer - fieldBytes();
    return IntStream.range(0, 8 * (zeros.length - trailer))
        .filter(
            bit ->
                bit >= 8 * header
                    || (crcInHeader() && bit / 8 >= at && bit / 8 < at + fieldBytes()))
        .filter(bit -> bit / 8 < endOfGap - gap || bit / 8 >= endOfGap)
        .filter(bit -> ((zeros[bit / 8] ^ ones[bit / 8]) & mask(bit)) == 0)
        .boxed()
        .toList();
  }

  /** Returns a copy with these bits flipped, counted as they are sent. */
  public byte[] flip(byte[] frame, Collection<? extends Number> bits) {
    return Oracle.flip(frame, bits, oracle.refIn());
  }

  /**
   * Compares {@code append}, {@code strip}, {@code seal} and {@code verify} with this definition.
   */
  public void check(Crc crc, Random random, int words) {
    byte[] message = message(random, words);
    assertArrayEquals(frame(message, 0), crc.append(message), toString());
    byte[] frame = frame(message, random.nextInt());
    byte[] padded = ByteBuffer.allocate(frame.length + 5).put(3, frame).array();
    assertTrue(crc.verify(padded, 3, frame.length), toString());
    assertArrayEquals(message, Crc.strip(crc, frame), toString());
    byte[] other = frame(message(random, words), -1);
    byte[] damaged = other.clone();
    List<Integer> guarded = guardedBits(message);
    int bit = guarded.get(random.nextInt(guarded.size()));
    if (oracle.poly().testBit(0) && !hex) {
      damaged = flip(other, List.of(bit));
      assertFalse(crc.verify(damaged), this + " bit " + bit);
      assertThrows(IllegalArgumentException.class, () -> Crc.strip(crc, flip(other, List.of(bit))));
    }
    for (byte[] each : List.of(other, flip(other, List.of(bit)), blank(other))) {
      FrameReport report = report(each);
      assertEquals(report, Crc.inspect(crc, each), toString());
      assertEquals(
          report,
          Crc.inspect(
              crc, ByteBuffer.allocate(each.length + 5).put(3, each).array(), 3, each.length));
      ByteBuffer direct = ByteBuffer.allocateDirect(each.length + 2).put(2, each).position(2);
      assertEquals(report, Crc.inspect(crc, direct));
      assertFalse(direct.hasRemaining());
    }
    BigInteger value = new BigInteger(oracle.width(), random);
    assertArrayEquals(field(value, 0), crc.toBytes(value.longValue()), toString());
    assertEquals(value.longValue(), Crc.fromBytes(crc, field(value, -1)), toString());

    byte[] blank = blank(other);
    for (ByteBuffer buffer :
        List.of(
            ByteBuffer.allocate(other.length + 4), ByteBuffer.allocateDirect(other.length + 4))) {
      buffer.put(2, blank).position(2).limit(2 + other.length);
      crc.seal(buffer);
      assertFalse(buffer.hasRemaining());
      assertEquals(
          ByteBuffer.allocate(other.length + 4).put(2, other),
          buffer.duplicate().clear(),
          toString());
      assertTrue(crc.verify(buffer.position(2).asReadOnlyBuffer()), toString());
      assertEquals(Arrays.equals(damaged, other), crc.verify(buffer.put(2, damaged)));
      assertFalse(buffer.hasRemaining());
    }
    crc.seal(blank, 0, blank.length);
    assertArrayEquals(other, blank, toString());
  }

  /** Checks that exactly the lengths of real frames can be sealed, and that no other verifies. */
  public void checkLengths(Crc crc, Random random) {
    Set<Integer> possible =
        IntStream.range(0, 40)
            .mapToObj(words -> frame(message(random, words), 0).length)
            .collect(Collectors.toSet());
    for (int length = 0; length < 40; length++) {
      byte[] frame = new byte[length];
      if (possible.contains(length)) {
        crc.seal(frame, 0, length);
      } else {
        assertThrows(
            IllegalArgumentException.class,
            () -> crc.seal(ByteBuffer.wrap(frame)),
            this + " length " + length);
        assertThrows(IllegalArgumentException.class, () -> Crc.strip(crc, frame));
        assertArrayEquals(new byte[length], frame);
        assertEquals(
            new FrameReport(FrameReport.Outcome.WRONG_LENGTH, 0, 0, 0), Crc.inspect(crc, frame));
      }
      assertEquals(possible.contains(length), crc.verify(frame), this + " length " + length);
    }
  }

  /** Returns a frame with ones all over its fields. */
  public byte[] blank(byte[] frame) {
    byte[] blank = frame.clone();
    int last = frame.length - trailer;
    if (crcInHeader()) {
      Arrays.fill(blank, at, at + fieldBytes(), (byte) -1);
    }
    for (int start = header, block = 0; start < last; block++) {
      int end = blockAt(block) > 0 ? Math.min(last, start + blockAt(block) + fieldBytes()) : last;
      int field = at < 0 ? end - fieldBytes() : at;
      Arrays.fill(blank, field, field + fieldBytes(), (byte) -1);
      start = end;
    }
    return blank;
  }

  private int mask(int bit) {
    return oracle.refIn() ? 1 << bit % 8 : 0x80 >> bit % 8;
  }

  private byte[] swapped(byte[] covered) {
    byte[] swapped = new byte[covered.length];
    for (int word = 0; word < covered.length; word += wordBytes) {
      for (int i = 0; i < wordBytes; i++) {
        swapped[word + i] = covered[word + wordBytes - 1 - i];
      }
    }
    return swapped;
  }

  public byte[] field(BigInteger crc, int kept) {
    BigInteger number =
        masked
            ? crc.shiftRight(15)
                .or(crc.shiftLeft(17))
                .add(BigInteger.valueOf(0xa282ead8L))
                .mod(BigInteger.ONE.shiftLeft(32))
            : crc;
    byte[] bytes =
        oracle.frame(
            new byte[0],
            number.shiftLeft(shift).add(BigInteger.valueOf(kept & (1 << shift) - 1)),
            isLittleEndian());
    HexFormat digits = lowerCase ? HexFormat.of() : HexFormat.of().withUpperCase();
    return hex ? digits.formatHex(bytes).getBytes(US_ASCII) : bytes;
  }

  /** Returns what inspecting a frame of a valid length must find, by decoding its fields. */
  public FrameReport report(byte[] frame) {
    List<Integer> fields = new ArrayList<>();
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    byte[] marks = blank(new byte[frame.length]);
    for (int i = 0; i < frame.length; i += marks[i] == 0 ? 1 : fieldBytes()) {
      if (marks[i] == 0) {
        message.write(frame[i]);
      } else {
        fields.add(i);
      }
    }
    byte[] right = frame(message.toByteArray(), 0);
    FrameReport report = null;
    for (int i = 0; i < fields.size() && (report == null || report.isIntact()); i++) {
      int offset = fields.get(i);
      long computed = decode(right, offset).orElseThrow();
      OptionalLong stored = decode(frame, offset);
      FrameReport.Outcome found =
          stored.equals(OptionalLong.of(computed))
              ? FrameReport.Outcome.INTACT
              : FrameReport.Outcome.WRONG_CRC;
      report =
          new FrameReport(
              stored.isEmpty() ? FrameReport.Outcome.NOT_HEX : found,
              offset,
              stored.orElse(0),
              computed);
    }
    return report;
  }

  private OptionalLong decode(byte[] frame, int offset) {
    String digits =
        hex
            ? new String(frame, offset, fieldBytes(), US_ASCII)
            : HexFormat.of().formatHex(frame, offset, offset + fieldBytes());
    if (!digits.matches("\\p{XDigit}+")) {
      return OptionalLong.empty();
    }
    long number = Long.parseUnsignedLong(digits, 16);
    number = isLittleEndian() ? Long.reverseBytes(number) >>> (64 - 4 * digits.length()) : number;
    long rotated = (number - 0xa282ead8L) & 0xffffffffL;
    return OptionalLong.of(
        masked ? (rotated << 15 | rotated >>> 17) & 0xffffffffL : number >>> shift);
  }

  private boolean isLittleEndian() {
    return byteOrder.equals("AUTO") ? oracle.refOut() && !hex : byteOrder.equals("LITTLE_ENDIAN");
  }

  /** Returns the product's description of the frames of a CRC, for the tests of what reads it. */
  public static FrameGeometry geometry(Crc crc) {
    return new FrameGeometry(
        LayoutAttributes.parse(
            crc instanceof FramedCrc framed ? framed.frameLayout().toString() : ""),
        RevEngLine.parse(crc.model().toString()).model());
  }
}
