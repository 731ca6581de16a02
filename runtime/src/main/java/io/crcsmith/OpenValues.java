package io.crcsmith;

import io.crcsmith.frame.Geometry;
import io.crcsmith.frame.Insides;
import io.crcsmith.model.Register;

/** Opens this package's values to the rest of the runtime. */
final class OpenValues extends Insides {
  @Override
  public Register register(Object model) {
    return ((CrcModel) model).register();
  }

  @Override
  public Geometry geometry(Object crc) {
    return Frames.geometry((Crc) crc);
  }
}
