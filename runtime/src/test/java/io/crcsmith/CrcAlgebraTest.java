package io.crcsmith;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.testing.Oracle;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CrcAlgebraTest {
  private static long crc(Oracle oracle, byte[] data, int from, int to) {
    return oracle.crc(Arrays.copyOfRange(data, from, to)).longValue();
  }

  @Test
  void equalsTheOracleOnRandomModels() {
    Random random = new Random(1);
    for (int i = 0; i < 256; i++) {
      Oracle oracle = Oracle.random(random, 1 + i % 64).reflecting(i / 64 % 2 == 0, i < 128);
      CrcAlgebra algebra = CrcAlgebra.of(Crc.of(oracle.model()));
      int length = 20 + random.nextInt(600);
      byte[] data = Oracle.bytes(random, length);
      long whole = crc(oracle, data, 0, length);
      int cut = random.nextInt(length - 8);
      assertEquals(
          crc(oracle, data, 0, length + cut), algebra.appendZeros(whole, cut), oracle.line());
      assertEquals(
          whole, algebra.removeZeros(crc(oracle, data, 0, length + cut), cut), oracle.line());
      assertEquals(
          whole, algebra.removeZeros(algebra.appendZeros(whole, Long.MAX_VALUE), Long.MAX_VALUE));
      assertEquals(
          crc(oracle, data, cut, length),
          algebra.removePrefix(whole, crc(oracle, data, 0, cut), length - cut));
      assertEquals(
          crc(oracle, data, 0, cut),
          algebra.removeSuffix(whole, crc(oracle, data, cut, length), length - cut));

      int window = 1 + random.nextInt(length - 10);
      RollingCrc rolling = algebra.rolling(window);
      long value = crc(oracle, data, 0, window);
      for (int at = 0; at < 10; at++) {
        value = rolling.roll(value, data[at], data[at + window]);
        assertEquals(crc(oracle, data, at + 1, at + 1 + window), value, oracle.line());
      }

      byte[] edited = data.clone();
      long target = new BigInteger(oracle.width(), random).longValue();
      algebra.forge(edited, cut, target);
      assertEquals(target, crc(oracle, edited, 0, length), oracle.line());
      int end = cut + (oracle.width() + 7) / 8;
      assertTrue(
          Arrays.equals(data, 0, cut, edited, 0, cut)
              && Arrays.equals(data, end, length, edited, end, length));
      assertEquals(
          target,
          algebra.patch(
              whole,
              length,
              cut,
              Arrays.copyOfRange(data, cut, end),
              Arrays.copyOfRange(edited, cut, end)));
    }
  }

  @Test
  void withoutAPlusOneTermItSolvesWhatItCanAndChangesNothingElse() {
    Oracle oracle = Oracle.of(CrcModel.parse("width=16 poly=0x8408 init=0xffff"));
    CrcAlgebra algebra = CrcAlgebra.of(Crc.of(oracle.model()));
    byte[] data = new byte[9];
    assertThrows(ArithmeticException.class, () -> algebra.removeZeros(0, 1));
    assertThrows(ArithmeticException.class, () -> algebra.removeSuffix(0, 0, 1));
    assertThrows(ArithmeticException.class, () -> algebra.forge(data, 2, 0x1231));
    assertArrayEquals(new byte[9], data);
    algebra.forge(data, 2, 0x1230);
    assertEquals(0x1230, crc(oracle, data, 0, 9));
    assertEquals(
        crc(oracle, data, 1, 5),
        algebra.rolling(4).roll(crc(oracle, data, 0, 4), data[0], data[4]));
  }

  @Test
  void refusesBadArguments() {
    CrcAlgebra algebra = CrcAlgebra.of(Crc.of(CrcModel.parse("ARC")));
    assertThrows(IllegalArgumentException.class, () -> algebra.appendZeros(0, -1));
    assertThrows(IllegalArgumentException.class, () -> algebra.appendZeros(0x10000, 1));
    assertThrows(
        IllegalArgumentException.class, () -> algebra.patch(0, 4, 3, new byte[2], new byte[2]));
    assertThrows(
        IllegalArgumentException.class, () -> algebra.patch(0, 4, 0, new byte[2], new byte[1]));
    assertThrows(IllegalArgumentException.class, () -> algebra.rolling(0));
    assertThrows(ArrayIndexOutOfBoundsException.class, () -> algebra.forge(new byte[3], 2, 0));
  }
}
