package io.crcsmith.cli.identify.print;

import io.crcsmith.CrcModel;
import io.crcsmith.cli.identify.evidence.Answer;
import io.crcsmith.cli.identify.location.FieldLocation;
import io.crcsmith.cli.identify.model.CrcRule;
import io.crcsmith.cli.models.SpecText;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.LayoutAttribute;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.processor.spec.ModelConversions;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/**
 * Writes the annotated interface, and the {@code source} command, for a CRC that was found. Only
 * numbers and catalogue names go into them.
 */
final class SpecSnippet {
  private final FieldLocation location;
  private final CrcRule crc;
  private final CrcModel model;

  /** Whether the frames have their CRC in hex digits, and some of those are in lower case. */
  private final boolean lowerCase;

  SpecSnippet(Answer answer, CrcRule crc) {
    this.location = answer.location();
    this.lowerCase =
        location.layout().hex()
            && answer.intact().stream()
                .anyMatch(
                    frame ->
                        location.fields(frame.length).stream().anyMatch(at -> frame[at] >= 'a'));
    this.crc = crc;
    this.model = crc.model();
  }

  /** Returns the layout, without the byte order or an ID that varies. */
  LayoutAttributes layout() {
    LayoutAttributes sent = location.layout();
    FrameGeometry words = new FrameGeometry(sent, ModelConversions.parameters(model));
    UnaryOperator<String> asWritten =
        taken -> HexFormat.of().formatHex(words.inRegisterOrder(HexFormat.of().parseHex(taken)));
    String suffix =
        crc.selector().isPresent() ? "" : asWritten.apply(crc.suffixes().getOrDefault(0, ""));
    String zeros = "00".repeat(crc.format().zeroed(location));
    boolean zeroed = !zeros.isEmpty() && suffix.startsWith(zeros);
    return sent.with(LayoutAttribute.ZEROED, sent.zeroed() || zeroed)
        .with(LayoutAttribute.PREFIX, asWritten.apply(crc.prefix()))
        .with(LayoutAttribute.SUFFIX, zeroed ? suffix.substring(zeros.length()) : suffix)
        .with(LayoutAttribute.SHIFT, crc.format().shift())
        .with(LayoutAttribute.LOWER_CASE, lowerCase)
        .withOrder(LayoutAttributes.Order.AUTO);
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    List<String> attributes = new ArrayList<>(SpecText.attributes(model));
    boolean little = crc.format().littleEndian();
    if (hasOtherOrder()) {
      attributes.add("byteOrder = Endianness." + (little ? "LITTLE_ENDIAN" : "BIG_ENDIAN"));
    }
    lines.add("@CrcSpec(" + String.join(", ", attributes) + ")");
    StringJoiner frame = new StringJoiner(", ", "@CrcFrame(", ")").setEmptyValue("");
    layout()
        .attributes()
        .forEach(
            (key, value) ->
                frame.add(key + " = " + (value instanceof String ? "\"" + value + '"' : value)));
    if (frame.length() > 0) {
      lines.add(frame.toString());
    }
    if (crc.selector().isEmpty()) {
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
    if (crc.selector().isPresent() || model.width() > Long.SIZE) {
      return Optional.empty();
    }
    LayoutAttributes layout =
        hasOtherOrder()
            ? layout()
                .withOrder(
                    crc.format().littleEndian()
                        ? LayoutAttributes.Order.LITTLE_ENDIAN
                        : LayoutAttributes.Order.BIG_ENDIAN)
            : layout();
    return Optional.of(SpecText.sourceCommand(model, layout));
  }

  private boolean hasOtherOrder() {
    return !crc.format().hasUsualOrder(location);
  }

  /**
   * Returns a default {@code verify} for the interface. {@code @CrcFrame} cannot say an ID that
   * varies, so this method does.
   */
  private String ownMethods() {
    LayoutAttributes layout = layout();
    int field = layout.fieldBytes(model.width());
    boolean last = layout.at() == LayoutAttributes.LAST;
    List<String> steps = new ArrayList<>();
    for (byte value : HexFormat.of().parseHex(layout.prefix())) {
      steps.add("crc.update(0x" + HexFormat.of().toHexDigits(value) + ");");
    }
    steps.add("crc.update(frame, %s, at - %s);".formatted(layout.header(), layout.header()));
    if (!last) {
      steps.add(
          "crc.update(frame, at + %s, frame.length - at - %s);"
              .formatted(field, field + layout.trailer()));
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
            Math.max(layout.at(), layout.header()) + field + layout.trailer());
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
            last ? "frame.length - " + (field + layout.trailer()) : layout.at(),
            String.join("\n  ", steps),
            field,
            layout.hex()
                ? "return new String(field).equalsIgnoreCase(new String(toBytes(crc.getValue())));"
                : "return java.util.Arrays.equals(field, toBytes(crc.getValue()));");
  }
}
