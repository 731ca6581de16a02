package io.crcsmith.processor.check;

import io.crcsmith.Catalogue;
import io.crcsmith.CrcModel;
import io.crcsmith.analysis.ErrorAnalysis;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.math.Polynomial;
import io.crcsmith.model.CrcParameters;
import io.crcsmith.processor.proof.FrameProof;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Suggests what to change so that a failed {@code @Detects} holds. Each suggestion is tested before
 * it is offered.
 */
final class PromiseRemedies {
  /** Each model that might be suggested gets one part in this many of the search bound. */
  private static final int ALTERNATIVE_SHARE = 4;

  private final DetectionPromise promise;
  private final List<FrameProof> proofs;
  private final boolean hasLayout;
  private final long searchLimit;

  PromiseRemedies(
      DetectionPromise promise, List<FrameProof> proofs, boolean hasLayout, long searchLimit) {
    this.promise = promise;
    this.proofs = proofs;
    this.hasLayout = hasLayout;
    this.searchLimit = searchLimit;
  }

  /** Returns sentences for the end of an error. */
  String of(Polynomial generator) {
    if (!layoutBreaksBursts(generator)) {
      return catalogued(generator) + choose();
    }
    FrameGeometry frames = proofs.get(0).geometry();
    LayoutAttributes.Order other =
        frames.littleEndian()
            ? LayoutAttributes.Order.BIG_ENDIAN
            : LayoutAttributes.Order.LITTLE_ENDIAN;
    return keepsBursts(
            new FrameProof(new FrameGeometry(frames.layout().withOrder(other), frames.model()), 1))
        ? Message.OTHER_ORDER.format(other)
        : Message.LAYOUT_BREAKS_BURSTS.format() + catalogued(generator);
  }

  /** Returns whether a burst is missed that the generator alone would catch. */
  private boolean layoutBreaksBursts(Polynomial generator) {
    return proofs.size() == 1
        && !keepsBursts(proofs.get(0))
        && proofs
            .get(0)
            .shortestMissedBurst()
            .filter(miss -> miss.span() <= ErrorAnalysis.of(generator).longestBurst())
            .isPresent();
  }

  private boolean keepsBursts(FrameProof proof) {
    return new DetectionPromise(0, 1, promise.burstBits(), false).isKeptBy(proof);
  }

  private String catalogued(Polynomial generator) {
    Set<Polynomial> tried = new HashSet<>(Set.of(generator));
    return Catalogue.models().stream()
        .filter(model -> model.width() == generator.degree() && tried.add(model.generator()))
        .filter(this::wouldKeep)
        .findFirst()
        .map(model -> Message.ALTERNATIVE.format(model.name().orElseThrow()))
        .orElse("");
  }

  /**
   * Returns the advice to run {@code choose}. The command is about one codeword: a block, with the
   * bits that are covered but not sent.
   */
  private String choose() {
    long bits = promise.messageBits();
    if (!proofs.isEmpty()) {
      FrameGeometry frames = proofs.get(0).geometry();
      long block = 8L * frames.layout().bytesOfBlock(frames.longestBlock());
      // A frame has at least one word, whatever is promised.
      bits =
          hasLayout
              ? Math.max(
                  bits,
                  8L
                      * Math.max(
                          frames.layout().wordBytes(),
                          frames.lengths().hasTwoBlocks()
                              ? frames.fixedBlockBytes()
                              : frames.lengths().shortest() - frames.overheadBytes()))
              : bits;
      bits = block > 0 ? Math.min(bits, block) : bits;
      bits += Math.min(Long.MAX_VALUE - bits, frames.unsentBits());
    }
    return Message.CHOOSE.format(
        bits,
        Math.max(1, promise.bitErrors()),
        (promise.burstBits() > 0 ? " --burst-bits " + promise.burstBits() : "")
            + (promise.oddErrors() ? " --odd-errors" : ""));
  }

  /** Returns whether a model's generator would keep the promise in these frames. */
  private boolean wouldKeep(CrcModel other) {
    long limit = 1 + searchLimit / ALTERNATIVE_SHARE;
    DetectionPromise inFrames =
        hasLayout ? promise : new DetectionPromise(0, 1, promise.burstBits(), false);
    return (hasLayout || promise.isKeptBy(ErrorAnalysis.of(other).withSearchLimit(limit)))
        && proofs.stream()
            .map(FrameProof::geometry)
            .allMatch(
                frames -> {
                  CrcParameters own = frames.model();
                  CrcParameters swapped =
                      new CrcParameters(
                          own.width(),
                          other.poly(),
                          own.init(),
                          own.refIn(),
                          own.refOut(),
                          own.xorOut());
                  return inFrames.isKeptBy(
                      new FrameProof(new FrameGeometry(frames.layout(), swapped), limit));
                });
  }
}
