package io.crcsmith.processor.check;

import io.crcsmith.Catalogue;
import io.crcsmith.CrcModel;
import io.crcsmith.analysis.ErrorAnalysis;
import io.crcsmith.frame.Framing;
import io.crcsmith.frame.Geometry;
import io.crcsmith.math.Polynomial;
import io.crcsmith.model.Rocksoft;
import io.crcsmith.processor.proof.FrameProof;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What to change so that a broken promise holds. Each one is tried before it is offered. */
final class Remedies {
  /** Suggesting another model is a courtesy, so each gets this share of the search bound. */
  private static final int ALTERNATIVE_SHARE = 4;

  private final Promise promise;
  private final List<FrameProof> proofs;
  private final boolean laidOut;
  private final long searchLimit;

  Remedies(Promise promise, List<FrameProof> proofs, boolean laidOut, long searchLimit) {
    this.promise = promise;
    this.proofs = proofs;
    this.laidOut = laidOut;
    this.searchLimit = searchLimit;
  }

  /** Returns sentences for the end of an error. */
  String of(Polynomial generator) {
    if (!layoutBreaksBursts(generator)) {
      return catalogued(generator) + choose();
    }
    Geometry frames = proofs.get(0).geometry();
    Framing.Order other =
        frames.littleEndian() ? Framing.Order.BIG_ENDIAN : Framing.Order.LITTLE_ENDIAN;
    return keepsBursts(
            new FrameProof(new Geometry(frames.framing().withOrder(other), frames.model()), 1))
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
    return new Promise(0, 1, promise.burstBits(), false).isKeptBy(proof);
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

  /** The command is about one codeword: a block, with the bits that are covered but not sent. */
  private String choose() {
    long bits = promise.messageBits();
    if (!proofs.isEmpty()) {
      Geometry frames = proofs.get(0).geometry();
      long block = 8L * frames.framing().blockBytes();
      // A frame has at least one word, whatever is promised.
      bits =
          laidOut
              ? Math.max(
                  bits,
                  8L
                      * Math.max(
                          frames.framing().wordBytes(),
                          frames.lengths().shortest() - frames.overhead()))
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
    Promise inFrames = laidOut ? promise : new Promise(0, 1, promise.burstBits(), false);
    return (laidOut || promise.isKeptBy(ErrorAnalysis.of(other).withSearchLimit(limit)))
        && proofs.stream()
            .map(FrameProof::geometry)
            .allMatch(
                frames -> {
                  Rocksoft own = frames.model();
                  Rocksoft swapped =
                      new Rocksoft(
                          own.width(),
                          other.poly(),
                          own.init(),
                          own.refIn(),
                          own.refOut(),
                          own.xorOut());
                  return inFrames.isKeptBy(
                      new FrameProof(new Geometry(frames.framing(), swapped), limit));
                });
  }
}
