package io.crcsmith.cli.explain;

import io.crcsmith.Catalogue;
import io.crcsmith.CrcModel;
import io.crcsmith.analysis.ErrorAnalysis;
import io.crcsmith.analysis.LengthLimit;
import io.crcsmith.bits.Bits;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.math.Notation;
import io.crcsmith.math.Polynomial;
import io.crcsmith.processor.proof.FrameProof;
import io.crcsmith.processor.proof.Guarantees;
import io.crcsmith.processor.proof.LengthErrors;
import io.crcsmith.processor.proof.ProofResult;
import io.crcsmith.processor.spec.ModelConversions;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** Prints the text of {@code explain}, a section at a time. */
final class ExplanationPrinter {
  private static final int HIGHEST_DISTANCE = 16;

  private final PrintWriter out;

  ExplanationPrinter(PrintWriter out) {
    this.out = out;
  }

  void model(CrcModel model) {
    int width = model.width();
    out.println(model.name().orElse("A model that is not in the catalogue"));
    if (!Catalogue.aliases(model).isEmpty()) {
      fact("aliases", String.join(", ", Catalogue.aliases(model)));
    }
    fact("parameters", ModelConversions.parameters(model));
    fact(
        "init",
        Bits.hex(model.init(), width)
            + ", or "
            + Bits.hex(Bits.reflect(model.init(), width), width)
            + " in a reflected register");
    fact("check", Bits.hex(model.check(), width));
    fact("residue", Bits.hex(model.residue(), width));
    out.println();
  }

  void generator(Polynomial generator) {
    out.println("Generator");
    fact("algebraic", generator);
    fact("bits", generator.toBitString());
    fact("exponents", generator.exponents().toString().replace(",", ""));
    fact("normal", Notation.NORMAL.format(generator));
    fact("reversed", Notation.REVERSED.format(generator));
    if (generator.hasTerm(0)) {
      fact("Koopman", Notation.KOOPMAN.format(generator));
      fact("reciprocal", Notation.NORMAL.format(generator.reciprocal()));
    }
    fact("factors", Guarantees.factors(generator));
    fact("period", generator.hasTerm(0) ? generator.period() : "none, since there is no +1 term");
  }

  void guarantees(ErrorAnalysis analysis, FrameProof proof) {
    out.printf("%nDetects, at any length%n");
    Guarantees.atAnyLength(proof).forEach(kind -> out.println("  " + kind));
    int burst = analysis.longestBurst();
    Optional<ProofResult.MissedError> miss = proof.shortestMissedBurst();
    if (miss.isEmpty() || miss.get().span() <= burst) {
      out.println(
          miss.map(
                  found ->
                      "  not bits "
                          + found.positions()
                          + " of a "
                          + found.frameBytes()
                          + "-byte frame, which sends them in another order than the register"
                          + " takes")
              .orElse("  no burst is proved, since the CRC does not come last"));
      return;
    }
    if (!proof.geometry().sendsCodewordInOrder()) {
      return;
    }
    out.println(
        analysis.detectsAdjacentPairs()
            ? "  all but 1 in 2^"
                + (burst - 1)
                + " bursts of "
                + (burst + 1)
                + " bits, and all but 1 in 2^"
                + burst
                + " longer ones"
            : analysis.detectsSingleBits()
                ? "  not two adjacent bits"
                : "  no error in the message");
  }

  void lengthErrors(FrameGeometry geometry) {
    List<String> missed = LengthErrors.missed(geometry);
    out.printf("%nChanges of length that it misses%n");
    missed.forEach(kind -> out.println("  " + kind));
    if (missed.isEmpty()) {
      out.println(
          "  a zero byte at either end, or a lost last byte, only about as often as any random"
              + " error");
    }
  }

  /**
   * Returns the longest message for each Hamming distance. No distance exceeds the generator's
   * terms.
   */
  static List<LengthLimit> profileOf(ErrorAnalysis analysis, Polynomial generator) {
    return analysis.profile(Math.max(3, Math.min(generator.weight(), HIGHEST_DISTANCE)));
  }

  void profile(List<LengthLimit> profile, FrameGeometry geometry) {
    out.printf("%nHamming distance: the longest message, in bits without the CRC%n");

    for (LengthLimit limit : profile) {
      BigInteger sent = Guarantees.sentBits(limit, geometry);
      fact(
          "HD " + limit.distance(),
          !limit.exact()
              ? "at least " + sent + ", not proved further"
              : sent.signum() > 0 ? sent : "none");
    }
    if (geometry.unsentBits() > 0) {
      out.println(
          "  Each is the generator's own, less "
              + geometry.unsentBits()
              + " bits that are covered but not sent.");
    }
    if (!profile.stream().allMatch(LengthLimit::exact)) {
      out.println("  The search reached its bound; --search-limit raises it.");
    }
  }

  private void fact(String name, Object value) {
    out.printf("  %-11s %s%n", name, value);
  }
}
