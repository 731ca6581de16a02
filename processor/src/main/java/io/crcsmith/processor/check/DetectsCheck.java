package io.crcsmith.processor.check;

import io.crcsmith.Catalogue;
import io.crcsmith.CrcModel;
import io.crcsmith.analysis.ErrorAnalysis;
import io.crcsmith.analysis.ErrorPattern;
import io.crcsmith.analysis.LengthLimit;
import io.crcsmith.math.Polynomial;
import io.crcsmith.processor.spec.Attributes;
import io.crcsmith.processor.spec.Site;
import io.crcsmith.proof.Guarantees;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Proves or refutes one {@code @Detects}. */
final class DetectsCheck {
  /** A generator is itself a missed error, and has at most one term more than this. */
  private static final int MOST_BIT_ERRORS = CrcModel.MAX_WIDTH;

  /** Suggesting another model is a courtesy, so each gets this share of the search bound. */
  private static final int ALTERNATIVE_SHARE = 4;

  private final int index;
  private final Attributes attributes;
  private final long searchLimit;
  private final Report report;
  private final int bitErrors;
  private final long messageBits;
  private final int burstBits;
  private final boolean oddErrors;

  DetectsCheck(int index, Attributes attributes, long searchLimit, Report report) {
    this.index = index;
    this.attributes = attributes;
    this.searchLimit = searchLimit;
    this.report = report;
    this.bitErrors = (int) attributes.number("bitErrors");
    this.messageBits = attributes.has("messageBits") ? attributes.number("messageBits") : 1;
    this.burstBits = (int) attributes.number("burstBits");
    this.oddErrors = attributes.flag("oddErrors", false);
  }

  /** Returns the promise about bit errors in words, if there is one that is well formed. */
  Optional<String> run(Optional<Polynomial> known) {
    if (!isWellFormed() || known.isEmpty()) {
      return Optional.empty();
    }
    Polynomial generator = known.get();
    ErrorAnalysis analysis = ErrorAnalysis.of(generator).withSearchLimit(searchLimit);
    int width = generator.degree();
    // The generator is its own shortest multiple, so it refutes the claims that have no length.
    ErrorPattern itself =
        ErrorPattern.of(generator.exponents().stream().mapToLong(Integer::longValue).toArray());
    if (burstBits > analysis.longestBurst()) {
      report.error(
          site("burstBits"),
          Message.MISSES_BURST,
          burstBits,
          witness(itself, 1, width),
          analysis.longestBurst(),
          alternative(generator));
    }
    if (oddErrors && !analysis.detectsOddCounts()) {
      report.error(
          site("oddErrors"), Message.MISSES_ODD, witness(itself, 1, width), alternative(generator));
    }
    if (bitErrors == 1 && !analysis.detectsSingleBits()) {
      report.error(
          site("bitErrors"),
          Message.MISSES_BITS,
          1,
          messageBits,
          witness(itself, messageBits, width),
          "for no message",
          alternative(generator));
    }
    if (bitErrors < 2) {
      return Optional.empty();
    }
    checkBitErrors(analysis, generator);
    return Optional.of(Guarantees.upToLength(bitErrors, messageBits));
  }

  private void checkBitErrors(ErrorAnalysis analysis, Polynomial generator) {
    LengthLimit limit = analysis.longestMessage(bitErrors + 1, messageBits);
    int width = generator.degree();
    if (limit.covers(messageBits)) {
      return;
    }
    if (limit.witness().degree().compareTo(codewordBits(messageBits, width)) >= 0) {
      report.error(
          site("bitErrors"),
          Message.UNDECIDED,
          searchLimit,
          bitErrors,
          messageBits,
          limit.messageBits());
      return;
    }
    String holds =
        !limit.exact()
            ? "up to at least messageBits = "
                + limit.messageBits()
                + ", where the search reached its bound"
            : limit.covers(1) ? "up to messageBits = " + limit.messageBits() : "for no message";
    report.error(
        site("bitErrors"),
        Message.MISSES_BITS,
        bitErrors,
        messageBits,
        witness(limit.witness(), messageBits, width),
        holds,
        alternative(generator));
  }

  private boolean isWellFormed() {
    int before = report.problems().size();
    checkRange("bitErrors", MOST_BIT_ERRORS, "from 1 to " + MOST_BIT_ERRORS);
    checkRange("messageBits", Long.MAX_VALUE, "1 or more");
    checkRange("burstBits", Long.MAX_VALUE, "1 or more");
    if (attributes.has("messageBits") && !attributes.has("bitErrors")) {
      report.error(site("messageBits"), Message.DETECTS_LENGTH_ALONE);
    } else if (bitErrors > 1 && !attributes.has("messageBits")) {
      report.error(site("bitErrors"), Message.DETECTS_NO_LENGTH, bitErrors);
    } else if (!attributes.has("bitErrors") && !attributes.has("burstBits") && !oddErrors) {
      report.error(site(""), Message.DETECTS_NOTHING);
    }
    return report.problems().size() == before;
  }

  private void checkRange(String name, long most, String range) {
    long value = attributes.number(name);
    if (attributes.has(name) && (value < 1 || value > most)) {
      report.error(site(name), Message.DETECTS_RANGE, name, value, range);
    }
  }

  /** Returns a sentence that names a catalogue model which keeps the whole promise, or nothing. */
  private String alternative(Polynomial generator) {
    Set<Polynomial> tried = new HashSet<>(Set.of(generator));
    return Catalogue.models().stream()
        .filter(model -> model.width() == generator.degree() && tried.add(model.generator()))
        .filter(
            model ->
                keeps(ErrorAnalysis.of(model).withSearchLimit(1 + searchLimit / ALTERNATIVE_SHARE)))
        .findFirst()
        .map(model -> Message.ALTERNATIVE.format(model.name().orElseThrow()))
        .orElse("");
  }

  private boolean keeps(ErrorAnalysis analysis) {
    return burstBits <= analysis.longestBurst()
        && (!oddErrors || analysis.detectsOddCounts())
        && (bitErrors < 2
            || analysis.longestMessage(bitErrors + 1, messageBits).covers(messageBits));
  }

  private static String witness(ErrorPattern pattern, long messageBits, int width) {
    BigInteger length = codewordBits(messageBits, width);
    List<BigInteger> positions =
        pattern.exponents().stream().map(length.subtract(BigInteger.ONE)::subtract).toList();
    return Message.WITNESS.format(positions, length, pattern);
  }

  private static BigInteger codewordBits(long messageBits, int width) {
    return BigInteger.valueOf(messageBits).add(BigInteger.valueOf(width));
  }

  private Site site(String attribute) {
    return new Site.OnAttribute(index, attribute);
  }
}
