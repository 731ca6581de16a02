package io.crcsmith.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.crcsmith.math.Notation;
import io.crcsmith.testing.Reference;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares with Philip Koopman's CRC Zoo: a sample, or with {@code -Dsweep} every row. */
class HammingSweepTest {
  private static final boolean SWEEP = Boolean.getBoolean("sweep");

  @Test
  void noFigureIsWrong() {
    List<Map<String, String>> rows = Reference.rows("hamming.tsv");
    List<String> verdicts =
        IntStream.range(0, rows.size())
            .parallel()
            .filter(i -> SWEEP || Integer.parseInt(rows.get(i).get("width")) <= 16 || i % 25 == 0)
            .mapToObj(rows::get)
            .flatMap(HammingSweepTest::verdicts)
            .toList();
    List<String> wrong = verdicts.stream().filter(verdict -> verdict.startsWith("wrong")).toList();
    System.out.printf(
        "matched %d, undetermined %d, wrong %d%n",
        Collections.frequency(verdicts, "matched"),
        Collections.frequency(verdicts, "undetermined"),
        wrong.size());
    assertEquals(List.of(), wrong);
  }

  private static Stream<String> verdicts(Map<String, String> row) {
    int width = Integer.parseInt(row.get("width"));
    String[] published = row.get("profile").split(",");
    ErrorAnalysis analysis = ErrorAnalysis.of(Notation.NORMAL.parse(width, row.get("poly")));
    return (SWEEP ? analysis : analysis.withSearchLimit(1 << 22))
        .profile(published.length + 2).stream()
            .map(
                limit -> {
                  int order =
                      limit
                          .messageBits()
                          .compareTo(new BigInteger(published[limit.distance() - 3]));
                  if (limit.exact() && order == 0 && !analysis.detects(limit.witness())) {
                    return "matched";
                  }
                  return !limit.exact() && order <= 0 && width > 16
                      ? "undetermined"
                      : "wrong: " + limit + " for " + row;
                });
  }
}
