package io.crcsmith.processor.proof;

import io.crcsmith.analysis.ErrorAnalysis;
import io.crcsmith.analysis.LengthLimit;
import io.crcsmith.frame.CoveredSpan;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.math.Polynomial;
import io.crcsmith.search.LinearSpan;
import io.crcsmith.search.SyndromeTable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Decides promises for the frame as it is sent. An error here flips bits that are covered or hold
 * the CRC. One that touches several blocks is caught if any block's part is, so one block decides.
 */
public final class FrameProof {
  /** The longest frame that is considered. Its bit positions still fit a {@code long}. */
  private static final long LONGEST_BYTES = 1L << 58;

  private final FrameGeometry geometry;
  private final LayoutAttributes layout;
  private final Polynomial generator;
  private final ErrorAnalysis analysis;
  private final long searchLimit;

  /** The block that decides: one that can be as long as any other. */
  private final int block;

  /** The bytes of a frame that ends with that block, other than those that the block covers. */
  private final int overhead;

  /** Takes the frames, and the bound on each search. */
  public FrameProof(FrameGeometry geometry, long searchLimit) {
    this.geometry = geometry;
    this.layout = geometry.layout();
    this.generator = geometry.model().generator();
    this.analysis = ErrorAnalysis.of(generator).withSearchLimit(searchLimit);
    this.searchLimit = searchLimit;
    this.block = geometry.longestBlock();
    this.overhead = geometry.overheadBytes() + geometry.start(block) - geometry.start(0);
  }

  /** Returns the proof whose frames miss the shortest burst. */
  public static Optional<FrameProof> weakest(List<FrameProof> proofs) {
    return proofs.stream()
        .min(
            Comparator.comparingLong(
                proof ->
                    proof.shortestMissedBurst().map(ProofResult.MissedError::span).orElse(0L)));
  }

  /** Returns the frames. */
  public FrameGeometry geometry() {
    return geometry;
  }

  /** Returns why no promise can be proved, if that is so. The other methods then throw. */
  public Optional<String> whyUnprovable() {
    return geometry.whyNotLinear();
  }

  /**
   * Returns the shortest burst that is missed; nothing where the CRC does not come last, since its
   * distance from its neighbours in the codeword then changes with the frame's length.
   *
   * <p>Bursts of b bits are caught when the syndromes of every b adjacent bits are independent.
   * Within the message that depends only on where in a word they start, so a short frame decides.
   */
  public Optional<ProofResult.MissedError> shortestMissedBurst() {
    requireProvable();
    if (!geometry.field().fromEnd()) {
      return Optional.empty();
    }
    long length = frameBytes(generator.degree() + 16L + 24L * layout.wordBytes());
    NavigableMap<Long, BigInteger> sent = new TreeMap<>();
    forEachBit(
        length,
        (exponent, syndrome) -> sent.put(geometry.position(length, block, exponent), syndrome));
    ProofResult.MissedError shortest = null;
    for (long start : sent.descendingKeySet()) {
      LinearSpan window = new LinearSpan();
      List<Long> positions = new ArrayList<>();
      for (Map.Entry<Long, BigInteger> bit : sent.tailMap(start).entrySet()) {
        if (shortest != null && bit.getKey() - start + 1 >= shortest.span()) {
          break;
        }
        window.add(bit.getValue());
        positions.add(bit.getKey());
        if (window.rank() < positions.size()) {
          BigInteger others =
              window.solve(bit.getValue()).orElseThrow().setBit(positions.size() - 1);
          shortest =
              new ProofResult.MissedError(
                  length,
                  IntStream.range(0, positions.size())
                      .filter(others::testBit)
                      .mapToObj(positions::get)
                      .toList());
          break;
        }
      }
    }
    return Optional.ofNullable(shortest);
  }

  /**
   * Returns a missed error of an odd number of bits, if there is any: a bit of the message that
   * changes an even number in the CRC, with those. Unless x + 1 divides the generator, any width +
   * 1 adjacent terms have one.
   */
  public Optional<ProofResult.MissedError> missedOddError() {
    requireProvable();
    long length =
        frameBytes(2L * generator.degree() + 16L * layout.wordBytes() + 8L * geometry.fieldBytes());
    List<ProofResult.MissedError> misses = new ArrayList<>();
    forEachBit(
        length,
        (exponent, syndrome) -> {
          if (misses.isEmpty() && syndrome.bitCount() % 2 == 0) {
            Stream<Long> inCrc = Polynomial.of(syndrome).exponents().stream().map(Long::valueOf);
            place(Stream.concat(inCrc, Stream.of(exponent)).toList(), length)
                .ifPresent(misses::add);
          }
        });
    return misses.stream().findFirst();
  }

  /** Decides whether every error of up to {@code errors} bits is caught, up to a message length. */
  public ProofResult bitErrors(int errors, long messageBits) {
    requireProvable();
    long length = frameBytes(messageBits);
    int width = generator.degree();
    if (!analysis.detectsSingleBits()) {
      return new ProofResult(false, missedOddError(), 0);
    }
    long span = 8 * (length - overhead) + geometry.unsentBits();
    if (errors < 2) {
      return new ProofResult(true, Optional.empty(), messageBits);
    }
    LengthLimit limit = analysis.longestMessage(errors + 1, span);
    if (limit.covers(span)) {
      return new ProofResult(true, Optional.empty(), messageBits);
    }
    long provedBits = Math.max(0, limit.messageBits().longValue() - geometry.unsentBits());
    if (limit.witness().degree().compareTo(BigInteger.valueOf(span + width)) >= 0) {
      return new ProofResult(false, Optional.empty(), provedBits);
    }
    // The generator misses this pattern wherever it lies, so slide it clear of the unsent bits.
    for (long by = 0; by <= width + geometry.unsentBits(); by++) {
      long shift = by;
      Optional<ProofResult.MissedError> miss =
          place(
              limit.witness().exponents().stream()
                  .map(exponent -> exponent.longValue() + shift)
                  .toList(),
              length);
      if (miss.isPresent()) {
        return new ProofResult(false, miss, provedBits);
      }
    }
    return searchSentBits(errors, length, provedBits);
  }

