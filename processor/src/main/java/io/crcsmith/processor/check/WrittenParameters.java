package io.crcsmith.processor.check;

import io.crcsmith.CrcModel;
import io.crcsmith.math.Polynomial;
import java.math.BigInteger;

/**
 * Holds a model's parameters as the user wrote them, before an augmented {@code init} is converted.
 *
 * @param written the six values, with init not yet converted
 * @param augmented whether init is for the textbook register
 */
record WrittenParameters(CrcModel written, boolean augmented) {
  /** Returns the model. The flush with zeros moves an augmented init on by the width. */
  CrcModel model() {
    return augmented
        ? withInit(
                Polynomial.of(written.init())
                    .shiftLeft(written.width())
                    .mod(written.generator())
                    .toBigInteger())
            .written
        : written;
  }

  WrittenParameters withPoly(BigInteger poly) {
    return with(poly, written.init(), written.refIn(), written.refOut(), written.xorOut());
  }

  WrittenParameters withInit(BigInteger init) {
    return with(written.poly(), init, written.refIn(), written.refOut(), written.xorOut());
  }

  WrittenParameters withReflection(boolean refIn, boolean refOut) {
    return with(written.poly(), written.init(), refIn, refOut, written.xorOut());
  }

  WrittenParameters withXorOut(BigInteger xorOut) {
    return with(written.poly(), written.init(), written.refIn(), written.refOut(), xorOut);
  }

  private WrittenParameters with(
      BigInteger poly, BigInteger init, boolean refIn, boolean refOut, BigInteger xorOut) {
    return new WrittenParameters(
        CrcModel.of(written.width(), poly, init, refIn, refOut, xorOut), augmented);
  }
}
