package io.crcsmith;

import io.crcsmith.model.CrcParameters;
import io.crcsmith.model.RevEngLine;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for a model, or a CRC from {@link Crc#of}, in a serialised stream. It holds text that
 * {@code parse} reads and checks, and no table. This class's name and fields are a stored format.
 */
final class SerialForm implements Serializable {
  private static final long serialVersionUID = 1;

  /** A RevEng line with its check, which catches a changed parameter. */
  private final String model;

  /** The layout of a {@link FramedCrc}, or null. */
  private final @Nullable String layout;

  /** For any other CRC, {@code BIG_ENDIAN} or {@code LITTLE_ENDIAN}. */
  private final @Nullable String byteOrder;

  SerialForm(CrcParameters model, @Nullable String layout, @Nullable String byteOrder) {
    this.model = RevEngLine.format(model);
    this.layout = layout;
    this.byteOrder = byteOrder;
  }

  private Object readResolve() throws InvalidObjectException {
    try {
      CrcModel parsed = CrcModel.parse(model);
      if (layout != null) {
        return Crc.of(parsed, FrameLayout.parse(layout));
      }
      return byteOrder == null
          ? parsed
          : Crc.of(
              parsed,
              Objects.requireNonNull(
                  Map.of(
                          "BIG_ENDIAN",
                          ByteOrder.BIG_ENDIAN,
                          "LITTLE_ENDIAN",
                          ByteOrder.LITTLE_ENDIAN)
                      .get(byteOrder),
                  "no such byte order"));
    } catch (RuntimeException e) {
      throw new InvalidObjectException("not a valid CRC: " + e.getMessage());
    }
  }

  /**
   * Returns the exception for a stream that holds a model or a CRC directly, and so was forged or
   * damaged.
   */
  static InvalidObjectException bypassed() {
    return new InvalidObjectException("a CRC is serialised by its parameters");
  }
}
