package io.crcsmith;

import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.InternalAccess;
import io.crcsmith.model.RegisterArithmetic;

/** Implements {@link InternalAccess} in the package whose private state it exposes. */
final class InternalAccessImpl extends InternalAccess {
  @Override
  public RegisterArithmetic arithmetic(Object model) {
    return ((CrcModel) model).arithmetic();
  }

  @Override
  public FrameGeometry geometry(Object crc) {
    return CrcFrames.geometry((Crc) crc);
  }
}
