package io.crcsmith.processor.check;

import io.crcsmith.Catalogue;
import io.crcsmith.CrcModel;
import io.crcsmith.bits.Bits;
import io.crcsmith.catalogue.ModelNames;
import io.crcsmith.processor.spec.SourceLocation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Recognises the usual mistakes in copying a CRC's parameters. */
final class ParameterMistakes {
  /**
   * The least width at which two mistakes together are tried. Below this width, one of the many
   * pairs of mistakes would too often match by chance.
   */
  private static final int PAIRS_FROM_WIDTH = 12;

  /** A mistake in one part of the parameters, and how to undo it. */
  private record Mistake(String part, String description, UnaryOperator<WrittenParameters> undo) {}

  private ParameterMistakes() {}

  /** Returns the error for a check value that these parameters do not give. */
  static String mismatch(WrittenParameters parameters, BigInteger claimed) {
    CrcModel model = parameters.model();
    int width = model.width();
    List<String> causes = causes(parameters, claimed);
    List<String> advice = new ArrayList<>();
    if (!causes.isEmpty()) {
      advice.add(Message.LIKELY_MISTAKE.format(String.join("; or if ", causes)));
    }
    Catalogue.models().stream()
        .filter(known -> known.width() == width && known.check().equals(claimed))
        .forEach(
            known -> advice.add(Message.CHECK_OF_OTHER_MODEL.format(known.name().orElseThrow())));
    return Message.CHECK_MISMATCH.format(
        Bits.hex(claimed, width),
        Bits.hex(model.check(), width),
        advice.isEmpty() ? Message.NO_LIKELY_MISTAKE.format() : String.join(" ", advice));
  }

  /**
   * Warns about a generator that looks like another one in the wrong notation.
   *
   * @param ownInit whether init was written together with the generator, and so in its notation
   */
  static void warnAboutGenerator(
      CrcModel model, boolean ownInit, SourceLocation location, ProblemReport report) {
    int width = model.width();
    BigInteger poly = model.poly();
    if (ModelNames.hasPoly(width, poly)) {
      return;
    }
    String written = Bits.hex(poly, width);
    BigInteger reversed = Bits.reflect(poly, width);
    BigInteger koopman = fromKoopman(poly, width);
    if (ModelNames.hasPoly(width, reversed)) {
      report.warning(
          location,
          Message.REVERSED_GENERATOR,
          written,
          Bits.hex(reversed, width),
          ofRightShift(model, ownInit));
    } else if (poly.testBit(0)) {
      return;
    } else if (!poly.testBit(width - 1)) {
      report.warning(
          location,
          Message.EVEN_GENERATOR,
          written,
          "you may mean poly = " + Bits.hex(poly.setBit(0), width));
    } else if (ModelNames.hasPoly(width, koopman)) {
      report.warning(location, Message.KOOPMAN_GENERATOR, written, Bits.hex(koopman, width));
    } else {
      report.warning(
          location,
          Message.EVEN_GENERATOR,
          written,
          "if it is in reversed notation write "
              + ofRightShift(model, ownInit)
              + ", and if in Koopman notation poly = "
              + Bits.hex(koopman, width));
    }
  }

  /**
   * Returns the attributes for a loop that shifts right, given the constants in that loop. Such a
   * loop has the bits of both its generator and its start value reversed.
   */
  private static String ofRightShift(CrcModel loop, boolean ownInit) {
    int width = loop.width();
    String suffix = width > Integer.SIZE ? "L" : "";
    BigInteger init = Bits.reflect(loop.init(), width);
    return "poly = "
        + Bits.hex(Bits.reflect(loop.poly(), width), width)
        + suffix
        + (ownInit && !init.equals(loop.init()) ? ", init = " + Bits.hex(init, width) + suffix : "")
        + ", refIn = true, refOut = true";
  }

  private static List<String> causes(WrittenParameters parameters, BigInteger claimed) {
    int width = parameters.written().width();
    List<Mistake> mistakes = mistakes(parameters);
    List<String> causes = new ArrayList<>();
    BigInteger swapped = Bits.swapBytes(claimed, Bits.bytesFor(width));
    if (swapped.equals(parameters.model().check())) {
      causes.add("the bytes of check were swapped (byteOrder sets their order in a frame)");
    }
    mistakes.stream()
        .filter(mistake -> mistake.undo.apply(parameters).model().check().equals(claimed))
        .forEach(mistake -> causes.add(mistake.description));
    if (!causes.isEmpty() || width < PAIRS_FROM_WIDTH) {
      return causes;
    }
    for (int i = 0; i < mistakes.size(); i++) {
      Mistake first = mistakes.get(i);
      WrittenParameters corrected = first.undo.apply(parameters);
      if (corrected.model().check().equals(swapped)) {
        causes.add(first.description + " and the bytes of check were swapped");
      }
      for (Mistake second : mistakes.subList(i + 1, mistakes.size())) {
        if (!second.part.equals(first.part)
            && second.undo.apply(corrected).model().check().equals(claimed)) {
          causes.add(first.description + " and " + second.description);
        }
      }
    }
    CrcModel written = parameters.written();
    WrittenParameters ofLoop =
        parameters
            .withPoly(Bits.reflect(written.poly(), width))
            .withInit(Bits.reflect(written.init(), width))
            .withReflection(true, true);
    if (causes.isEmpty() && ofLoop.model().check().equals(claimed)) {
      causes.add(
          "poly and init were those of a loop that shifts right (write "
              + ofRightShift(written, /* ownInit= */ true)
              + ")");
    }
    return causes;
  }

  private static List<Mistake> mistakes(WrittenParameters parameters) {
    CrcModel written = parameters.written();
    int width = written.width();
    List<Mistake> mistakes = new ArrayList<>();
    BigInteger reversed = Bits.reflect(written.poly(), width);
    BigInteger koopman = fromKoopman(written.poly(), width);
    BigInteger reflectedInit = Bits.reflect(written.init(), width);
    mistakes.add(
        new Mistake(
            "poly",
            "poly were in reversed notation (write poly = " + Bits.hex(reversed, width) + ")",
            p -> p.withPoly(reversed)));
    mistakes.add(
        new Mistake(
            "poly",
            "poly were in Koopman notation (write poly = " + Bits.hex(koopman, width) + ")",
            p -> p.withPoly(koopman)));
    for (boolean in : new boolean[] {true, false}) {
      for (boolean out : new boolean[] {true, false}) {
        mistakes.add(
            new Mistake(
                "reflection",
                "the reflection were refIn = " + in + ", refOut = " + out,
                p -> p.withReflection(in, out)));
      }
    }
    mistakes.add(
        new Mistake(
            "init",
            "init were reflected (write init = " + Bits.hex(reflectedInit, width) + ")",
            p -> p.withInit(reflectedInit)));
    boolean augmented = !parameters.augmented();
    mistakes.add(
        new Mistake(
            "init",
            "init were "
                + (augmented ? "augmented" : "direct")
                + " (write augmented = "
                + augmented
                + ")",
            p -> new WrittenParameters(p.written(), augmented)));
    for (BigInteger value : List.of(BigInteger.ZERO, Bits.ones(width))) {
      mistakes.add(
          new Mistake("init", "init were " + Bits.hex(value, width), p -> p.withInit(value)));
      mistakes.add(
          new Mistake("xorOut", "xorOut were " + Bits.hex(value, width), p -> p.withXorOut(value)));
    }
    return mistakes;
  }

  private static BigInteger fromKoopman(BigInteger value, int width) {
    return value.shiftLeft(1).setBit(0).clearBit(width);
  }
}
