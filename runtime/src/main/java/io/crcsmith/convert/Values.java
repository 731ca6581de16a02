package io.crcsmith.convert;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.FramedCrc;
import io.crcsmith.frame.Framing;
import io.crcsmith.frame.Geometry;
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

  /** Returns where everything is in the frames that a CRC verifies. */
  public static Geometry geometry(Crc crc) {
    Framing framing =
        crc instanceof FramedCrc framed
            ? Framing.parse(framed.frameLayout().toString())
            : Framing.PLAIN.withOrder(Framing.Order.valueOf(crc.byteOrder().toString()));
    return new Geometry(framing, parameters(crc.model()));
  }
}
