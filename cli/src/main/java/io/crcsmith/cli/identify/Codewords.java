package io.crcsmith.cli.identify;

import io.crcsmith.bits.Bits;
import io.crcsmith.math.Polynomial;
import io.crcsmith.model.Definition;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Frames read as polynomials, on one guess at the width and the reflections.
 *
 * <p>With a message M of n bits and a stored CRC R, the codeword is C = M x^width + R. For the true
 * generator, C = init x^n + X modulo it, where X is xorOut as the register sees it.
 */
record Codewords(Framing framing, int width, boolean refIn, boolean refOut) {
  Polynomial of(Frame frame) {
    Polynomial message =
        Definition.message(frame.bytes(), framing.margins().header(), bits(frame), refIn);
    return message.shiftLeft(width).add(Polynomial.of(orient(framing.stored(frame))));
  }

  int bits(Frame frame) {
    return 8 * framing.messageBytes(frame);
  }

  /** Converts between a CRC as it is stored and as the register holds it, either way. */
  BigInteger orient(BigInteger value) {
    return refOut ? Bits.reflect(value, width) : value;
  }

  /**
   * Returns sums of codewords in which init and X cancel, so that the generator divides them. The
   * frames are sorted by length, and the cheapest sums come first.
   */
  List<Supplier<Polynomial>> multiples(List<Frame> frames) {
    List<Supplier<Polynomial>> sums = new ArrayList<>();
    List<Frame> ofNewLength = new ArrayList<>();
    for (Frame frame : frames) {
      if (!ofNewLength.isEmpty()
          && ofNewLength.get(ofNewLength.size() - 1).length() == frame.length()) {
        Frame twin = ofNewLength.get(ofNewLength.size() - 1);
        sums.add(() -> of(twin).add(of(frame)));
      } else {
        ofNewLength.add(frame);
        if (ofNewLength.size() > 2) {
          sums.add(() -> ofThreeLengths(ofNewLength.get(0), ofNewLength.get(1), frame));
        }
      }
    }
    return sums;
  }

  /** Each difference from the first is init x^n (x^d + 1); cross-multiplying removes init. */
  private Polynomial ofThreeLengths(Frame first, Frame second, Frame third) {
    Polynomial toSecond = Polynomial.ofExponents(bits(second) - bits(first), 0);
    Polynomial toThird = Polynomial.ofExponents(bits(third) - bits(first), 0);
    Polynomial base = of(first);
    Polynomial sum =
        toThird.multiply(base.add(of(second))).add(toSecond.multiply(base.add(of(third))));
    return sum.divide(toSecond.gcd(toThird)).quotient();
  }
}
