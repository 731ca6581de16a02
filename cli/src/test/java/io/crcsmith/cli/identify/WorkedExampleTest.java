package io.crcsmith.cli.identify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.cli.identify.evidence.Ranking;
import io.crcsmith.cli.identify.framing.FramedInput;
import io.crcsmith.cli.read.Readings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the search to the arithmetic of the example on the architecture page. */
class WorkedExampleTest {
  @Test
  void theScoreIsTheOneOnThePage() throws IOException {
    String example =
        Files.readString(Path.of("../docs/architecture.md"))
            .replaceFirst("(?s).*### A worked example", "");
    List<String> lines = example.replaceFirst("(?s).*?```text\n(.*?)```.*", "$1").lines().toList();
    double score =
        Double.parseDouble(example.replaceFirst("(?s).*?\\| score \\| \\| ([\\d.]+) .*", "$1"));

    List<FramedInput> readings =
        Readings.of(lines, null, null, 0, note -> {}).stream()
            .map(reading -> FramedInput.of(reading, true))
            .toList();
    Ranking ranking = new HypothesisSearch(null, null, HypothesisSearch.BUDGET).run(readings);
    assertTrue(ranking.isEstablished());
    assertEquals(score, ranking.best().get(0).score(), 0.05);
  }
}
