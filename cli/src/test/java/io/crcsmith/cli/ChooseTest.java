package io.crcsmith.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.testing.Oracle;
import io.crcsmith.testing.Reference;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChooseTest {
  private static Run choose(String options) {
    return Run.of(("choose " + options).split(" "));
  }

  private static CrcModel chosen(Run run) {
    return CrcModel.parse(run.prints().out().lines().findFirst().orElseThrow());
  }

  /** The limits are from Philip Koopman's CRC Zoo. */
  @ParameterizedTest
  @CsvSource({
    "241,4,16",
    "242,4,17",
    "135,5,16",
    "136,5,17",
    "119,3,8",
    "120,3,9",
    "247,2,8",
    "9,4,8",
    "65519,2,16",
    "1000000,1,1"
  })
  void findsTheNarrowest(int messageBits, int bitErrors, int width) {
    int found =
        chosen(choose("--message-bits " + messageBits + " --bit-errors " + bitErrors)).width();
    assertTrue(width <= 16 ? found == width : found >= width, found + " bits");
  }

  @Test
  @Tag("slow")
  void matchesOrBeatsEveryPublishedLengthUpToSixteenBits() {
    Map<List<Integer>, Long> best = new HashMap<>();
    for (Map<String, String> row : Reference.rows("hamming.tsv")) {
      int width = Integer.parseInt(row.get("width"));
      String[] lengths = row.get("profile").split("[, ]+");
      for (int i = 0; width <= 16 && i < lengths.length && lengths[i].matches("[1-9]\\d*"); i++) {
        best.merge(List.of(width, i + 2), Long.parseLong(lengths[i]), Math::max);
      }
    }
    assertTrue(best.size() > 50);
    best.forEach(
        (goal, length) ->
            assertEquals(
                goal.get(0),
                chosen(
                        choose(
                            "--width "
                                + goal.get(0)
                                + " --bit-errors "
                                + goal.get(1)
                                + " --message-bits "
                                + length))
                    .width()));
  }

  @Test
  @Tag("processor")
  @Tag("slow")
  void whatItPrintsCompiles(@TempDir Path folder) throws Exception {
    List<Run> runs =
        Stream.of(
                "--message-bytes 8 --bit-errors 2 --odd-errors --burst-bits 11",
                "--message-bytes 64 --bit-errors 5",
                "--message-bits 10000000000 --bit-errors 3",
                "--message-bytes 30 --bit-errors 4 --width 27",
                "--message-bytes 4096 --bit-errors 6")
            .map(ChooseTest::choose)
            .toList();
    assertEquals(
        runs.stream().map(ChooseTest::chosen).toList(),
        Specs.compile(runs, folder).stream().map(Crc::model).toList());
    runs.get(1)
        .prints(
            "A narrower one may exist",
            "The nearest catalogue model that also keeps it is CRC-21/CAN-FD");
    runs.get(4).prints("The BCH bound proves 6");
  }

  @Test
  void saysWhenThereIsNone() {
    choose("--message-bits 242 --bit-errors 4 --width 16")
        .fails(1, "no generator of 16 bits keeps");
    choose("--message-bits 1000000 --bit-errors 30")
        .fails(1, "no generator of up to 128 bits keeps");
    choose("--message-bits 1000000 --bit-errors 14 --width 128").fails(1, "one may exist");
    choose("--bit-errors 2").fails(2, "--message-bits");
    choose("--message-bits 0 --bit-errors 2").fails(2, "from 1 to");
  }

  @Test
  @Tag("slow")
  void saysOnlyWhatIsTrue() {
    choose("--message-bytes 4096 --bit-errors 5")
        .prints("@Detects(bitErrors = 5, messageBits = 32768)");
    choose("--message-bits 1000000 --bit-errors 2 --odd-errors")
        .prints("width=21", "No narrower generator");
    choose("--message-bits 1099511627736 --bit-errors 2")
        .prints("width=41", "No narrower generator");
    BigInteger generator =
        chosen(choose("--message-bits 20 --bit-errors 20")).generator().toBigInteger();
    BigInteger codeword = BigInteger.ZERO;
    for (int message = 1; message < 1 << 20; message++) {
      codeword = codeword.xor(generator.shiftLeft(Integer.numberOfTrailingZeros(message)));
      assertTrue(codeword.bitCount() > 20);
    }
  }

  @Test
  void itsConstantsNoticeZerosAtEitherEnd() {
    Crc crc = Crc.of(chosen(choose("--message-bits 135 --bit-errors 5")));
    byte[] frame = Oracle.of(crc.model()).frame(new byte[] {1, 2, 3}, false);
    assertTrue(crc.verify(frame));
    assertFalse(
        crc.verify(Arrays.copyOf(frame, 6))
            || crc.verify(ByteBuffer.allocate(6).put(1, frame).array()));
    Run.of("explain", "XMODEM")
        .prints(
            "zero bytes added at the end, in every frame", "1 frame in 256", "leading zero bytes");
  }
}
