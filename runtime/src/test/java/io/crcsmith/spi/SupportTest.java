package io.crcsmith.spi;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.crcsmith.CrcModel;
import io.crcsmith.testing.Oracle;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

class SupportTest {
  @Test
  void copiesABufferThatTheJdkRefuses() {
    CRC32 refusing =
        new CRC32() {
          @Override
          public void update(ByteBuffer buffer) {
            throw new UnsupportedOperationException("derived from a closeable shared session");
          }
        };
    byte[] data = Oracle.bytes(new Random(1), 20_000);
    ByteBuffer buffer = ByteBuffer.allocateDirect(data.length).put(data).position(2);
    Support.update(refusing, buffer, 3, 19_000);
    assertEquals(
        Oracle.of(CrcModel.parse("CRC-32")).crc(Arrays.copyOfRange(data, 3, 19_003)).longValue(),
        refusing.getValue());
    assertEquals(List.of(2, data.length), List.of(buffer.position(), buffer.limit()));
  }
}
