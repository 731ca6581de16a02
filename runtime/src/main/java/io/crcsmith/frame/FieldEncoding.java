package io.crcsmith.frame;

import io.crcsmith.bits.Bits;
import io.crcsmith.model.CrcParameters;
import java.util.HexFormat;
import java.util.Optional;

/**
 * Says how a CRC is turned into the bytes of a frame's field, and back. There are three steps:
 *
 * <ol>
 *   <li>The CRC becomes a number. It is masked, or shifted left past some spare bits, or neither.
 *   <li>The number's bytes are put in an order. A byte's <em>place</em> is its place value, where 0
 *       is the lowest.
 *   <li>Each byte is stored as it is, or as two ASCII hex digits.
 * </ol>
 */
public final class FieldEncoding {
  /** Masking rotates the CRC right by this many bits. */
  public static final int MASK_ROTATION = 15;

  /** Masking then adds this number, modulo 2^32. */
  public static final int MASK_DELTA = 0xa282ead8;

  private final int crcBytes;
  private final int bytes;
  private final boolean masked;
  private final int shift;
  private final boolean littleEndian;
  private final boolean hex;
  private final String digits;

  /** The offset in the field of the number's lowest byte. */
  private final int lowestByte;

  /** The distance from each byte of the number to the next higher one. */
  private final int byteStep;

  FieldEncoding(LayoutAttributes layout, CrcParameters model) {
    this.crcBytes = Bits.bytesFor(model.width());
    this.bytes = bytes(layout, model.width());
    this.masked = layout.masked();
    this.shift = layout.shift();
    this.hex = layout.hex();
    this.digits = layout.lowerCase() ? "0123456789abcdef" : "0123456789ABCDEF";
    this.littleEndian =
        layout.order() == LayoutAttributes.Order.AUTO
            ? model.refOut() && !hex
            : layout.order() == LayoutAttributes.Order.LITTLE_ENDIAN;
    this.byteStep = (littleEndian ? 1 : -1) * bytes / crcBytes;
    this.lowestByte = littleEndian ? 0 : bytes + byteStep;
  }

  static int bytes(LayoutAttributes layout, int width) {
    return Bits.bytesFor(width) * (layout.hex() ? 2 : 1);
  }

  /** Returns the bytes of a field. */
  public int bytes() {
    return bytes;
  }

  /** Returns whether the number is the masked CRC. */
  public boolean isMasked() {
    return masked;
  }

  /** Returns the number's low bits that are not the CRC's. */
  public int shift() {
    return shift;
  }

  /** Returns whether a field has the low byte of its number first. */
  public boolean littleEndian() {
    return littleEndian;
  }

  /** Returns whether each byte of the number is two hex digits. */
  public boolean isHex() {
    return hex;
  }

  /** Returns the sixteen hex digits, in the case that is written. */
  public String digits() {
    return digits;
  }

  /** Returns the offset in a field of the number's byte at a place. */
  public int offsetOf(int place) {
    return lowestByte + place * byteStep;
  }

  /**
   * Returns why flipping a bit of the field does not just flip one bit of the CRC, if it does not.
   * The theory of CRCs then says nothing about errors that touch the field.
   */
  public Optional<String> whyNotLinear() {
    if (hex) {
      return Optional.of(
          "the CRC is sent as hex digits, where one flipped bit can change several of its bits, or"
              + " only the case of a letter, which verify accepts");
    }
    if (masked) {
      return Optional.of(
          "the CRC is masked by an addition with carries, so an error that touches both the data"
              + " and the stored CRC is outside the theory");
    }
    return Optional.empty();
  }

  /** Returns the number's byte at a place, or -1 if it should be hex digits and is not. */
  public <T> int load(ByteAccess<T> access, T frame, int field, int place) {
    int at = field + offsetOf(place);
    if (!hex) {
      return access.get(frame, at) & 0xff;
    }
    int high = access.get(frame, at);
    int low = access.get(frame, at + 1);
    return HexFormat.isHexDigit(high) && HexFormat.isHexDigit(low)
        ? HexFormat.fromHexDigit(high) << 4 | HexFormat.fromHexDigit(low)
        : -1;
  }

  /** Returns whether a field can be read, which only one that should be hex digits may not be. */
  public <T> boolean isReadable(ByteAccess<T> access, T frame, int field) {
    for (int place = 0; hex && place < crcBytes; place++) {
      if (load(access, frame, field, place) < 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the CRC of up to 64 bits that a readable field stands for. Any bits that the field has
   * above the width are kept, so such a field equals no CRC.
   */
  public <T> long read(ByteAccess<T> access, T frame, int field) {
    long number = 0;
    int place = crcBytes;
    do {
      number = number << 8 | load(access, frame, field, --place);
    } while (place > 0);
    return masked
        ? Integer.toUnsignedLong(Integer.rotateLeft((int) number - MASK_DELTA, MASK_ROTATION))
        : number >>> shift;
  }

  /** Returns whether a field holds a CRC of up to 64 bits. */
  public <T> boolean holds(ByteAccess<T> access, T frame, int field, long crc) {
    return read(access, frame, field) == crc && (!hex || isReadable(access, frame, field));
  }

  /** Writes a CRC of up to 64 bits into a field, and keeps any spare bits there. */
  public <T> void write(ByteAccess<T> access, T frame, int field, long crc) {
    long number =
        masked
            ? Integer.toUnsignedLong(Integer.rotateRight((int) crc, MASK_ROTATION) + MASK_DELTA)
            : crc << shift;
    if (shift > 0) {
      number |= load(access, frame, field, 0) & ((1 << shift) - 1);
    }
    int at = field + lowestByte;
    int left = crcBytes;
    do {
      if (hex) {
        access.put(frame, at, digits.charAt((int) number >> 4 & 0xf));
        access.put(frame, at + 1, digits.charAt((int) number & 0xf));
      } else {
        access.put(frame, at, (int) number);
      }
      number >>>= 8;
      at += byteStep;
    } while (--left > 0);
  }
}
