package io.crcsmith.analysis;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.bits.Ranges;
import io.crcsmith.convert.Values;
import io.crcsmith.model.Register;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/**
 * Repairs a few flipped bits in a frame, in the message or its CRC. Immutable and thread-safe.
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
  private final int maxFrameBytes;
  private final int maxErrors;

  /**
   * What a flip does to the CRC. Index 1 is the CRC's low bit; the message follows, last bit first.
   */
  private final long[] effects;

  private final SyndromeTable indexOfEffect = new SyndromeTable();

  private Corrector(Crc crc, int maxFrameBytes, int maxErrors) {
    this.crc = crc;
    this.maxFrameBytes = maxFrameBytes;
    this.maxErrors = maxErrors;
    CrcModel model = crc.model();
    this.effects = new long[1 + codewordBits(model, maxFrameBytes)];
    Register math = Values.register(model);
    long register = math.poly();
    for (int index = 1; index < effects.length; index++) {
      if (index <= model.width()) {
        effects[index] = 1L << (index - 1);
      } else {
        effects[index] = math.finish(register) ^ model.xorOut().longValue();
        register = math.timesX(register);
      }
      indexOfEffect.add(effects[index], index);
    }
  }

  /** Like {@link #of(Crc, int, int)} for a model of up to 64 bits, in its usual byte order. */
  public static Corrector of(CrcModel model, int maxFrameBytes, int maxErrors) {
    return of(Crc.of(model), maxFrameBytes, maxErrors);
  }

  /**
   * Returns a corrector for frames laid out as {@link Crc#append} writes them.
   *
   * @param crc the algorithm and its byte order
   * @param maxFrameBytes the longest frame, CRC included; at most 256 KiB
   * @param maxErrors the most bits to repair
   * @throws IllegalArgumentException unless a Hamming distance of {@code 2 * maxErrors + 1} is
   *     proved at that length, or if one frame could take over 2<sup>24</sup> look-ups
   */
  public static Corrector of(Crc crc, int maxFrameBytes, int maxErrors) {
    CrcModel model = crc.model();
    int crcBytes = ((model.width() + 7) / 8);
    ErrorAnalysis.requireRange("maxFrameBytes", maxFrameBytes, crcBytes + 1L, MAX_FRAME_BYTES);
    ErrorAnalysis.requireRange("maxErrors", maxErrors, 1, Long.SIZE);
    long messageBits = 8L * (maxFrameBytes - crcBytes);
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
    if (Subsets.count(codewordBits(model, maxFrameBytes), maxErrors - 1) > MAX_LOOKUPS) {
      throw new IllegalArgumentException(
          "one frame could take more than the limit of "
              + MAX_LOOKUPS
              + " look-ups; lower maxErrors or maxFrameBytes");
    }
    return new Corrector(crc, maxFrameBytes, maxErrors);
  }

  /** Like {@link #correct(byte[], int, int)} on the whole array. */
  public Correction correct(byte[] frame) {
    return correct(frame, 0, frame.length);
  }

  /**
   * Repairs a frame in place if it can, and otherwise leaves it alone. A frame too short to hold a
   * CRC is uncorrectable.
   *
   * @throws IllegalArgumentException if the frame is longer than this corrector was built for
   */
  public Correction correct(byte[] frame, int offset, int length) {
    Ranges.check(frame, offset, length);
    ErrorAnalysis.requireRange("the frame's length", length, 0, maxFrameBytes);
    int messageBytes = length - ((crc.model().width() + 7) / 8);
    if (messageBytes < 0) {
      return new Correction(Correction.Status.UNCORRECTABLE, List.of());
    }
    long syndrome = crc.compute(frame, offset, messageBytes) ^ stored(frame, offset + messageBytes);
    if (syndrome == 0) {
      return new Correction(Correction.Status.CLEAN, List.of());
    }
    // Bits that pad the CRC to whole bytes are zero, so any that is set was flipped.
    long padding = syndrome & ~(-1L >>> (Long.SIZE - crc.model().width()));
    List<Integer> indexes = new ArrayList<>();
    int end = 1 + codewordBits(crc.model(), length);
    if (!explain(syndrome ^ padding, maxErrors - Long.bitCount(padding), end, indexes)) {
      return new Correction(Correction.Status.UNCORRECTABLE, List.of());
    }
    List<Integer> positions = positions(indexes, padding, messageBytes);
    for (int position : positions) {
      frame[offset + position / 8] ^= (byte) (1 << bitInByte(position % 8));
    }
    return new Correction(Correction.Status.CORRECTED, positions);
  }

  /** Returns the share of random frames of the longest length that pass as clean or corrected. */
  public double miscorrectionRisk() {
    double accepted = 0;
    for (int errors = 0; errors <= maxErrors; errors++) {
      accepted += Subsets.count(8L * maxFrameBytes, errors);
    }
    return Math.scalb(accepted, -8 * ((crc.model().width() + 7) / 8));
  }

  /** Finds at most {@code errors} flips below index {@code end} that give the syndrome. */
  private boolean explain(long syndrome, int errors, int end, List<Integer> indexes) {
    if (syndrome == 0) {
      return errors >= 0;
    }
    for (int others = 0; others < errors; others++) {
      Subsets subsets = new Subsets(effects, others);
      Subsets.Row row =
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

  private List<Integer> positions(List<Integer> indexes, long padding, int messageBytes) {
    int width = crc.model().width();
    List<Integer> positions = new ArrayList<>();
    long crcFlips = padding;
    for (int index : indexes) {
      if (index <= width) {
        crcFlips |= effects[index];
      } else {
        positions.add(8 * messageBytes - (index - width));
      }
    }
    for (int bit = 0; bit < 8 * ((crc.model().width() + 7) / 8); bit++) {
      if (((crcFlips >>> (shift(bit / 8) + bitInByte(bit % 8))) & 1) != 0) {
        positions.add(8 * messageBytes + bit);
      }
    }
    Collections.sort(positions);
    return positions;
  }

  private int bitInByte(int order) {
    return crc.model().refIn() ? order : 7 - order;
  }

  private static int codewordBits(CrcModel model, int frameBytes) {
    return 8 * (frameBytes - ((model.width() + 7) / 8)) + model.width();
  }

  private long stored(byte[] frame, int index) {
    long value = 0;
    for (int i = 0; i < ((crc.model().width() + 7) / 8); i++) {
      value |= (frame[index + i] & 0xffL) << shift(i);
    }
    return value;
  }

  private int shift(int i) {
    return 8
        * (crc.byteOrder().equals(ByteOrder.LITTLE_ENDIAN)
            ? i
            : ((crc.model().width() + 7) / 8) - 1 - i);
  }
}
