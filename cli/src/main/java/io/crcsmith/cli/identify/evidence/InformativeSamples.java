package io.crcsmith.cli.identify.evidence;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.crcsmith.bits.Bits;
import io.crcsmith.cli.identify.location.FieldSample;
import io.crcsmith.cli.identify.model.ChecksumRule;
import io.crcsmith.search.LinearSpan;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Chooses the samples that count as evidence for a checksum rule. Repeats, padding and shifted
 * copies of one pattern fit a rule for no better reason than that the first of them does.
 */
final class InformativeSamples {
  /**
   * The fewest byte values whose pairing counts. Fewer byte values than this can all come in pairs
   * by chance.
   */
  private static final int MIN_PAIRS = 4;

  private InformativeSamples() {}

  /**
   * Returns the samples that count, in capture order; none if they all fit for a trivial reason.
   */
  static List<FieldSample> select(List<FieldSample> fitting) {
    // Frames that differ only outside what is covered, and blocks that recur, count once.
    Set<ByteBuffer> seen = new HashSet<>();
    Set<BigInteger> fieldLast = new HashSet<>();
    Set<BigInteger> fieldFirst = new HashSet<>();
    List<FieldSample> distinct =
        fitting.stream()
            .filter(sample -> !isBlank(sample) && seen.add(ByteBuffer.wrap(sample.covered())))
            .filter(sample -> fieldLast.add(pattern(sample.covered(), sample.field())))
            .filter(sample -> fieldFirst.add(pattern(sample.field(), sample.covered())))
            .toList();
    return distinct.stream().allMatch(InformativeSamples::repeatsASpan) || pairOff(distinct)
        ? List.of()
        : distinct;
  }

  /** Counts the samples that are not the XOR of others, since a linear checksum must fit those. */
  static int countIndependent(ChecksumRule checksum, List<FieldSample> samples) {
    Map<List<Integer>, BigInteger> firsts = new HashMap<>();
    LinearSpan differences = new LinearSpan();
    for (FieldSample sample : samples) {
      BigInteger message = new BigInteger(1, sample.covered());
      BigInteger first =
          firsts.putIfAbsent(List.of(sample.covered().length, checksum.group(sample)), message);
      if (first != null) {
        differences.add(first.xor(message));
      }
    }
    return firsts.size() + differences.rank();
  }

  /**
   * Returns whether a sample is one byte repeated, or only zeros and ones. That is idling or
   * padding, and fits many rules: ff cancels an init of all ones under any generator.
   */
  private static boolean isBlank(FieldSample sample) {
    String bytes =
        new String(sample.covered(), ISO_8859_1) + new String(sample.field(), ISO_8859_1);
    return bytes.chars().allMatch(each -> each == bytes.charAt(0))
        || bytes.chars().allMatch(each -> each == 0 || each == 0xff);
  }

  /**
   * Returns the bits between a preamble and the zeros at the end. One such pattern, wherever it
   * lies, is a multiple of its own factors, and so passes for a CRC.
   */
  private static BigInteger pattern(byte[] first, byte[] second) {
    int length = first.length + second.length;
    BigInteger all = new BigInteger(1, ByteBuffer.allocate(length).put(first).put(second).array());
    int zeros = all.getLowestSetBit();
    BigInteger bits = all.shiftRight(zeros);
    // In a preamble, each bit repeats the one two before it.
    return bits.xor(bits.shiftRight(2)).and(Bits.ones(Math.max(0, 8 * length - zeros - 2)));
  }

  private static boolean repeatsASpan(FieldSample sample) {
    return sample.field().length > 2
        && new String(sample.covered(), ISO_8859_1)
            .contains(new String(sample.field(), ISO_8859_1));
  }

  /** Returns whether each byte is sent twice, which makes the XOR of all zero whatever they are. */
  private static boolean pairOff(List<FieldSample> samples) {
    BitSet seen = new BitSet();
    BitSet unpaired = new BitSet();
    for (FieldSample sample : samples) {
      for (byte[] bytes : List.of(sample.covered(), sample.field())) {
        for (byte each : bytes) {
          seen.set(each & 0xff);
          unpaired.flip(each & 0xff);
        }
      }
      if (sample.field().length > 1 || unpaired.nextSetBit(1) >= 0) {
        return false;
      }
    }
    return seen.cardinality() >= MIN_PAIRS;
  }
}
