package io.crcsmith.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.crcsmith.CrcModel;
import io.crcsmith.Strategy;
import io.crcsmith.processor.plan.KernelPlan;
import io.crcsmith.processor.plan.Plan;
import io.crcsmith.processor.plan.Planner;
import io.crcsmith.testing.CrcContract;
import io.crcsmith.testing.Oracle;
import io.crcsmith.testing.Samples;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RandomModelsTest {

  private static final Planner PLANNER = new Planner();

  @ParameterizedTest
  @EnumSource
  void everyMethodEqualsTheOracle(Strategy strategy) throws IOException {
    Random random = new Random(strategy.ordinal());
    List<Oracle> oracles = new ArrayList<>();
    boolean hasSlices = strategy == Strategy.AUTO || strategy == Strategy.SLICING_TABLE;
    for (int width = 1; width <= 64; width++) {
      boolean edge = Set.of(1, 8, 9, 31, 32, 33, 64).contains(width);
      if (edge || !hasSlices || random.nextInt(4) == 0) {
        oracles.add(Oracle.random(random, width));
      }
    }
    for (int mix = 0; mix < 4; mix++) {
      for (int width : new int[] {5, 24, 57}) {
        oracles.add(
            withPoly(Oracle.random(random, width), 1L << width / 2 | 1L << width - 1 | 1)
                .reflecting(mix % 2 == 0, mix < 2));
      }
    }
    // No +1 term, no terms at all, and the JDK's two generators under other parameters.
    for (long poly : new long[] {0x1c2d4e00, 0, 0x04c11db7, 0x1edc6f41}) {
      oracles.add(withPoly(Oracle.random(random, 32), poly).reflecting(true, poly == 0x04c11db7));
    }
    // The same two times a power of x, which are other CRCs.
    oracles.add(withPoly(Oracle.random(random, 40), 0x04c11db7L << 8).reflecting(true, true));
    oracles.add(withPoly(Oracle.random(random, 64), 0x1edc6f41L << 32).reflecting(true, true));
    oracles.add(Oracle.of(CrcModel.parse("CRC-32")));
    oracles.add(Oracle.of(CrcModel.parse("CRC-32C")));
    oracles.add(Oracle.of(CrcModel.parse("CRC-64/NVME")));
    Collections.shuffle(oracles, random);
    oracles.subList(Samples.size(oracles.size()), oracles.size()).clear();
    Build build =
        Build.of(
                IntStream.range(0, oracles.size())
                    .mapToObj(i -> Build.declare("M" + i, oracles.get(i).line(), strategy, 64))
                    .collect(Collectors.joining()))
            .succeeds();
    for (int i = 0; i < oracles.size(); i++) {
      SortedSet<Integer> lengths =
          lengths(PLANNER.plan(oracles.get(i).model(), strategy, Planner.Target.RUNTIME));
      CrcContract contract = new CrcContract(build.crc("M" + i), oracles.get(i), lengths.last());
      contract.checkBitsAndArguments();
      // The longest first, which takes AUTO past its cold start.
      for (int length : lengths.reversed()) {
        contract.check(length);
      }
      contract.checkBitsAndArguments();
    }
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void wideModelsEqualTheOracle(Strategy strategy) {
    Random random = new Random(strategy.ordinal());
    List<Oracle> oracles = new ArrayList<>();
    StringBuilder source = new StringBuilder();
    for (int width : new int[] {65, 82, 127, 128}) {
      for (int mix = 0; mix < 4; mix++) {
        Oracle oracle = Oracle.random(random, width).reflecting(mix % 2 == 0, mix < 2);
        source.append(
            """
            @CrcSpec(model = "%s", strategy = Strategy.%s) interface W%d {
              BigInteger range(byte[] d, int o, int n); BigInteger buffer(ByteBuffer d);
              boolean ok(byte[] d); boolean okBuffer(ByteBuffer d);
            }
            """
                .formatted(oracle.line(), strategy, oracles.size()));
        oracles.add(oracle);
      }
    }
    Build build = Build.of(source.toString()).isClean();
    byte[] data = Oracle.bytes(random, 70_003);
    for (int i = 0; i < oracles.size(); i++) {
      Oracle oracle = oracles.get(i);
      String name = "p.W" + i + "Impl";
      for (int length : new int[] {9, 70_000, 0, 1, 7, 8, 9, 31}) {
        byte[] message = Arrays.copyOfRange(data, 3, 3 + length);
        assertEquals(
            oracle.crc(message), build.call(name, "range", data, 3, length), oracle.line());
        assertEquals(
            oracle.crc(message),
            build.call(name, "buffer", ByteBuffer.wrap(data, 3, length).asReadOnlyBuffer()));
        byte[] frame = oracle.frame(message, oracle.refOut());
        assertEquals(true, build.call(name, "ok", frame));
        assertEquals(true, build.call(name, "okBuffer", ByteBuffer.wrap(frame)));
        frame[frame.length - 1 - random.nextInt(9)] ^= 1;
        assertEquals(false, build.call(name, "ok", frame));
      }
    }
  }

  private static Oracle withPoly(Oracle oracle, long poly) {
    return new Oracle(
        oracle.width(),
        BigInteger.valueOf(poly),
        oracle.init(),
        oracle.refIn(),
        oracle.refOut(),
        oracle.xorOut());
  }

  /** Returns the lengths on both sides of every threshold and window edge. */
  private static SortedSet<Integer> lengths(Plan plan) {
    List<Integer> edges =
        new ArrayList<>(List.of(1, 4, 8, 12, 16, 32, 47, 80, 300, plan.coldBytes()));
    for (Plan.Tier tier : plan.tiers()) {
      edges.addAll(List.of(tier.from(), tier.buffersFrom()));
      if (tier.kernel() instanceof KernelPlan.Fold fold) {

        int window = 8 * fold.window();
        int tail = 8 * fold.wordLags().getLast();
        edges.addAll(
            List.of(
                fold.wordsFrom(),
                2 * tail,
                2 * fold.byteTail(),
                tail + window,
                tail + window + 8,
                tail + 2 * window));
      }
    }
    return edges.stream()
        .flatMap(edge -> Stream.of(edge - 1, edge, edge + 1))
        .filter(n -> n >= 0)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