  /**
   * Returns the longest message, in whole words, for which a promise holds that fails at a length.
   * The verdict is proved if one word more is known to fail.
   */
  public ProofResult limit(int errors, ProofResult failed) {
    long word = 8L * layout.wordBytes();
    long holds = failed.provedBits() / word;
    long fails = 8 * (failed.miss().orElseThrow().frameBytes() - overhead) / word;
    boolean exact = true;
    // Without unsent bits the generator's own limit is the answer, so its neighbour is tried first.
    for (long next = holds + 1; next < fails; next = holds + (fails - holds + 1) / 2) {
      ProofResult verdict = bitErrors(errors, next * word);
      if (verdict.proved()) {
        holds = next;
      } else {
        fails = next;
        exact = verdict.miss().isPresent();
      }
    }
    long bytes = holds * layout.wordBytes();
    boolean anyFrame =
        overhead + bytes >= geometry.lengths().shortest() && bytes >= geometry.fixedBlockBytes();
    return new ProofResult(exact, Optional.empty(), anyFrame ? holds * word : 0);
  }

  /**
   * Searches for a missed error among the sent bits alone. The whole codeword misses an error, but
   * perhaps only errors that need an unsent bit.
   */
  private ProofResult searchSentBits(int errors, long length, long provedBits) {
    if (generator.degree() > Long.SIZE || 8 * (length - overhead) > SyndromeTable.MAX_ENTRIES / 2) {
      return new ProofResult(false, Optional.empty(), provedBits);
    }
    List<Long> exponents = new ArrayList<>();
    LongStream.Builder keys = LongStream.builder().add(0);
    forEachBit(
        length,
        (exponent, syndrome) -> {
          exponents.add(exponent);
          keys.add(syndrome.longValue());
        });
    // An error that spares the CRC can slide down until it has the message's last bit.
    ZeroSumSearch search =
        new ZeroSumSearch(keys.build().toArray(), generator.degree() + 1, searchLimit);
    Optional<ProofResult.MissedError> miss =
        search
            .find(errors, analysis.detectsOddCounts())
            .flatMap(
                members ->
                    place(
                        members.stream().map(index -> exponents.get(index - 1)).toList(), length));
    // Unsent bytes between sent ones lie elsewhere in each shorter frame, and those were not tried.
    List<CoveredSpan> spans = geometry.spans();
    boolean fixedGap =
        spans.stream()
            .dropWhile(CoveredSpan.Sent.class::isInstance)
            .noneMatch(CoveredSpan.Sent.class::isInstance);
    return new ProofResult(miss.isEmpty() && search.wasComplete() && fixedGap, miss, provedBits);
  }

  /**
   * Returns the longest frame whose deciding block has at most this many bits. That block has at
   * least a word, and is no shorter than a block that every frame has.
   */
  private long frameBytes(long messageBits) {
    int word = layout.wordBytes();
    long most = layout.bytesOfBlock(block) > 0 ? layout.bytesOfBlock(block) : LONGEST_BYTES;
    long bytes = Math.max(Math.min(messageBits / 8, most), geometry.fixedBlockBytes());
    return Math.max(geometry.lengths().shortest(), overhead + Math.max(word, bytes - bytes % word));
  }

  private void requireProvable() {
    Optional<String> reason = whyUnprovable();
    if (reason.isPresent()) {
      throw new IllegalStateException("nothing can be proved, since " + reason.get());
    }
  }

  /**
   * Gives the exponent and syndrome of each sent bit of the deciding block, lowest exponent first.
   */
  private void forEachBit(long length, BiConsumer<Long, BigInteger> action) {
    int width = generator.degree();
    BigInteger poly = generator.toBigInteger();
    BigInteger syndrome = BigInteger.ONE;
    long end =
        width
            + geometry.unsentBits()
            + 8 * Math.min(length - overhead, SyndromeTable.MAX_ENTRIES / 16);
    for (long exponent = 0; exponent < end; exponent++) {
      if (geometry.position(length, block, exponent) != FrameGeometry.UNSENT) {
        action.accept(exponent, syndrome);
      }
      syndrome =
          syndrome.testBit(width - 1) ? syndrome.shiftLeft(1).xor(poly) : syndrome.shiftLeft(1);
    }
  }

  /** Returns these terms of the codeword as bits of a frame, if they are all sent. */
  public Optional<ProofResult.MissedError> place(List<Long> exponents, long length) {
    List<Long> positions =
        exponents.stream()
            .map(exponent -> geometry.position(length, block, exponent))
            .sorted()
            .toList();
    return positions.contains(FrameGeometry.UNSENT)
        ? Optional.empty()
        : Optional.of(new ProofResult.MissedError(length, positions));
  }
}
