package io.crcsmith.analysis;

import io.crcsmith.Crc;
import io.crcsmith.CrcChecksum;
import io.crcsmith.CrcModel;
import io.crcsmith.FramedCrc;
import io.crcsmith.bits.ArgumentChecks;
import io.crcsmith.frame.ByteAccess;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.model.RegisterArithmetic;
import io.crcsmith.model.RevEngLine;
import io.crcsmith.search.Subsets;
import io.crcsmith.search.SyndromeTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Repairs a few flipped bits in a frame, in the message or its CRC. Immutable and thread-safe.
 *
 * <pre>{@code
 * Crc crc = Crc.of(CrcModel.parse("CRC-32"));
 * byte[] frame = crc.append(new byte[10]);
 * frame[3] ^= 1;
 * Corrector.of(crc, frame.length, 1).correct(frame);
 * assert crc.verify(frame);
 * }</pre>
 *
 * <p>Correction spends detection. With Hamming distance d and a limit of t bits, errors of up to t
 * bits are repaired and those of up to d - 1 - t are refused, but a heavier one may be "repaired"
 * into a wrong frame that then verifies. {@link #miscorrectionRisk} gives the odds.
 */
public final class Corrector {
  private static final int MAX_FRAME_BYTES = SyndromeTable.MAX_ENTRIES / Byte.SIZE;

  /** A frame that is past repair costs this many look-ups at most, some tens of milliseconds. */
  private static final int MAX_LOOKUPS = 1 << 24;

  private final Crc crc;
  private final FrameGeometry geometry;
  private final RegisterArithmetic arithmetic;
  private final int maxFrameBytes;
  private final int maxErrors;

  /** Index i is the remainder of x^(i - 1): what a flip of that term of a codeword does. */
  private final long[] effects;

  private final SyndromeTable indexOfEffect = new SyndromeTable();

  private Corrector(Crc crc, FrameGeometry geometry, int maxFrameBytes, int maxErrors) {
    this.crc = crc;
    this.geometry = geometry;
    this.arithmetic = geometry.model().arithmetic();
    this.maxFrameBytes = maxFrameBytes;
    this.maxErrors = maxErrors;
    int width = crc.model().width();
    this.effects = new long[1 + width + longestMessageBits(geometry, maxFrameBytes)];
    long register = 1L << (Long.SIZE - width);
    for (int index = 1; index < effects.length; index++) {
      effects[index] = register;
      indexOfEffect.add(register, index);
      register = arithmetic.timesX(register);
    }
  }

  /** Like {@link #of(Crc, int, int)} for a model of up to 64 bits, in its usual byte order. */
  public static Corrector of(CrcModel model, int maxFrameBytes, int maxErrors) {
    return of(Crc.of(model), maxFrameBytes, maxErrors);
  }

  /**
   * Returns a corrector for frames laid out as {@link Crc#append} writes them.
   *
   * @param crc the algorithm, with its byte order or layout
   * @param maxFrameBytes the longest frame, CRC included; at most 256 KiB
   * @param maxErrors the most bits to repair in a frame
   * @throws IllegalArgumentException unless a Hamming distance of {@code 2 * maxErrors + 1} is
   *     proved at that length, unsent bytes included; if the CRC is masked or sent as hex; or if
   *     one frame could take over 2<sup>24</sup> look-ups
   */
  public static Corrector of(Crc crc, int maxFrameBytes, int maxErrors) {
    CrcModel model = crc.model();
    FrameGeometry geometry = geometry(crc);
    Optional<String> reason = geometry.whyNotLinear();
    if (reason.isPresent()) {
      throw new IllegalArgumentException(
          "no repair is proved for this layout: "
              + reason.get()
              + ". Decode the field, and use a layout that stores the CRC as it is");
    }
    ArgumentChecks.inRange(
        "maxFrameBytes",
        maxFrameBytes,
        Math.max(geometry.lengths().shortest(), geometry.overheadBytes() + 1L),
        MAX_FRAME_BYTES);
    ArgumentChecks.inRange("maxErrors", maxErrors, 1, Long.SIZE);
    long messageBits = longestMessageBits(geometry, maxFrameBytes);
    LengthLimit limit = ErrorAnalysis.of(model).longestMessage(2 * maxErrors + 1, messageBits);
    if (!limit.covers(messageBits)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "repairing %d bits needs Hamming distance %d in a message of %d bits, but this"
                  + " generator has %s; lower maxErrors or maxFrameBytes",
              maxErrors,
              limit.distance(),
              messageBits,
              limit));
    }
    if (Subsets.count(messageBits + model.width(), maxErrors - 1) > MAX_LOOKUPS) {
      throw new IllegalArgumentException(
          "one frame could take more than the limit of "
              + MAX_LOOKUPS
              + " look-ups; lower maxErrors or maxFrameBytes");
    }
    return new Corrector(crc, geometry, maxFrameBytes, maxErrors);
  }

  /** Like {@link #correct(byte[], int, int)} on the whole array. */
  public Correction correct(byte[] frame) {
    return correct(frame, 0, frame.length);
  }

  /**
   * Repairs a frame in place if it can, and otherwise leaves it alone. A frame of a length that the
   * layout cannot have is uncorrectable.
   *
   * @throws IllegalArgumentException if the frame is longer than this corrector was built for
   */
  public Correction correct(byte[] frame, int offset, int length) {
    ArgumentChecks.check(frame, offset, length);
    ArgumentChecks.inRange("the frame's length", length, 0, maxFrameBytes);
    List<Integer> positions = new ArrayList<>();
    int blocks = geometry.lengths().blocks(length);
    boolean explained = blocks > 0;
    for (int block = 0; explained && block < blocks; block++) {
      explained = locate(frame, offset, length, block, positions);
    }
    if (!explained) {
      return new Correction(Correction.Status.UNCORRECTABLE, List.of());
    }
    Collections.sort(positions);
    for (int position : positions) {
      frame[offset + position / 8] ^=
          (byte) (crc.model().refIn() ? 1 << (position % 8) : 0x80 >> (position % 8));
    }
    return new Correction(
        positions.isEmpty() ? Correction.Status.CLEAN : Correction.Status.CORRECTED, positions);
  }

  /** Returns the share of random frames of the longest length that pass as clean or corrected. */
  public double miscorrectionRisk() {
    int length = maxFrameBytes;
    while (geometry.lengths().blocks(length) == 0) {
      length--;
    }
    LayoutAttributes layout = geometry.layout();
    int blocks = geometry.lengths().blocks(length);
    long guarded =
        8L * (length - geometry.overheadBytes() + geometry.fieldBytes())
            - (long) blocks * layout.shift();
    double accepted = 0;
    for (int errors = 0; errors <= maxErrors; errors++) {
      accepted += Subsets.count(guarded, errors);
    }
    return Math.scalb(accepted, -blocks * (8 * geometry.fieldBytes() - layout.shift()));
  }

  /**
   * Builds the geometry from what a CRC says in public, since the CRC's own geometry is
   * package-private.
   */
  private static FrameGeometry geometry(Crc crc) {
    String layout =
        crc instanceof FramedCrc framed
            ? framed.frameLayout().toString()
            : "byteOrder=" + crc.byteOrder();
    return new FrameGeometry(
        LayoutAttributes.parse(layout), RevEngLine.parse(crc.model().toString()).model());
  }

  /** Adds the flips that explain one block, and returns whether they are within the limit. */
  private boolean locate(byte[] frame, int offset, int length, int block, List<Integer> positions) {
    int width = crc.model().width();
    int shift = geometry.layout().shift();
    long number = 0;
    for (int place = 0; place < geometry.fieldBytes(); place++) {
      number |=
          (long)
                  geometry
                      .encoding()
                      .load(
                          ByteAccess.ARRAY,
                          frame,
                          offset + (int) geometry.field(length, block),
                          place)
              << (8 * place);
    }
    // Bits that pad the CRC to whole bytes are zero, so any that is set was flipped.
    for (int bit = shift + width; bit < 8 * geometry.fieldBytes(); bit++) {
      if (((number >>> bit) & 1) != 0) {
        number ^= 1L << bit;
        positions.add((int) geometry.positionInField(length, block, bit));
      }
    }
    CrcChecksum checksum = crc.newChecksum();
    checksum.update(geometry.coveredBytes(frame, offset, length, block));
    long syndrome = arithmetic.resume(checksum.getValue()) ^ arithmetic.resume(number >>> shift);
    List<Integer> indexes = new ArrayList<>();
    int end = 1 + width + messageBits(geometry, length, block);
    if (!explain(syndrome, maxErrors - positions.size(), end, indexes)) {
      return false;
    }
    indexes.forEach(index -> positions.add((int) geometry.position(length, block, index - 1L)));
    return !positions.contains((int) FrameGeometry.UNSENT);
  }

  /** Finds at most {@code errors} flips below index {@code end} that give the syndrome. */
  private boolean explain(long syndrome, int errors, int end, List<Integer> indexes) {
    if (syndrome == 0) {
      return errors >= 0;
    }
    for (int others = 0; others < errors; others++) {
      Subsets subsets = new Subsets(effects, others);
      Subsets.Visitor row =
          (partial, from, to) -> {
            for (int i = from; i < to; i++) {
              int last = indexOfEffect.get(partial ^ effects[i]);
              if (last > i && last < end) {
                indexes.addAll(subsets.members(i));
                indexes.add(last);
                return true;
              }
            }
            return false;
          };
      if (subsets.walk(1, end, syndrome, row)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the length of a block's message as the generator sees it. */
  private static int messageBits(FrameGeometry geometry, int length, int block) {
    return 8 * (int) geometry.sentBytes(length, block) + geometry.unsentBits();
  }

  /** Returns the longest message of any block, in frames of up to this length. */
  private static int longestMessageBits(FrameGeometry geometry, int length) {
    return Math.max(
        messageBits(geometry, length, 0), messageBits(geometry, length, geometry.longestBlock()));
  }
}
