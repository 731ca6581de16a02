package io.crcsmith.processor.check;

import io.crcsmith.CrcModel;
import io.crcsmith.bits.Bits;
import io.crcsmith.catalogue.ModelNames;
import io.crcsmith.math.Notation;
import io.crcsmith.math.Polynomial;
import io.crcsmith.model.ReferenceCrc;
import io.crcsmith.model.RevEngLine;
import io.crcsmith.processor.spec.AnnotationAttributes;
import io.crcsmith.processor.spec.ModelConversions;
import io.crcsmith.processor.spec.SourceLocation;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Turns the attributes of a {@code @CrcSpec} into a model, and reports those that are wrong or look
 * mistaken.
 */
final class ModelChecker {
  private final AnnotationAttributes attributes;
  private final ProblemReport report;

  /** What {@code model} names, for the other attributes to override. */
  private Optional<RevEngLine> base = Optional.empty();

  private Optional<Integer> width = Optional.empty();
  private Optional<Polynomial> generator = Optional.empty();

  ModelChecker(AnnotationAttributes attributes, ProblemReport report) {
    this.attributes = attributes;
    this.report = report;
  }

  Optional<CrcModel> run() {
    base = parse("model", ModelChecker::readModel);
    Optional<Polynomial> polynomial =
        parse("polynomial", Polynomial::parse).filter(this::hasLegalDegree);
    width = findWidth(polynomial);
    if (Stream.of("poly", "polynomial", "model").noneMatch(attributes::has)) {
      report.error(SourceLocation.crcSpec(""), Message.NO_GENERATOR);
    }
    if (width.isEmpty()) {
      return Optional.empty();
    }
    int bits = width.get();
    generator = findPoly(polynomial, bits).map(poly -> Polynomial.of(poly.setBit(bits)));
    Optional<BigInteger> init = value("init", bits, CrcModel::init);
    Optional<BigInteger> xorOut = value("xorOut", bits, CrcModel::xorOut);
    Optional<BigInteger> check =
        attributes.has("check") ? written("check", bits) : Optional.empty();
    if (generator.isEmpty()
        || init.isEmpty()
        || xorOut.isEmpty()
        || (attributes.has("model") && base.isEmpty())) {
      return Optional.empty();
    }
    WrittenParameters parameters =
        new WrittenParameters(
            CrcModel.of(
                bits,
                generator.get().toBigInteger(),
                init.get(),
                attributes.flag("refIn", base.map(line -> line.model().refIn()).orElse(false)),
                attributes.flag("refOut", base.map(line -> line.model().refOut()).orElse(false)),
                xorOut.get()),
            attributes.flag("augmented", false));
    CrcModel model = parameters.model();
    boolean pinned =
        base.filter(line -> ModelConversions.model(line.model()).equals(model))
            .flatMap(RevEngLine::check)
            .isPresent();
    if (check.isPresent() && !check.get().equals(model.check())) {
      report.error(
          SourceLocation.crcSpec("check"),
          Message.BAD_TEXT,
          ParameterMistakes.mismatch(parameters, check.get()));
    } else if (check.isEmpty() && !pinned) {
      warn(model);
    }
    return Optional.of(model);
  }

  /** Returns the width, if it is known despite any faults. */
  Optional<Integer> width() {
    return width;
  }

  /** Returns the generator, if it is known despite any faults. */
  Optional<Polynomial> generator() {
    return generator;
  }

  private static RevEngLine readModel(String text) {
    if (!ModelNames.isLine(text)) {
      return new RevEngLine(ModelNames.resolve(text), Optional.empty(), Optional.empty());
    }
    RevEngLine line = RevEngLine.parse(text);
    if (line.check().isPresent() && !line.check().get().equals(ReferenceCrc.check(line.model()))) {
      throw new IllegalArgumentException(
          ParameterMistakes.mismatch(
              new WrittenParameters(ModelConversions.model(line.model()), false),
              line.check().get()));
    }
    return new RevEngLine(line.verified(), line.check(), line.residue());
  }

