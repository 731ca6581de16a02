package io.crcsmith.processor.spec;

import io.crcsmith.CrcModel;
import io.crcsmith.model.CrcParameters;

/** Converts between the public {@link CrcModel} and the internal {@link CrcParameters}. */
public final class ModelConversions {
  private ModelConversions() {}

  /** Returns the parameters of a model. */
  public static CrcParameters parameters(CrcModel model) {
    return new CrcParameters(
        model.width(), model.poly(), model.init(), model.refIn(), model.refOut(), model.xorOut());
  }

  /** Returns the model with these parameters. */
  public static CrcModel model(CrcParameters model) {
    return CrcModel.of(
        model.width(), model.poly(), model.init(), model.refIn(), model.refOut(), model.xorOut());
  }
}
