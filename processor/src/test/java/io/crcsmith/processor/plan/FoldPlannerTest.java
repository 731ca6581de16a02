package io.crcsmith.processor.plan;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.CrcModel;
import io.crcsmith.math.Polynomial;
import io.crcsmith.spi.RunningFold;
import io.crcsmith.testing.Samples;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FoldPlannerTest {
  /** Sparse generators are the awkward ones: their own powers are light, but very long. */
  @Test
  void meetsTheContractOfSparseFoldWithLoopsThatVectorise() {
    Random random = new Random(1);
    List<Polynomial> generators = new ArrayList<>();
    for (int width : Samples.of(IntStream.rangeClosed(1, 16).map(i -> 4 * i).boxed().toList(), 0)) {
      generators.add(Polynomial.ofExponents(width, 0));
      generators.add(Polynomial.ofExponents(width, width - 1, random.nextInt(1, width - 1), 0));
      generators.add(Polynomial.of(new BigInteger(width, random).setBit(width)));
    }
    Stream.of("CRC-64/XZ", "CRC-64/NVME", "CRC-64/MS", "CRC-64/REDIS")
        .forEach(name -> generators.add(CrcModel.parse(name).generator()));
    for (Polynomial generator : generators) {
      KernelPlan.Fold fold = FoldPlanner.plan(generator);
      String label = generator + ": " + fold;
      int degree = fold.wordLags().getLast();
      assertTrue(
          degree <= fold.window()
              && 8 * degree + 8 <= fold.wordsFrom()
              && fold.wordsFrom() <= 8 * fold.window(),
          label);
      assertTrue(
          fold.byteLags().getLast() <= fold.byteTail() && fold.byteTail() + 8 <= fold.bytesFrom(),
          label);
      assertTrue(
          fold.wordLags().size() <= 13 && fold.byteLags().size() <= 13 && degree <= 2048, label);
      KernelPlan.AlignedFold form = fold.aligned();
      assertTrue(form.lags().stream().allMatch(lag -> lag % 8 == 0), label);
      assertTrue(
          form.lags().getLast() <= form.window() && 8 * form.lags().getLast() + 8 <= form.from(),
          label);
      assertTrue(RunningFold.bytesFor(form.lags().getLast()) <= 300_000, label);
      for (int i = 1; i < fold.wordLags().size(); i++) {
        assertTrue(fold.wordLags().get(i) - fold.wordLags().get(i - 1) >= 8, label);
      }
    }
  }
}
