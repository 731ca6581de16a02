package io.crcsmith.processor.proof;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.FrameLayout;
import io.crcsmith.analysis.Correction;
import io.crcsmith.analysis.Corrector;
import io.crcsmith.testing.FrameOracle;
import io.crcsmith.testing.Oracle;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every verdict, against flipping bits in real frames. */
class FrameProofTest {
  private static FrameProof proof(Crc crc) {
    return new FrameProof(FrameOracle.geometry(crc), 1L << 30);
  }

  @ParameterizedTest
  @CsvSource({
    "MODBUS,BIG_ENDIAN,8",
    "XMODEM,LITTLE_ENDIAN,12",
    "CRC-12/UMTS,AUTO,8",
    "CRC-32,BIG_ENDIAN,30",
    "CRC-32,AUTO,32",
    "CRC-15/CAN,AUTO,15",
    "CRC-64/XZ,AUTO,64"
  })
  void findsTheBurstsThatAByteOrderCosts(String model, String order, int holds) {
    Crc crc = Crc.of(CrcModel.parse(model), FrameLayout.parse("byteOrder=" + order));
    assertEquals(holds + 1, proof(crc).shortestMissedBurst().orElseThrow().span());
  }

  @Test
  void everyVerdictOnSmallLayoutsIsTrue() {
    Random random = new Random(1);
    int[] outcomes = new int[2];
    for (int i = 0; i < 400; i++) {
      Oracle oracle = Oracle.random(random, 3 + i % 8);
      if (i % 10 == 0) {
        oracle =
            new Oracle(
                oracle.width(),
                oracle.poly().clearBit(0),
                oracle.init(),
                true,
                false,
                oracle.xorOut());
      }
      FrameOracle frames = FrameOracle.random(random, oracle);
      Crc crc = Crc.of(oracle.model(), frames.layout());
      FrameProof proof = proof(crc);
      assertEquals(frames.hex(), proof.whyUnprovable().isPresent());
      if (frames.hex()) {
        continue;
      }
      int words = Math.max(1, (1 + random.nextInt(3)) / frames.wordBytes());
      byte[] message = frames.message(random, words);
      byte[] frame = frames.frame(message, 5);
      List<Integer> bits = frames.guardedBits(message);
      Predicate<List<Integer>> caught = flips -> !crc.verify(frames.flip(frame, flips));
      proof
          .shortestMissedBurst()
          .ifPresent(
              miss -> {
                assertMissed(crc, frames, miss);
                for (int first : bits) {
                  List<Integer> window =
                      bits.stream()
                          .filter(bit -> bit > first && bit < first + miss.span() - 1)
                          .toList();
                  assertTrue(
                      miss.span() == 1 || all(List.of(first), window, 8, caught),
                      frames.toString());
                }
              });
      proof
          .missedOddError()
          .ifPresentOrElse(
              miss -> {
                assertEquals(1, miss.positions().size() % 2);
                assertMissed(crc, frames, miss);
              },
              () ->
                  assertTrue(
                      all(
                          List.of(),
                          bits.subList(0, Math.min(24, bits.size())),
                          3,
                          flips -> flips.size() % 2 == 0 || caught.test(flips))));
      int errors = bits.size() > 40 ? 2 : 1 + random.nextInt(3);
      ProofResult verdict =
          proof.bitErrors(
              errors,
              8L * (message.length - frames.messageHeader() - frames.gap() - frames.trailer()));
      outcomes[verdict.proved() ? 1 : 0]++;
      if (verdict.proved()) {
        assertTrue(
            all(List.of(), bits, errors, flips -> flips.isEmpty() || caught.test(flips)),
            frames.toString());
      } else if (frames.at() < 0 || verdict.miss().isPresent()) {
        assertTrue(verdict.miss().orElseThrow().positions().size() <= errors);
        assertMissed(crc, frames, verdict.miss().get());
      }
    }
    assertTrue(outcomes[0] > 40 && outcomes[1] > 40, Arrays.toString(outcomes));
  }

