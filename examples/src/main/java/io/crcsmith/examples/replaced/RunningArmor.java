package io.crcsmith.examples.replaced;

import io.crcsmith.CrcSpec;

/** Replaces Bouncy Castle's stateful {@code CRC24}, with the same methods. */
@CrcSpec(model = "CRC-24/OPENPGP", standalone = true)
public interface RunningArmor {
  /** Starts again. */
  void reset();

  /** Adds the low 8 bits of a value. */
  void update(int b);

  /** Adds a range of an array. */
  void update(byte[] data, int offset, int length);

  /** Returns the CRC so far. */
  int getValue();

  /** Adds three bytes. */
  default void update3(byte[] data, int offset) {
    update(data, offset, 3);
  }
}
