package io.crcsmith.spi;

import io.crcsmith.CrcChecksum;
import io.crcsmith.CrcModel;
import io.crcsmith.internal.RegisterMath;

/**
 * The parts of a {@link CrcChecksum} that do not depend on a kernel. Each generated class has a
 * subclass of its own for the hot methods, so that the JIT never mixes two CRCs' profiles.
 */
public abstract class RunningCrc implements CrcChecksum {
  /** For subclasses. */
  protected RunningCrc() {}

  /** Returns the parameters. */
  protected abstract CrcModel model();

  /** Sets the register so that {@link #getValue()} returns {@code crc}. */
  protected abstract void setValue(long crc);

  /** Returns a new checksum of the same kind. */
  protected abstract RunningCrc fresh();

  @Override
  public final void updateBits(byte[] data, long bitCount) {
    if (bitCount < 0 || bitCount > 8L * data.length) {
      throw new ArrayIndexOutOfBoundsException(
          "bit count " + bitCount + " is outside an array of " + 8L * data.length + " bits");
    }
    int bytes = (int) (bitCount / 8);
    int rest = (int) (bitCount % 8);
    update(data, 0, bytes);
    if (rest > 0) {
      updateBits(model().refIn() ? data[bytes] : data[bytes] >> (8 - rest), rest);
    }
  }

  @Override
  public final void updateBits(long bits, int bitCount) {
    if (bitCount < 0 || bitCount > Long.SIZE) {
      throw new IllegalArgumentException(
          "bit count is " + bitCount + "; a long holds from 0 to 64");
    }
    setValue(RegisterMath.extendBits(model(), getValue(), bits, bitCount));
  }

  @Override
  public final CrcChecksum copy() {
    RunningCrc copy = fresh();
    copy.setValue(getValue());
    return copy;
  }
}
