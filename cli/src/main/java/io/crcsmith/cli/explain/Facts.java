package io.crcsmith.cli.explain;

import io.crcsmith.Catalogue;
import io.crcsmith.CrcModel;
import io.crcsmith.analysis.ErrorAnalysis;
import io.crcsmith.analysis.LengthLimit;
import io.crcsmith.bits.Bits;
import io.crcsmith.convert.Values;
import io.crcsmith.math.Notation;
import io.crcsmith.math.Polynomial;
import io.crcsmith.proof.Guarantees;
import java.io.PrintWriter;
import java.util.List;

/** The text of {@code explain}, a section at a time. */
final class Facts {
  private static final int HIGHEST_DISTANCE = 16;

  private final PrintWriter out;

  Facts(PrintWriter out) {
    this.out = out;
  }

  void model(CrcModel model) {
    int width = model.width();
    out.println(model.name().orElse("A model that is not in the catalogue"));
    if (!Catalogue.aliases(model).isEmpty()) {
      fact("aliases", String.join(", ", Catalogue.aliases(model)));
    }
    fact("parameters", Values.parameters(model));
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

  void guarantees(ErrorAnalysis analysis) {
    out.printf("%nDetects, at any length%n");
    Guarantees.atAnyLength(analysis).forEach(kind -> out.println("  " + kind));
    int burst = analysis.longestBurst();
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

  void profile(ErrorAnalysis analysis, Polynomial generator) {
    out.printf("%nHamming distance: the longest message, in bits without the CRC%n");
    out.flush();
    List<LengthLimit> profile =
        analysis.profile(Math.max(3, Math.min(generator.weight(), HIGHEST_DISTANCE)));
    for (LengthLimit limit : profile) {
      fact(
          "HD " + limit.distance(),
          !limit.exact()
              ? "at least " + limit.messageBits() + ", not proved further"
              : limit.covers(1) ? limit.messageBits() : "none");
    }
    if (!profile.stream().allMatch(LengthLimit::exact)) {
      out.println("  The search reached its bound; --search-limit raises it.");
    }
  }

  private void fact(String name, Object value) {
    out.printf("  %-11s %s%n", name, value);
  }
}
