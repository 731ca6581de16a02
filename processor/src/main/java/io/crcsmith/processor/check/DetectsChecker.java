package io.crcsmith.processor.check;

import io.crcsmith.CrcModel;
import io.crcsmith.analysis.ErrorAnalysis;
import io.crcsmith.analysis.ErrorPattern;
import io.crcsmith.analysis.LengthLimit;
import io.crcsmith.bits.Bits;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.math.Polynomial;
import io.crcsmith.processor.proof.FrameProof;
import io.crcsmith.processor.proof.Guarantees;
import io.crcsmith.processor.proof.ProofResult;
import io.crcsmith.processor.spec.AnnotationAttributes;
import io.crcsmith.processor.spec.SourceLocation;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * Proves or refutes one {@code @Detects}. Bursts are decided for the frame as it is sent. So are
 * the other promises under a {@code @CrcFrame}; without one, they are about any string of bits.
 */
final class DetectsChecker {
  /**
   * The most bit errors that can be promised. A generator is itself a missed error, and has at most
   * one term more than this.
   */
  private static final int MAX_BIT_ERRORS = CrcModel.MAX_WIDTH;

  private final int index;
  private final AnnotationAttributes attributes;
  private final long searchLimit;
  private final ProblemReport report;
  private final DetectionPromise promise;

  private List<FrameProof> proofs = List.of();
  private boolean hasCrcFrame;
  private boolean hasLayout;

  /** What an error adds about the frames that it is for. */
  private String remark = "";

  DetectsChecker(
      int index, AnnotationAttributes attributes, long searchLimit, ProblemReport report) {
    this.index = index;
    this.attributes = attributes;
    this.searchLimit = searchLimit;
    this.report = report;
    this.promise =
        new DetectionPromise(
            (int) attributes.number("bitErrors"),
            attributes.has("messageBits") ? attributes.number("messageBits") : 1,
            (int) attributes.number("burstBits"),
            attributes.flag("oddErrors", false));
  }

  /**
   * Returns the promise about bit errors in words, if there is one that is well formed. Other
   * faults may have left the generator or the frames unknown.
   */
  Optional<String> run(Optional<Polynomial> generator, ProvedFrames frames, boolean hasCrcFrame) {
    if (!isWellFormed() || generator.isEmpty()) {
      return Optional.empty();
    }
    if (frames.openSuffix().isPresent() && (promise.bitErrors() > 1 || promise.burstBits() > 1)) {
      String attribute = promise.bitErrors() > 1 ? "bitErrors" : "burstBits";
      report.error(
          location(attribute),
          Message.SUFFIX_OF_ANY_LENGTH,
          attribute,
          frames.openSuffix().get().declaration());
      return Optional.empty();
    }
    this.hasCrcFrame = hasCrcFrame;
    int problems = report.problems().size();
    for (int i = 0; i < frames.variants().size(); i++) {
      boolean suffixed = frames.hasSuffixByte(i);
      remark = suffixed ? Message.WITH_SUFFIX.format() : "";
      if (report.problems().size() == problems) {
        check(generator.get(), frames.variants().get(i), hasCrcFrame || suffixed);
      }
    }
    return promise.bitErrors() < 2
        ? Optional.empty()
        : Optional.of(Guarantees.upToLength(promise.bitErrors(), promise.messageBits()));
  }

  private void check(Polynomial generator, List<FrameGeometry> frames, boolean hasLayout) {
    proofs = frames.stream().map(geometry -> new FrameProof(geometry, searchLimit)).toList();
    this.hasLayout = hasLayout;
    Optional<String> reason = proofs.stream().findFirst().flatMap(FrameProof::whyUnprovable);
    if (reason.isPresent()) {
      report.error(location(""), Message.UNPROVABLE, reason.get());
      return;
    }
    if (promise.burstBits() > 0) {
      checkBursts(generator);
    }
    if (hasLayout) {
      int problems = report.problems().size();
      // A promise that fails in both byte orders is reported once.
      for (int i = 0; i < proofs.size() && report.problems().size() == problems; i++) {
        checkFrames(proofs.get(i), generator);
      }
    } else {
      checkCodewords(generator);
    }
  }

