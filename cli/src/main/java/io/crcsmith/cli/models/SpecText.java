package io.crcsmith.cli.models;

import io.crcsmith.CrcModel;
import io.crcsmith.bits.Bits;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.processor.spec.ModelConversions;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;

/** Writes a model as the attributes of {@code @CrcSpec}, or as the options of {@code source}. */
public final class SpecText {
  private SpecText() {}

  /** Returns its name if it has one, and else its parameters with their check. */
  public static List<String> attributes(CrcModel model) {
    if (model.name().isPresent()) {
      return List.of("model = \"" + model.name().get() + '"');
    }
    Function<BigInteger, String> literal =
        value -> Bits.hex(value, model.width()) + (model.width() >= Integer.SIZE ? "L" : "");
    return List.of(
        "width = " + model.width(),
        "poly = " + literal.apply(model.poly()),
        "init = " + literal.apply(model.init()),
        "refIn = " + model.refIn(),
        "refOut = " + model.refOut(),
        "xorOut = " + literal.apply(model.xorOut()),
        "check = " + literal.apply(model.check()));
  }

  /** Returns what follows the name of an interface for a model. */
  public static String body(CrcModel model) {
    return model.width() > Long.SIZE
        ? "{ java.math.BigInteger compute(byte[] data); boolean verify(byte[] frame); }"
        : "extends Crc {}";
  }

  /** Returns the start of the command that writes a model and layout in C. */
  public static String sourceCommand(CrcModel model, LayoutAttributes layout) {
    return "crcsmith source -m "
        + model.name().orElse("\"" + ModelConversions.parameters(model) + '"')
        + (layout.toString().isEmpty() ? "" : " --frame \"" + layout + '"');
  }
}
