package io.crcsmith.processor.check;

import io.crcsmith.CrcModel;
import io.crcsmith.frame.Framing;
import io.crcsmith.frame.Geometry;
import io.crcsmith.processor.spec.Attributes;
import io.crcsmith.processor.spec.Site;
import io.crcsmith.processor.spec.Spec;
import io.crcsmith.processor.spec.Values;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns the byte order and the {@code @CrcFrame} of a spec into a layout. */
final class FrameCheck {
  private FrameCheck() {}

  /** Returns the layout, if it suits a CRC of this width. */
  static Optional<Framing> run(Spec spec, int width, Report report) {
    Attributes frame = spec.crcFrame().orElse(new Attributes(Map.of()));
    Framing framing =
        new Framing(
            (int) frame.number("header"),
            (int) frame.number("trailer"),
            frame.has("at") ? (int) frame.number("at") : Framing.LAST,
            frame.flag("zeroed", false),
            frame.text("prefix").orElse(""),
            frame.text("suffix").orElse(""),
            frame.flag("hex", false),
            (int) frame.number("shift"),
            frame.has("wordBytes") ? (int) frame.number("wordBytes") : 1,
            (int) frame.number("blockBytes"),
            spec.crcSpec()
                .flatMap(crc -> crc.text("byteOrder"))
                .map(Framing.Order::valueOf)
                .orElse(Framing.Order.AUTO));
    Map<String, String> faults = framing.faults(width);
    faults.forEach(
        (attribute, text) -> report.error(Site.crcFrame(attribute), Message.BAD_TEXT, text));
    return faults.isEmpty() ? Optional.of(framing) : Optional.empty();
  }

  /** Returns the frames that a promise must hold for: both orders, if a method picks one. */
  static List<Geometry> sentAs(Framing framing, CrcModel model, boolean eitherOrder) {
    return (eitherOrder
            ? Stream.of(Framing.Order.BIG_ENDIAN, Framing.Order.LITTLE_ENDIAN)
                .map(framing::withOrder)
            : Stream.of(framing))
        .map(each -> new Geometry(each, Values.parameters(model)))
        .toList();
  }
}