  private <T> Optional<T> parse(String attribute, Function<String, T> parser) {
    try {
      return attributes.text(attribute).map(parser);
    } catch (IllegalArgumentException | ArithmeticException e) {
      report.error(
          SourceLocation.crcSpec(attribute), Message.BAD_TEXT, String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private boolean hasLegalDegree(Polynomial polynomial) {
    boolean legal = polynomial.degree() >= 1 && polynomial.degree() <= CrcModel.MAX_WIDTH;
    if (!legal) {
      report.error(SourceLocation.crcSpec("polynomial"), Message.DEGREE_RANGE, polynomial.degree());
    }
    return legal;
  }

  private Optional<Integer> findWidth(Optional<Polynomial> polynomial) {
    if (!attributes.has("width")) {
      if (attributes.has("poly") && !attributes.has("polynomial") && !attributes.has("model")) {
        report.error(SourceLocation.crcSpec("poly"), Message.NO_WIDTH);
      }
      return attributes.has("polynomial")
          ? polynomial.map(Polynomial::degree)
          : base.map(line -> line.model().width());
    }
    int given = (int) attributes.number("width");
    if (given < 1 || given > CrcModel.MAX_WIDTH) {
      report.error(SourceLocation.crcSpec("width"), Message.WIDTH_RANGE, given);
      return polynomial.map(Polynomial::degree);
    }
    if (polynomial.isPresent() && polynomial.get().degree() != given) {
      report.error(
          SourceLocation.crcSpec("width"),
          Message.WIDTH_DISAGREES,
          given,
          polynomial.get().degree());
      return Optional.empty();
    }
    return Optional.of(given);
  }

  private Optional<BigInteger> findPoly(Optional<Polynomial> polynomial, int bits) {
    Optional<BigInteger> fromText = polynomial.map(Notation.NORMAL::toValue);
    if (!attributes.has("poly")) {
      return attributes.has("polynomial")
          ? fromText
          : base.flatMap(line -> inherited("poly", line.model().poly(), bits));
    }
    if (bits > Long.SIZE) {
      report.error(
          SourceLocation.crcSpec(attributes.has("width") ? "width" : "poly"),
          Message.WIDE_POLY,
          bits);
      return Optional.empty();
    }
    Optional<BigInteger> poly = written("poly", bits);
    if (poly.isPresent() && fromText.isPresent() && !poly.equals(fromText)) {
      report.error(
          SourceLocation.crcSpec("poly"),
          Message.GENERATORS_DISAGREE,
          Bits.hex(poly.get(), bits),
          Bits.hex(fromText.get(), bits));
      return Optional.empty();
    }
    return poly;
  }

  private Optional<BigInteger> value(
      String name, int bits, Function<CrcModel, BigInteger> ofModel) {
    return attributes.has(name)
        ? written(name, bits)
        : inherited(
            name,
            base.map(RevEngLine::model)
                .map(ModelConversions::model)
                .map(ofModel)
                .orElse(BigInteger.ZERO),
            bits);
  }

  private Optional<BigInteger> written(String name, int bits) {
    long literal = attributes.number(name);
    BigInteger value = Bits.literal(literal, bits);
    boolean topTerm = name.equals("poly") && value.bitLength() == bits + 1;
    if (value.bitLength() > bits && !topTerm) {
      String hint =
          literal < 0 && literal == (int) literal && bits >= Integer.SIZE - 1
              ? Message.SIGN_EXTENDED.format()
              : "";
      report.error(
          SourceLocation.crcSpec(name), Message.TOO_WIDE, name, Bits.hex(value, 1), bits, hint);
      return Optional.empty();
    }
    return Optional.of(value.clearBit(bits));
  }

  private Optional<BigInteger> inherited(String name, BigInteger value, int bits) {
    if (value.bitLength() > bits) {
      report.error(
          SourceLocation.crcSpec(attributes.has("width") ? "width" : "polynomial"),
          Message.INHERITED_TOO_WIDE,
          name,
          Bits.hex(value, 1),
          bits);
      return Optional.empty();
    }
    return Optional.of(value);
  }

  private void warn(CrcModel model) {
    for (String name : List.of("poly", "init", "xorOut")) {
      long literal = attributes.number(name);
      if (model.width() > Integer.SIZE && literal < -1 && literal == (int) literal) {
        report.warning(
            SourceLocation.crcSpec(name),
            Message.LOOKS_SIGN_EXTENDED,
            name,
            Bits.hex(Bits.unsigned(literal), 1),
            "0x" + Integer.toHexString((int) literal));
      }
    }
    attributes
        .text("model")
        .flatMap(ModelNames::ambiguity)
        .ifPresent(text -> report.warning(SourceLocation.crcSpec("model"), Message.BAD_TEXT, text));
    String source =
        Stream.of("poly", "polynomial").filter(attributes::has).findFirst().orElse("model");
    // An init that a named model gives is in the catalogue's notation, whatever poly is in.
    boolean ownInit = attributes.has("init") || source.equals("model");
    ParameterMistakes.warnAboutGenerator(model, ownInit, SourceLocation.crcSpec(source), report);
  }
}
