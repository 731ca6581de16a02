package io.crcsmith.processor.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.testing.FrameOracle;
import io.crcsmith.testing.Oracle;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LengthErrorsTest {
  private static String missed(Crc crc) {
    return String.join("; ", LengthErrors.missed(FrameOracle.geometry(crc)));
  }

  @Test
  void modbusMissesBothEndsOfOneFrame() {
    Crc modbus = Crc.of(CrcModel.parse("MODBUS"));
    byte[] frame = HexFormat.of().parseHex("01040203017800");
    assertTrue(modbus.verify(Arrays.copyOf(frame, 6)) && modbus.verify(Arrays.copyOf(frame, 9)));
    assertEquals(
        "zero bytes added at the end, in every frame; the loss of the last byte, in 1 frame in 256",
        missed(modbus));
    assertEquals("", missed(Crc.of(CrcModel.parse("CRC-32"))));
  }

  @Test
  void agreesWithChangingRealFrames() {
    Random random = new Random(1);
    int claims = 0;
    for (int round = 0; round < 600; round++) {
      int width = 8 + random.nextInt(3) * 8 - (round % 3 == 0 ? random.nextInt(4) : 0);
      Oracle any = Oracle.random(random, width);
      Oracle oracle =
          new Oracle(
              width,
              any.poly(),
              random.nextBoolean() ? BigInteger.ZERO : any.init(),
              any.refIn(),
              any.refIn(),
              random.nextBoolean() ? BigInteger.ZERO : any.xorOut());
      FrameOracle layout = FrameOracle.random(random, oracle);
      Crc crc = Crc.of(oracle.model(), layout.layout());
      if (layout.blockBytes() > 0 || layout.firstBlockBytes() > 0) {
        continue;
      }
      boolean trailing = true;
      boolean leading = true;
      for (int i = 0; i < 40; i++) {
        byte[] frame = layout.frame(layout.message(random, 8 + i), 0);
        int first = layout.header() + (layout.at() == layout.header() ? layout.fieldBytes() : 0);
        trailing &=
            crc.verify(withZeros(frame, frame.length - layout.trailer(), layout.wordBytes()));
        leading &= crc.verify(withZeros(frame, first, layout.wordBytes()));
      }
      assertEquals(trailing, missed(crc).matches("zero \\w+s added .*"), layout.toString());
      assertEquals(leading, missed(crc).contains("leading"), layout.toString());
      claims += trailing || leading ? 1 : 0;
    }
    assertTrue(claims > 50);
  }

  private static byte[] withZeros(byte[] frame, int at, int count) {
    return ByteBuffer.allocate(frame.length + count)
        .put(0, frame, 0, at)
        .put(at + count, frame, at, frame.length - at)
        .array();
  }
}