  /** The period is 127: a suffix moves the CRC's own bits that far from the first ones. */
  @ParameterizedTest
  @CsvSource({"'',112,true", "00,112,false", "00,104,true"})
  void unsentBytesLengthenTheCodeword(String suffix, int messageBits, boolean holds) {
    Crc crc =
        Crc.of(CrcModel.parse("CRC-8"), FrameLayout.parse("prefix=0102 suffix=\"" + suffix + '"'));
    assertEquals(holds, proof(crc).bitErrors(3, messageBits).proved());
  }

  @Test
  void aCorrectorRepairsEveryGuardedBit() {
    Random random = new Random(2);
    for (int i = 0; i < 60; i++) {
      FrameOracle frames =
          FrameOracle.random(
              random, Oracle.of(CrcModel.parse(i % 2 == 0 ? "CRC-12/UMTS" : "CRC-14/DARC")));
      Crc crc = Crc.of(frames.oracle().model(), frames.layout());
      byte[] message = frames.message(random, 6);
      byte[] frame = frames.frame(message, 3);
      if (frames.hex()) {
        assertThrows(IllegalArgumentException.class, () -> Corrector.of(crc, frame.length, 1));
        continue;
      }
      Corrector corrector = Corrector.of(crc, frame.length + 3, 1);
      List<Integer> bits = frames.guardedBits(message);
      for (int bit : bits) {
        byte[] damaged = frames.flip(frame, List.of(bit));
        assertEquals(List.of(bit), corrector.correct(damaged).positions(), frames.toString());
        assertArrayEquals(frame, damaged);
      }
      assertEquals(
          Correction.Status.UNCORRECTABLE,
          corrector
              .correct(frames.flip(frame, List.of(bits.get(0), bits.get(bits.size() - 1))))
              .status());
    }
  }

  private static void assertMissed(Crc crc, FrameOracle frames, ProofResult.MissedError miss) {
    byte[] frame = Oracle.bytes(new Random(3), (int) miss.frameBytes());
    crc.seal(frame, 0, frame.length);
    assertTrue(crc.verify(frames.flip(frame, miss.positions())), frames + " " + miss);
  }

  /** Returns whether the test holds for the chosen bits with any {@code more} or fewer others. */
  private static boolean all(
      List<Integer> chosen, List<Integer> others, int more, Predicate<List<Integer>> test) {
    for (int i = 0; more > 0 && i < others.size(); i++) {
      if (!all(
          Stream.concat(chosen.stream(), Stream.of(others.get(i))).toList(),
          others.subList(i + 1, others.size()),
          more - 1,
          test)) {
        return false;
      }
    }
    return test.test(chosen);
  }

  @Test
  void refusesAMaskedCrc() {
    Crc crc = Crc.of(CrcModel.parse("CRC-32C"), FrameLayout.parse("masked=true"));
    assertTrue(proof(crc).whyUnprovable().orElseThrow().contains("masked"));
    assertThrows(IllegalStateException.class, () -> proof(crc).bitErrors(2, 8));
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> Corrector.of(crc, 20, 1))
            .getMessage()
            .contains("masked"));
  }

  /** CRC-8/SMBUS has a period of 127 bits, so it misses two errors in a block of 20 bytes. */
  @Test
  void aFirstBlockThatEveryFrameHasCountsWhateverIsPromised() {
    Crc crc = Crc.of(CrcModel.parse("CRC-8/SMBUS"), FrameLayout.parse("firstBlockBytes=20"));
    ProofResult verdict = proof(crc).bitErrors(2, 8);
    ProofResult.MissedError miss = verdict.miss().orElseThrow();
    assertTrue(
        crc.verify(
            Oracle.flip(
                crc.append(new byte[(int) miss.frameBytes() - 2]), miss.positions(), false)));
    assertEquals(0, proof(crc).limit(2, verdict).provedBits());
  }
}
