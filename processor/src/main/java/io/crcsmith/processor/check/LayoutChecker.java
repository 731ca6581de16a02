package io.crcsmith.processor.check;

import io.crcsmith.CrcModel;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.LayoutAttribute;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.frame.LayoutErrors;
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
    Map<String, Object> written =
        spec.crcFrame().map(AnnotationAttributes::values).orElse(Map.of());
    String order = spec.crcSpec().flatMap(crc -> crc.text("byteOrder")).orElse("AUTO");
    LayoutAttributes layout =
        LayoutAttributes.PLAIN.withOrder(LayoutAttributes.Order.valueOf(order));
    for (LayoutAttribute attribute : LayoutAttribute.values()) {
      Object value = written.get(attribute.key());
      if (value != null) {
        layout =
            layout.with(
                attribute, value instanceof Number number ? (Object) number.intValue() : value);
      }
    }
    Map<String, String> faults = LayoutErrors.of(layout, width);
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
