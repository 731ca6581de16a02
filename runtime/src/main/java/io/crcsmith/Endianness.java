package io.crcsmith;

/** The order in which a frame stores the bytes of its CRC. */
public enum Endianness {
  /** Little-endian if the model has {@code refOut}, else big-endian. */
  AUTO,
  /** The high byte first. */
  BIG_ENDIAN,
  /** The low byte first. */
  LITTLE_ENDIAN
}
