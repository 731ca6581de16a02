package io.crcsmith.processor.check;

import io.crcsmith.Catalogue;
import io.crcsmith.CrcModel;
import io.crcsmith.bits.Bits;
import io.crcsmith.catalogue.ModelNames;
import io.crcsmith.processor.spec.Site;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Recognises the usual mistakes in copying a CRC's parameters. */
final class Slips {
  /** Below this width, one of the many pairs of slips would too often match by chance. */
  private static final int PAIRS_FROM_WIDTH = 12;

  /** A mistake in one part of the parameters, and how to undo it. */
  private record Slip(String part, String description, UnaryOperator<Parameters> undo) {}

  private Slips() {}

  /** Returns the error for a check value that these parameters do not give. */
  static String mismatch(Parameters parameters, BigInteger claimed) {
    CrcModel model = parameters.model();
    int width = model.width();
    List<String> causes = causes(parameters, claimed);
    List<String> advice = new ArrayList<>();
    if (!causes.isEmpty()) {
      advice.add(Message.SLIP.format(String.join("; or if ", causes)));
    }
    Catalogue.models().stream()
        .filter(known -> known.width() == width && known.check().equals(claimed))
        .forEach(known -> advice.add(Message.SLIP_CATALOGUE.format(known.name().orElseThrow())));
    return Message.CHECK_MISMATCH.format(
        Bits.hex(claimed, width),
        Bits.hex(model.check(), width),
        advice.isEmpty() ? Message.SLIP_UNKNOWN.format() : String.join(" ", advice));
  }

  /** Warns about a generator that looks like another one in the wrong notation. */
  static void warnAboutGenerator(CrcModel model, Site site, Report report) {
    int width = model.width();
    BigInteger poly = model.poly();
    if (ModelNames.hasPoly(width, poly)) {
      return;
    }
    String written = Bits.hex(poly, width);
    BigInteger reversed = Bits.reflect(poly, width);
    BigInteger koopman = fromKoopman(poly, width);
    if (ModelNames.hasPoly(width, reversed)) {
      report.warning(site, Message.REVERSED_GENERATOR, written, Bits.hex(reversed, width));
    } else if (poly.testBit(0)) {
      return;
    } else if (!poly.testBit(width - 1)) {
      report.warning(
          site,
          Message.EVEN_GENERATOR,
          written,
          "you may mean poly = " + Bits.hex(poly.setBit(0), width));
    } else if (ModelNames.hasPoly(width, koopman)) {
      report.warning(site, Message.KOOPMAN_GENERATOR, written, Bits.hex(koopman, width));
    } else {
      report.warning(
          site,
          Message.EVEN_GENERATOR,
          written,
          "if it is in reversed notation write poly = "
              + Bits.hex(reversed, width)
              + ", and if in Koopman notation poly = "
              + Bits.hex(koopman, width));
    }
  }

  private static List<String> causes(Parameters parameters, BigInteger claimed) {
    int width = parameters.written().width();
    List<Slip> slips = slips(parameters);
    List<String> causes = new ArrayList<>();
    BigInteger swapped = Bits.swapBytes(claimed, (width + 7) / 8);
    if (swapped.equals(parameters.model().check())) {
      causes.add("the bytes of check were swapped (byteOrder sets their order in a frame)");
    }
    slips.stream()
        .filter(slip -> slip.undo.apply(parameters).model().check().equals(claimed))
        .forEach(slip -> causes.add(slip.description));
    if (!causes.isEmpty() || width < PAIRS_FROM_WIDTH) {
      return causes;
    }
    for (int i = 0; i < slips.size(); i++) {
      Slip first = slips.get(i);
      Parameters mended = first.undo.apply(parameters);
      if (mended.model().check().equals(swapped)) {
        causes.add(first.description + " and the bytes of check were swapped");
      }
      for (Slip second : slips.subList(i + 1, slips.size())) {
        if (!second.part.equals(first.part)
            && second.undo.apply(mended).model().check().equals(claimed)) {
          causes.add(first.description + " and " + second.description);
        }
      }
    }
    return causes;
  }

  private static List<Slip> slips(Parameters parameters) {
    CrcModel written = parameters.written();
    int width = written.width();
    List<Slip> slips = new ArrayList<>();
    BigInteger reversed = Bits.reflect(written.poly(), width);
    BigInteger koopman = fromKoopman(written.poly(), width);
    BigInteger reflectedInit = Bits.reflect(written.init(), width);
    slips.add(
        new Slip(
            "poly",
            "poly were in reversed notation (write poly = " + Bits.hex(reversed, width) + ")",
            p -> p.withPoly(reversed)));
    slips.add(
        new Slip(
            "poly",
            "poly were in Koopman notation (write poly = " + Bits.hex(koopman, width) + ")",
            p -> p.withPoly(koopman)));
    for (boolean in : new boolean[] {true, false}) {
      for (boolean out : new boolean[] {true, false}) {
        slips.add(
            new Slip(
                "reflection",
                "the reflection were refIn = " + in + ", refOut = " + out,
                p -> p.withReflection(in, out)));
      }
    }
    slips.add(
        new Slip(
            "init",
            "init were reflected (write init = " + Bits.hex(reflectedInit, width) + ")",
            p -> p.withInit(reflectedInit)));
    boolean augmented = !parameters.augmented();
    slips.add(
        new Slip(
            "init",
            "init were "
                + (augmented ? "augmented" : "direct")
                + " (write augmented = "
                + augmented
                + ")",
            p -> new Parameters(p.written(), augmented)));
    for (BigInteger value : List.of(BigInteger.ZERO, Bits.ones(width))) {
      slips.add(new Slip("init", "init were " + Bits.hex(value, width), p -> p.withInit(value)));
      slips.add(
          new Slip("xorOut", "xorOut were " + Bits.hex(value, width), p -> p.withXorOut(value)));
    }
    return slips;
  }

  private static BigInteger fromKoopman(BigInteger value, int width) {
    return value.shiftLeft(1).setBit(0).clearBit(width);
  }
}
