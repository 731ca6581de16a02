package io.crcsmith.convert;

import io.crcsmith.CrcModel;
import io.crcsmith.model.Register;
import io.crcsmith.model.Rocksoft;

/** Opens and builds the public values, whose insides are no part of their API. */
public final class Values {
  private Values() {}

  /** Returns the parameters of a model. */
  public static Rocksoft parameters(CrcModel model) {
    return new Rocksoft(
        model.width(), model.poly(), model.init(), model.refIn(), model.refOut(), model.xorOut());
  }

  /** Returns the model with these parameters. */
  public static CrcModel model(Rocksoft model) {
    return CrcModel.of(
        model.width(), model.poly(), model.init(), model.refIn(), model.refOut(), model.xorOut());
  }

  /** Returns the arithmetic of a model of up to 64 bits. */
  public static Register register(CrcModel model) {
    return new Register(
        model.width(),
        model.poly().longValue(),
        model.init().longValue(),
        model.refIn(),
        model.refOut(),
        model.xorOut().longValue());
  }
}
