package io.crcsmith;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.crcsmith.testing.Oracle;
import io.crcsmith.testing.Serial;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CrcPartTest {
  private static final Crc ARC = Crc.of(CrcModel.parse("ARC"));

  @Test
  void mergesInAnyOrderAndGrouping() throws Exception {
    Random random = new Random(1);
    for (int width = 1; width <= 64; width++) {
      Oracle oracle = Oracle.random(random, width);
      Crc crc = Crc.of(oracle.model());
      byte[] data = Oracle.bytes(random, 300);
      List<CrcPart> parts = new ArrayList<>();
      for (int at = 0, length; at < data.length; at += length) {
        length = Math.min(random.nextInt(30), data.length - at);
        parts.add(CrcPart.of(crc, at, length, crc.compute(data, at, length)));
      }
      while (parts.size() > 1) {
        Collections.shuffle(parts, random);
        parts.add((CrcPart) Serial.read(Serial.write(parts.remove(0).merge(parts.remove(0)))));
      }
      assertEquals(oracle.crc(data).longValue(), parts.get(0).crc(data.length));
      assertEquals(oracle.crc(new byte[0]).longValue(), CrcPart.of(crc, 0, 0, 0).crc(0));
    }
  }

  @Test
  void refusesAGapOrAnOverlap() {
    CrcPart first = CrcPart.of(ARC, 0, 4, 1);
    assertThrows(IllegalStateException.class, () -> first.merge(CrcPart.of(ARC, 5, 3, 1)).crc(8));
    assertThrows(IllegalStateException.class, () -> first.crc(5));
    assertThrows(IllegalStateException.class, () -> CrcPart.of(ARC, 1, 3, 1).crc(4));
    assertThrows(IllegalArgumentException.class, () -> first.merge(CrcPart.of(ARC, 3, 3, 1)));
    assertThrows(IllegalArgumentException.class, () -> first.merge(first));
    assertThrows(
        IllegalArgumentException.class,
        () -> first.merge(CrcPart.of(Crc.of(CrcModel.parse("MODBUS")), 4, 1, 1)));
    assertThrows(IllegalArgumentException.class, () -> CrcPart.of(ARC, Long.MAX_VALUE, 1, 0));
  }

  @Test
  void partsAreEqualOnlyIfTheirModelsRangesAndValuesAre() {
    CrcPart part = CrcPart.of(ARC, 2, 4, 1);
    assertEquals(CrcPart.of(ARC, 2, 4, 1), part);
    assertEquals(CrcPart.of(ARC, 2, 4, 1).hashCode(), part.hashCode());
    assertNotEquals(CrcPart.of(ARC, 3, 4, 1), part);
    assertNotEquals(CrcPart.of(ARC, 2, 4, 2), part);
    assertNotEquals(CrcPart.of(Crc.of(CrcModel.parse("MODBUS")), 2, 4, 1), part);
  }

  @Test
  void printsItsFirstEightRuns() {
    CrcPart all = CrcPart.of(ARC, 0, 0, 0);
    assertEquals("no bytes", all.toString());
    for (int at = 0; at < 16; at += 2) {
      all = all.merge(CrcPart.of(ARC, at, 1, 0));
    }
    String eight = "bytes 0 to 1, 2 to 3, 4 to 5, 6 to 7, 8 to 9, 10 to 11, 12 to 13, 14 to 15";
    assertEquals(eight, all.toString());
    assertEquals(eight + " and more", all.merge(CrcPart.of(ARC, 16, 1, 0)).toString());
  }

  @Test
  void mergesManyShuffledPartsOneByOne() {
    byte[] data = Oracle.bytes(new Random(2), 200_000);
    List<Integer> order = new ArrayList<>(IntStream.range(0, data.length).boxed().toList());
    Collections.shuffle(order, new Random(3));
    CrcPart all = CrcPart.of(ARC, 0, 0, 0);
    for (int at : order) {
      CrcPart part = CrcPart.of(ARC, at, 1, ARC.compute(data, at, 1));
      all = at % 2 == 0 ? all.merge(part) : part.merge(all);
    }
    assertEquals(Oracle.of(ARC.model()).crc(data).longValue(), all.crc(data.length));
  }

  @Test
  void seesEveryOverlapAmongManyRuns() {
    Random random = new Random(4);
    for (int round = 0; round < 2000; round++) {
      BitSet[] bytes = {new BitSet(), new BitSet()};
      CrcPart[] parts = {CrcPart.of(ARC, 0, 0, 0), CrcPart.of(ARC, 0, 0, 0)};
      for (int i = 0; i < 14; i++) {
        int at = random.nextInt(150);
        int end = at + 1 + random.nextInt(7);
        if (bytes[i % 2].get(at, end).isEmpty()) {
          bytes[i % 2].set(at, end);
          parts[i % 2] = parts[i % 2].merge(CrcPart.of(ARC, at, end - at, at));
        }
      }
      if (bytes[0].intersects(bytes[1])) {
        assertThrows(IllegalArgumentException.class, () -> parts[0].merge(parts[1]));
      } else {
        assertEquals(parts[0].merge(parts[1]), parts[1].merge(parts[0]));
      }
    }
  }
}
