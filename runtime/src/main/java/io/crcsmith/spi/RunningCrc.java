package io.crcsmith.spi;

import io.crcsmith.CrcChecksum;
import io.crcsmith.CrcModel;
import io.crcsmith.bits.ArgumentChecks;
import io.crcsmith.model.RegisterArithmetic;

/**
 * Implements the parts of a {@link CrcChecksum} that do not depend on a kernel. Each generated
 * class has a subclass of its own for the hot methods, so that the JIT keeps the profiles of
 * different CRCs apart.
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
    update(data, 0, ArgumentChecks.wholeBytes(data, bitCount));
    if (bitCount % 8 != 0) {
      setValue(arithmetic().extendTail(getValue(), data, bitCount));
    }
  }

  @Override
  public final void updateBits(long bits, int bitCount) {
    setValue(arithmetic().extendBits(getValue(), bits, bitCount));
  }

  @Override
  public final CrcChecksum copy() {
    RunningCrc copy = fresh();
    copy.setValue(getValue());
    return copy;
  }

  private RegisterArithmetic arithmetic() {
    CrcModel model = model();
    return new RegisterArithmetic(
        model.width(),
        model.poly().longValue(),
        model.init().longValue(),
        model.refIn(),
        model.refOut(),
        model.xorOut().longValue());
  }
}
