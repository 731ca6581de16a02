package io.crcsmith.cli.identify.print;

import io.crcsmith.CrcModel;
import io.crcsmith.cli.identify.layout.Site;
import io.crcsmith.cli.identify.model.CrcCheck;
import io.crcsmith.cli.models.SpecText;
import io.crcsmith.frame.Framing;
import io.crcsmith.frame.Geometry;
import io.crcsmith.processor.spec.Values;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/**
 * The annotated interface for a CRC that was found. Only numbers and catalogue names go into it.
 */
final class SpecSource {
  private final Site site;
  private final CrcCheck crc;
  private final CrcModel model;

  SpecSource(Site site, CrcCheck crc) {
    this.site = site;
    this.crc = crc;
    this.model = crc.model();
  }

  /** Returns the layout, without the byte order or an ID that varies. */
  Framing framing() {
    Framing sent = site.framing();
    Geometry words = new Geometry(sent, Values.parameters(model));
    UnaryOperator<String> asWritten =
        taken -> HexFormat.of().formatHex(words.asTaken(HexFormat.of().parseHex(taken)));
    String suffix =
        crc.selector().isPresent() ? "" : asWritten.apply(crc.suffixes().getOrDefault(0, ""));
    String zeros = "00".repeat(crc.shape().zeroed(site));
    boolean zeroed = !zeros.isEmpty() && suffix.startsWith(zeros);
    return new Framing(
        sent.header(),
        sent.trailer(),
        sent.at(),
        sent.zeroed() || zeroed,
        asWritten.apply(crc.prefix()),
        zeroed ? suffix.substring(zeros.length()) : suffix,
        sent.hex(),
        crc.shape().shift(),
        sent.wordBytes(),
        sent.blockBytes(),
        Framing.Order.AUTO);
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    List<String> attributes = new ArrayList<>(SpecText.attributes(model));
    boolean little = crc.shape().littleEndian();
    if (hasOtherOrder()) {
      attributes.add("byteOrder = Endianness." + (little ? "LITTLE_ENDIAN" : "BIG_ENDIAN"));
    }
    lines.add("@CrcSpec(" + String.join(", ", attributes) + ")");
    StringJoiner frame = new StringJoiner(", ", "@CrcFrame(", ")").setEmptyValue("");
    framing()
        .attributes()
        .forEach(
            (key, value) ->
                frame.add(key + " = " + (value instanceof String ? "\"" + value + '"' : value)));
    if (frame.length() > 0) {
      lines.add(frame.toString());
    }
    if (crc.selector().isEmpty() && site.gap() == 0) {
      lines.add("interface DeviceCrc " + SpecText.body(model));
    } else {
      lines.add("interface DeviceCrc extends Crc {");
      ownMethods().lines().forEach(line -> lines.add(line.isEmpty() ? "" : "  " + line));
      lines.add("}");
    }
    return lines;
  }

  /**
   * Returns the start of the command that writes the same as source, if a layout can say it all.
   */
  Optional<String> command() {
    if (crc.selector().isPresent() || site.gap() > 0 || model.width() > Long.SIZE) {
      return Optional.empty();
    }
    Framing framing =
        hasOtherOrder()
            ? framing()
                .withOrder(
                    crc.shape().littleEndian()
                        ? Framing.Order.LITTLE_ENDIAN
                        : Framing.Order.BIG_ENDIAN)
            : framing();
    return Optional.of(SpecText.sourceCommand(model, framing));
  }

  private boolean hasOtherOrder() {
    return site.size() > 1
        && crc.shape().littleEndian() != (model.refOut() && !site.framing().hex());
  }

  /** {@code @CrcFrame} can say neither a gap nor an ID that varies, so default methods do. */
  private String ownMethods() {
    Framing framing = framing();
    int field = framing.fieldBytes(model.width());
    boolean last = framing.at() == Framing.LAST;
    List<String> steps = new ArrayList<>();
    for (byte value : HexFormat.of().parseHex(framing.prefix())) {
      steps.add("crc.update(0x" + HexFormat.of().toHexDigits(value) + ");");
    }
    steps.add(
        "crc.update(frame, "
            + framing.header()
            + ", at - "
            + (framing.header() + site.gap())
            + ");");
    if (!last) {
      steps.add(
          "crc.update(frame, at + "
              + field
              + ", frame.length - at - "
              + (field + framing.trailer())
              + ");");
    }
    crc.selector()
        .ifPresent(
            selector -> {
              steps.add(
                  "switch (frame["
                      + selector.offset()
                      + "] & 0x"
                      + Integer.toHexString(selector.mask())
                      + ") {");
              crc.suffixes()
                  .forEach(
                      (key, id) ->
                          steps.add(
                              "  case 0x"
                                  + Integer.toHexString(
                                      key << Integer.numberOfTrailingZeros(selector.mask()))
                                  + " -> crc.update(0x"
                                  + id
                                  + ");"));
              steps.add("  default -> { return false; } // not in the capture");
              steps.add("}");
            });
    int shortest =
        Math.max(
            crc.selector().map(selector -> selector.offset() + 1).orElse(0),
            Math.max(framing.at(), framing.header()) + site.gap() + field + framing.trailer());
    return """
    // @CrcFrame cannot say all of this layout: only this method follows it, not seal or append.
    @Override
    default boolean verify(byte[] frame) {
      if (frame.length < %s) {
        return false;
      }
      int at = %s;
      CrcChecksum crc = newChecksum();
      %s
      byte[] field = java.util.Arrays.copyOfRange(frame, at, at + %s);
      %s
    }
    """
        .formatted(
            shortest,
            last ? "frame.length - " + (field + framing.trailer()) : framing.at(),
            String.join("\n  ", steps),
            field,
            framing.hex()
                ? "return new String(field).equalsIgnoreCase(new String(toBytes(crc.getValue())));"
                : "return java.util.Arrays.equals(field, toBytes(crc.getValue()));");
  }
}