  private void checkBursts(Polynomial generator) {
    FrameProof.weakest(proofs)
        .ifPresent(
            weakest -> {
              Optional<ProofResult.MissedError> miss = weakest.shortestMissedBurst();
              if (miss.isEmpty() && (promise.burstBits() > 1 || generator.weight() == 1)) {
                report.error(location("burstBits"), Message.BURST_NOT_LAST);
              } else if (miss.isPresent() && miss.get().span() <= promise.burstBits()) {
                report.error(
                    location("burstBits"),
                    Message.MISSES_BURST,
                    promise.burstBits(),
                    witness(miss.get()),
                    miss.get().span() - 1,
                    proofs.size() > 1
                        ? Message.EITHER_ORDER.format(weakest.geometry().layout().order())
                        : alternative(generator));
              }
            });
  }

  private void checkFrames(FrameProof proof, Polynomial generator) {
    if (promise.oddErrors()) {
      proof
          .missedOddError()
          .ifPresent(
              miss ->
                  report.error(
                      location("oddErrors"),
                      Message.MISSES_ODD,
                      witness(miss),
                      alternative(generator)));
    }
    if (promise.bitErrors() == 0) {
      return;
    }
    // Without a layout a message may end within a byte, so all of that byte counts.
    long messageBits =
        hasCrcFrame
            ? promise.messageBits()
            : Math.max(promise.messageBits(), (promise.messageBits() + 7) & -8);
    ProofResult verdict = proof.bitErrors(promise.bitErrors(), messageBits);
    if (verdict.miss().isPresent()) {
      ProofResult limit = proof.limit(promise.bitErrors(), verdict);
      long bits = limit.provedBits();
      boolean blocks = proof.geometry().layout().blockBytes() > 0;
      missesBits(
          witness(verdict.miss().get()),
          holds(limit.proved(), BigInteger.valueOf(bits))
              + (blocks && bits > 0
                  ? Message.SHORTER_BLOCKS.format(
                      proof.geometry().layout().firstBlockBytes() > 0
                          ? "blockBytes and firstBlockBytes"
                          : "blockBytes",
                      bits / 8)
                  : ""),
          generator);
    } else if (!verdict.proved()) {
      report.error(
          location("bitErrors"),
          Message.UNDECIDED_GAP,
          promise.bitErrors(),
          promise.messageBits(),
          searchLimit,
          proof.geometry().unsentBits(),
          verdict.provedBits());
    }
  }

  private void checkCodewords(Polynomial generator) {
    ErrorAnalysis analysis = ErrorAnalysis.of(generator).withSearchLimit(searchLimit);
    int width = generator.degree();
    long messageBits = promise.messageBits();
    // The generator is its own shortest multiple, so it refutes the claims that have no length.
    ErrorPattern itself =
        ErrorPattern.of(generator.exponents().stream().mapToLong(Integer::longValue).toArray());
    if (proofs.isEmpty() && promise.burstBits() > analysis.longestBurst()) {
      report.error(
          location("burstBits"),
          Message.MISSES_BURST,
          promise.burstBits(),
          witness(itself, 1, width),
          analysis.longestBurst(),
          "");
    }
    if (promise.oddErrors() && !analysis.detectsOddCounts()) {
      report.error(
          location("oddErrors"),
          Message.MISSES_ODD,
          witness(itself, Byte.SIZE, width),
          alternative(generator));
    }
    if (promise.bitErrors() == 1 && !analysis.detectsSingleBits()) {
      missesBits(witness(itself, messageBits, width), "for no message", generator);
    }
    if (promise.bitErrors() < 2) {
      return;
    }
    LengthLimit limit = analysis.longestMessage(promise.bitErrors() + 1, messageBits);
    if (limit.covers(messageBits)) {
      return;
    }
    if (limit.witness().degree().compareTo(codewordBits(messageBits, width)) >= 0) {
      report.error(
          location("bitErrors"),
          Message.UNDECIDED,
          searchLimit,
          promise.bitErrors(),
          messageBits,
          limit.messageBits());
      return;
    }
    missesBits(
        witness(limit.witness(), messageBits, width),
        holds(limit.exact(), limit.messageBits()),
        generator);
  }

