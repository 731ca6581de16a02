package io.crcsmith.processor.check;

import io.crcsmith.CrcModel;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.processor.spec.AnnotationAttributes;
import io.crcsmith.processor.spec.ModelConversions;
import io.crcsmith.processor.spec.SourceLocation;
import io.crcsmith.processor.spec.Spec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Turns the byte order and the {@code @CrcFrame} of a spec into a layout, and reports attributes
 * that contradict each other.
 */
final class LayoutChecker {
  private LayoutChecker() {}

  /** Returns the layout, if it suits a CRC of this width. */
  static Optional<LayoutAttributes> run(Spec spec, int width, ProblemReport report) {
    AnnotationAttributes frame = spec.crcFrame().orElse(new AnnotationAttributes(Map.of()));
    LayoutAttributes layout =
        new LayoutAttributes(
            (int) frame.number("header"),
            (int) frame.number("trailer"),
            frame.has("at") ? (int) frame.number("at") : LayoutAttributes.LAST,
            frame.flag("zeroed", false),
            frame.text("prefix").orElse(""),
            frame.text("suffix").orElse(""),
            frame.flag("hex", false),
            (int) frame.number("shift"),
            frame.has("wordBytes") ? (int) frame.number("wordBytes") : 1,
            (int) frame.number("blockBytes"),
            (int) frame.number("firstBlockBytes"),
            spec.crcSpec()
                .flatMap(crc -> crc.text("byteOrder"))
                .map(LayoutAttributes.Order::valueOf)
                .orElse(LayoutAttributes.Order.AUTO));
    Map<String, String> faults = layout.errors(width);
    faults.forEach(
        (attribute, text) ->
            report.error(SourceLocation.crcFrame(attribute), Message.BAD_TEXT, text));
    return faults.isEmpty() ? Optional.of(layout) : Optional.empty();
  }

  /** Returns the frames that a promise must hold for: both orders, if a method picks one. */
  static List<FrameGeometry> geometries(
      LayoutAttributes layout, CrcModel model, boolean eitherOrder) {
    return (eitherOrder
            ? Stream.of(LayoutAttributes.Order.BIG_ENDIAN, LayoutAttributes.Order.LITTLE_ENDIAN)
                .map(layout::withOrder)
            : Stream.of(layout))
        .map(each -> new FrameGeometry(each, ModelConversions.parameters(model)))
        .toList();
  }
}
