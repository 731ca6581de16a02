package io.crcsmith.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.testing.compile.JavaFileObjects;
import io.crcsmith.Crc;
import io.crcsmith.Strategy;
import io.crcsmith.processor.plan.KernelPlan;
import io.crcsmith.processor.plan.Planner;
import io.crcsmith.testing.Oracle;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The forms of the fold for older JITs, on this JVM, which the generated source is told is one of
 * those.
 */
class AlignedFoldTest {
  @ParameterizedTest
  @CsvSource({
    "MODBUS,17",
    "CRC-8/SMBUS,21",
    "CRC-32/BZIP2,17",
    "CRC-40/GSM,21",
    "CRC-64/NVME,17",
    "CRC-64/NVME,21"
  })
  void equalsTheOracleAroundEachThresholdAtEveryAlignment(String name, String release) {
    String declaration = "@CrcSpec(model = \"" + name + "\") interface A extends Crc {}";
    String source = Build.of(declaration).generated("p.AImpl");
    assertTrue(source.contains("Runtime.version().feature()"));
    Crc crc =
        new Build(
                List.of("-proc:none"),
                List.of(),
                Build.source("p.A", declaration),
                JavaFileObjects.forSourceString(
                    "p.AImpl", source.replace("Runtime.version().feature()", release)))
            .succeeds()
            .crc("A");
    KernelPlan.Fold fold =
        (KernelPlan.Fold)
            new Planner()
                .plan(crc.model(), Strategy.AUTO, Planner.Target.RUNTIME)
                .tiers()
                .getLast()
                .kernel();
    List<Integer> edges = new ArrayList<>();
    KernelPlan.AlignedFold form = fold.aligned();
    int tail = 8 * form.lags().getLast();
    edges.add(form.from());
    edges.add(tail + 8 * form.window() * Math.ceilDiv(form.from(), 8 * form.window()));
    byte[] data = Oracle.bytes(new Random(1), Collections.max(edges) + 9);
    IntFunction<BigInteger> expected = Oracle.of(crc.model()).prefixes(data);
    byte[] array = new byte[data.length + 64];
    ByteBuffer direct = ByteBuffer.allocateDirect(array.length);
    for (int offset = 0; offset < 64; offset++) {
      System.arraycopy(data, 0, array, offset, data.length);
      direct.put(0, array);
      for (int edge : edges) {
        for (int length : new int[] {edge - 1, edge, edge + 1 + offset % 8}) {
          long value = expected.apply(length).longValue();
          assertEquals(value, crc.compute(array, offset, length), offset + " + " + length);
          assertEquals(
              value,
              crc.compute(
                  offset % 3 == 0
                      ? ByteBuffer.wrap(array, offset, length).asReadOnlyBuffer()
                      : direct.slice(offset, length)));
        }
      }
    }
  }
}
