package io.crcsmith.model;

import io.crcsmith.bits.Bits;
import io.crcsmith.text.KeyValueLine;
import io.crcsmith.text.UserText;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Parses and formats a model in the one-line notation of CRC RevEng.
 *
 * @param model the parameters
 * @param check the check value that the line claims, not yet compared with the model's
 * @param residue the residue that the line claims, likewise
 */
public record RevEngLine(
    CrcParameters model, Optional<BigInteger> check, Optional<BigInteger> residue) {
  private static final Pattern HEX = Pattern.compile("0[xX]\\p{XDigit}+");
  private static final List<String> KEYS =
      List.of("width", "poly", "init", "refin", "refout", "xorout", "check", "residue", "name");

  /** Reads a line. Its {@code name} is dropped: a name belongs to the catalogue. */
  public static RevEngLine parse(String line) {
    Map<String, String> fields = KeyValueLine.parse(line, KEYS, "a model line");
    String width = fields.get("width");
    if (width == null || !fields.containsKey("poly")) {
      throw new IllegalArgumentException(
          "a model line needs width and poly, as in width=16 poly=0x1021");
    }
    if (!width.matches("[0-9]{1,9}")) {
      throw new IllegalArgumentException(
          "width is " + UserText.quote(width) + "; write a decimal number from 1 to 128");
    }
    CrcParameters model =
        new CrcParameters(
            Integer.parseInt(width),
            number(fields, "poly").orElseThrow(),
            number(fields, "init").orElse(BigInteger.ZERO),
            KeyValueLine.flag(fields, "refin"),
            KeyValueLine.flag(fields, "refout"),
            number(fields, "xorout").orElse(BigInteger.ZERO));
    return new RevEngLine(model, number(fields, "check"), number(fields, "residue"));
  }

  /** Returns the line of a model, without a name. */
  public static String format(CrcParameters model) {
    return model
        + " check="
        + Bits.hex(ReferenceCrc.check(model), model.width())
        + " residue="
        + Bits.hex(ReferenceCrc.residue(model), model.width());
  }

  /** Returns the model, after making sure of what the line claims about it. */
  public CrcParameters verified() {
    check.ifPresent(claimed -> expect("check", claimed, ReferenceCrc.check(model)));
    BigInteger actual = ReferenceCrc.residue(model);
    // Lines from release 1.0.0 have the residue reflected by refOut.
    BigInteger asOutput =
        model.refIn() == model.refOut() ? actual : Bits.reflect(actual, model.width());
    residue
        .filter(claimed -> !claimed.equals(asOutput))
        .ifPresent(claimed -> expect("residue", claimed, actual));
    return model;
  }

  private void expect(String key, BigInteger claimed, BigInteger actual) {
    if (!claimed.equals(actual)) {
      throw new IllegalArgumentException(
          String.format(
              "the line says %s=%s, but its parameters give %s; correct one or the other",
              key, Bits.hex(claimed, model.width()), Bits.hex(actual, model.width())));
    }
  }

  /**
   * Returns a numeric field, if it is there. Bare digits are refused, since RevEng's command line
   * reads them as hex and Java as decimal.
   */
  private static Optional<BigInteger> number(Map<String, String> fields, String key) {
    String value = fields.get(key);
    if (value == null) {
      return Optional.empty();
    }
    if (HEX.matcher(value).matches()) {
      return Optional.of(new BigInteger(value.substring(2), 16));
    }
    if (value.matches("0*[0-9]")) {
      return Optional.of(new BigInteger(value));
    }
    throw new IllegalArgumentException(
        key + " is " + UserText.quote(value) + "; write it in hex after 0x, as in 0x1021");
  }
}
