package io.crcsmith.processor.spec;

import io.crcsmith.CrcModel;
import io.crcsmith.model.Rocksoft;

/** Converts between the public model and the plain one. */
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
}