  private static String holds(boolean exact, BigInteger messageBits) {
    if (!exact) {
      return "up to at least messageBits = " + messageBits + ", where the search reached its bound";
    }
    return messageBits.signum() > 0 ? "up to messageBits = " + messageBits : "for no message";
  }

  private void missesBits(String witness, String holds, Polynomial generator) {
    report.error(
        location("bitErrors"),
        Message.MISSES_BITS,
        promise.bitErrors(),
        promise.messageBits(),
        witness,
        holds,
        alternative(generator));
  }

  private boolean isWellFormed() {
    int before = report.problems().size();
    checkRange("bitErrors", MAX_BIT_ERRORS, "from 1 to " + MAX_BIT_ERRORS);
    checkRange("messageBits", Long.MAX_VALUE, "1 or more");
    checkRange("burstBits", Long.MAX_VALUE, "1 or more");
    if (attributes.has("messageBits") && !attributes.has("bitErrors")) {
      report.error(location("messageBits"), Message.DETECTS_LENGTH_ALONE);
    } else if (promise.bitErrors() > 1 && !attributes.has("messageBits")) {
      report.error(location("bitErrors"), Message.DETECTS_NO_LENGTH, promise.bitErrors());
    } else if (!attributes.has("bitErrors")
        && !attributes.has("burstBits")
        && !promise.oddErrors()) {
      report.error(location(""), Message.DETECTS_NOTHING);
    }
    return report.problems().size() == before;
  }

  private void checkRange(String name, long most, String range) {
    long value = attributes.number(name);
    if (attributes.has(name) && (value < 1 || value > most)) {
      report.error(location(name), Message.DETECTS_RANGE, name, value, range);
    }
  }

  private String alternative(Polynomial generator) {
    return remark + new PromiseRemedies(promise, proofs, hasLayout, searchLimit).of(generator);
  }

  private String witness(ProofResult.MissedError miss) {
    return Message.FRAME_WITNESS.format(
        miss.positions(),
        miss.frameBytes(),
        proofs.get(0).geometry().model().refIn() ? "low" : "high");
  }

  /**
   * Describes a missed error by its bits in the codeword, and in a frame if that sends them in
   * another order.
   */
  private String witness(ErrorPattern pattern, long messageBits, int width) {
    BigInteger length = codewordBits(messageBits, width);
    List<BigInteger> positions =
        pattern.exponents().stream().map(length.subtract(BigInteger.ONE)::subtract).toList();
    String inCodeword = Message.WITNESS.format(positions, length, pattern);
    if (proofs.size() != 1 || length.bitLength() >= Long.SIZE - 1) {
      return inCodeword;
    }
    long bytes = -Math.floorDiv(-messageBits, 8) + Bits.bytesFor(width);
    return inCodeword
        + proofs
            .get(0)
            .place(pattern.exponents().stream().map(BigInteger::longValue).toList(), bytes)
            .filter(
                miss ->
                    !miss.positions()
                        .equals(positions.stream().map(BigInteger::longValue).toList()))
            .map(miss -> Message.IN_FRAME.format(bytes, miss.positions()))
            .orElse("");
  }

  private static BigInteger codewordBits(long messageBits, int width) {
    return BigInteger.valueOf(messageBits).add(BigInteger.valueOf(width));
  }

  private SourceLocation location(String attribute) {
    return new SourceLocation.OnAttribute(index, attribute);
  }
}
