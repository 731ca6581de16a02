package io.crcsmith.analysis;

import static io.crcsmith.testing.Oracle.flip;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.FrameLayout;
import io.crcsmith.testing.FrameOracle;
import io.crcsmith.testing.Oracle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CorrectorTest {
  private static final CrcModel MODE_S = CrcModel.parse("width=24 poly=0xfff409");

  /** From the tests of junzis/pyModeS. */
  private static final byte[] ADS_B = HexFormat.of().parseHex("8D406B902015A678D4D220AA4BDA");

  @Test
  void repairsEveryOneAndTwoBitErrorInAnAdsBFrame() {
    checkAllPairs(Corrector.of(MODE_S, 14, 2), ADS_B, false);
  }

  @Test
  void refusesEveryThreeBitErrorAndLeavesTheFrame() {
    Corrector corrector = Corrector.of(MODE_S, 14, 2);
    for (int a = 0; a < 112; a++) {
      for (int b = 0; b < a; b++) {
        for (int c = 0; c < b; c++) {
          byte[] frame = flip(ADS_B, List.of(a, b, c), false);
          assertEquals(Correction.Status.UNCORRECTABLE, corrector.correct(frame).status());
          assertArrayEquals(flip(ADS_B, List.of(a, b, c), false), frame);
        }
      }
    }
    assertEquals((1 + 112 + 112 * 111 / 2) / Math.pow(2, 24), corrector.miscorrectionRisk());
  }

  @Test
  void repairsShorterFramesInEveryLayout() {
    Random random = new Random(1);
    for (int mix = 0; mix < 8; mix++) {
      Oracle oracle =
          Oracle.of(CrcModel.parse("CRC-21/CAN-FD")).reflecting(mix % 2 == 0, mix % 4 < 2);
      Crc crc = Crc.of(oracle.model(), mix < 4 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      checkAllPairs(
          Corrector.of(crc, 30, 2), oracle.frame(Oracle.bytes(random, 5), mix < 4), oracle.refIn());
    }
  }

  @Test
  void repairsThreeBitsInARange() {
    Oracle oracle = Oracle.of(CrcModel.parse("CRC-32"));
    byte[] frame = oracle.frame(Oracle.bytes(new Random(2), 20), true);
    byte[] buffer = new byte[30];
    System.arraycopy(flip(frame, List.of(0, 77, 190), true), 0, buffer, 4, 24);
    assertEquals(
        List.of(0, 77, 190),
        Corrector.of(oracle.model(), 24, 3).correct(buffer, 4, 24).positions());
    assertArrayEquals(frame, Arrays.copyOfRange(buffer, 4, 28));
  }

  @Test
  void repairsTwoBitsInRandomLayouts() {
    Random random = new Random(3);
    for (int round = 0; round < 150; round++) {
      Oracle oracle =
          Oracle.of(CrcModel.parse("CRC-21/CAN-FD"))
              .reflecting(random.nextBoolean(), random.nextBoolean());
      FrameOracle frames = FrameOracle.random(random, oracle);
      if (frames.hex()) {
        continue;
      }
      byte[] message = frames.message(random, 6);
      byte[] intact = frames.frame(message, random.nextInt());
      List<Integer> guarded = new ArrayList<>(frames.guardedBits(message));
      Collections.shuffle(guarded, random);
      List<Integer> positions = guarded.stream().limit(2).sorted().toList();
      byte[] buffer = new byte[3 + intact.length];
      System.arraycopy(frames.flip(intact, positions), 0, buffer, 3, intact.length);
      Correction correction =
          Corrector.of(Crc.of(oracle.model(), frames.layout()), intact.length, 2)
              .correct(buffer, 3, intact.length);
      assertEquals(positions, correction.positions(), frames.toString());
      assertArrayEquals(intact, Arrays.copyOfRange(buffer, 3, buffer.length));
    }
  }

  /** The padding above a CRC of 21 bits is zero, and a bit that is set there is an error too. */
  @Test
  void countsFlippedPaddingAgainstTheLimit() {
    Oracle oracle = Oracle.of(CrcModel.parse("CRC-21/CAN-FD"));
    Corrector corrector = Corrector.of(oracle.model(), 8, 1);
    byte[] intact = oracle.frame(new byte[] {7}, false);
    for (List<Integer> two : List.of(List.of(8, 9), List.of(0, 8))) {
      assertEquals(
          Correction.Status.UNCORRECTABLE, corrector.correct(flip(intact, two, false)).status());
    }
  }

  @Test
  void neverBlamesAByteThatIsNotSent() {
    Oracle oracle = Oracle.of(CrcModel.parse("CRC-21/CAN-FD"));
    Corrector corrector =
        Corrector.of(Crc.of(oracle.model(), FrameLayout.parse("suffix=00")), 8, 1);
    byte[] withOtherSuffix = oracle.frame(new byte[] {7, 1}, false);
    byte[] frame = Arrays.copyOfRange(withOtherSuffix, 1, withOtherSuffix.length);
    frame[0] = 7;
    assertEquals(Correction.Status.UNCORRECTABLE, corrector.correct(frame).status());
  }

  @Test
  void theRiskIsThatOfTheLongestFrameThatTheLayoutHas() {
    Crc crc = Crc.of(CrcModel.parse("CRC-21/CAN-FD"), FrameLayout.parse("shift=3 blockBytes=2"));
    // No frame has 12 bytes. One of 10 has two blocks, each of 16 bits and a CRC of 21.
    assertEquals((1 + 2 * 37) / Math.pow(2, 2 * 21), Corrector.of(crc, 12, 1).miscorrectionRisk());
  }

  @Test
  void refusesARangeOutsideTheArrayAndALimitWithoutRoomForAMessage() {
    CrcModel crc32 = CrcModel.parse("CRC-32");
    Corrector corrector = Corrector.of(crc32, 5, 1);
    assertThrows(IndexOutOfBoundsException.class, () -> corrector.correct(new byte[2], 1, 2));
    assertThrows(IllegalArgumentException.class, () -> Corrector.of(crc32, 4, 1));
  }

  @Test
  void refusesWhatTheDistanceCannotSupport() {
    CrcModel crc32 = CrcModel.parse("CRC-32");
    Corrector longest = Corrector.of(crc32, 2974 / 8 + 4, 2);
    String message =
        assertThrows(IllegalArgumentException.class, () -> Corrector.of(crc32, 2974 / 8 + 5, 2))
            .getMessage();
    assertTrue(message.contains("HD 5 up to 2974 bits"), message);
    assertThrows(IllegalArgumentException.class, () -> Corrector.of(MODE_S, 14, 3));
    assertThrows(IllegalArgumentException.class, () -> longest.correct(new byte[376]));
    assertEquals(Correction.Status.UNCORRECTABLE, longest.correct(new byte[3]).status());
  }

  private static void checkAllPairs(Corrector corrector, byte[] intact, boolean refIn) {
    assertEquals(
        new Correction(Correction.Status.CLEAN, List.of()), corrector.correct(intact.clone()));
    for (int a = 0; a < 8 * intact.length; a++) {
      for (int b = a; b < 8 * intact.length; b++) {
        List<Integer> positions = a == b ? List.of(a) : List.of(a, b);
        byte[] frame = flip(intact, positions, refIn);
        assertEquals(
            new Correction(Correction.Status.CORRECTED, positions), corrector.correct(frame));
        assertArrayEquals(intact, frame);
      }
    }
  }
}
