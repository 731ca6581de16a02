package io.crcsmith.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.crcsmith.testing.Oracle;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceCrcTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 7, 64, 82, 128})
  void extendsAndCombinesAcrossChunks(int width) {
    Random random = new Random(width);
    Oracle oracle = Oracle.random(random, width);
    byte[] data = Oracle.bytes(random, 9000);
    assertEquals(
        oracle.crcOfBits(data, 70_003), ReferenceCrc.compute(parameters(oracle), data, 0, 70_003));
    BigInteger first = oracle.crc(Arrays.copyOf(data, 11));
    BigInteger second = oracle.crc(Arrays.copyOfRange(data, 11, 9000));
    assertEquals(
        oracle.crc(data), ReferenceCrc.extend(parameters(oracle), first, data, 11, 8 * 8989));
    assertEquals(oracle.crc(data), ReferenceCrc.combine(parameters(oracle), first, second, 8989));
  }

  private static CrcParameters parameters(Oracle oracle) {
    return new CrcParameters(
        oracle.width(),
        oracle.poly(),
        oracle.init(),
        oracle.refIn(),
        oracle.refOut(),
        oracle.xorOut());
  }
}
