package io.crcsmith.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.crcsmith.Crc;
import io.crcsmith.CrcChecksum;
import io.crcsmith.CrcModel;
import io.crcsmith.Strategy;
import io.crcsmith.testing.Oracle;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class HeavyUseTest {
  private static final List<String> MODELS =
      List.of("CRC-16/MODBUS", "CRC-32/BZIP2", "CRC-64/XZ", "CRC-32");
  private static Build build;

  @BeforeAll
  static void compile() {
    build =
        Build.of(
                IntStream.range(0, MODELS.size())
                    .mapToObj(i -> Build.declare("M" + i, MODELS.get(i), Strategy.AUTO, 64))
                    .collect(Collectors.joining()))
            .isClean();
  }

  /** Tens of thousands of calls for each kernel take it through both JIT compilers. */
  @Test
  @Tag("slow")
  void staysRightOnceCompiledAndOnManyThreads() throws Exception {
    byte[] data = Oracle.bytes(new Random(1), 80_000);
    ByteBuffer direct = ByteBuffer.allocateDirect(data.length).put(data);
    List<IntFunction<BigInteger>> expected =
        MODELS.stream().map(name -> Oracle.of(CrcModel.parse(name)).prefixes(data)).toList();
    List<Crc> crcs = IntStream.range(0, MODELS.size()).mapToObj(i -> build.crc("M" + i)).toList();
    List<Callable<Object>> tasks = new ArrayList<>();
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      tasks.add(
          Executors.callable(
              () -> {
                for (int round = 0; round < 3000; round++) {
                  int which = random.nextInt(crcs.size());
                  int length = random.nextInt(random.nextBoolean() ? data.length : 3000);
                  int split = random.nextInt(length + 1);
                  CrcChecksum running = crcs.get(which).newChecksum();
                  running.update(data, 0, split);
                  assertEquals(expected.get(which).apply(split).longValue(), running.getValue());
                  running.update(direct.slice(split, length - split));
                  assertEquals(expected.get(which).apply(length).longValue(), running.getValue());
                  assertEquals(running.getValue(), crcs.get(which).compute(data, 0, length));
                }
              }));
    }
    for (ExecutorService threads :
        List.of(Executors.newFixedThreadPool(40), Executors.newVirtualThreadPerTaskExecutor())) {
      try (threads) {
        for (Future<Object> result : threads.invokeAll(tasks)) {
          result.get();
        }
      }
    }
  }

  /** BZIP2 is the JDK's CRC with every bit mirrored, so the JDK can vouch for the fold too. */
  @Test
  void agreesWithTheJdkPastFourGibibytes() throws IOException {
    long length = (1L << 32) + 12_345;
    byte[] block = Oracle.bytes(new Random(2), 100_003);
    byte[] mirrored = block.clone();
    for (int i = 0; i < block.length; i++) {
      mirrored[i] = (byte) (Integer.reverse(block[i]) >>> 24);
    }
    CRC32 tail = new CRC32();
    CRC32 whole = new CRC32();
    whole.update(block, 0, 9);
    long head = whole.getValue();
    InputStream checked =
        new CheckedInputStream(new CheckedInputStream(repeat(block, length), tail), whole);
    assertEquals(build.crc("M3").compute(checked), tail.getValue());
    assertEquals(whole.getValue(), build.crc("M3").combine(head, tail.getValue(), length));
    assertEquals(mirror(tail.getValue()), build.crc("M1").compute(repeat(mirrored, length)));
    assertEquals(
        mirror(whole.getValue()),
        build.crc("M1").combine(mirror(head), mirror(tail.getValue()), length));
  }

  private static long mirror(long crc) {
    return Long.reverse(crc) >>> 32;
  }

  private static InputStream repeat(byte[] block, long length) {
    return new InputStream() {
      private long position;

      @Override
      public int read() {
        return position == length ? -1 : block[(int) (position++ % block.length)] & 0xff;
      }

      @Override
      public int read(byte[] buffer, int offset, int wanted) {
        int start = (int) (position % block.length);
        int count = (int) Math.min(Math.min(wanted, block.length - start), length - position);
        System.arraycopy(block, start, buffer, offset, count);
        position += count;
        return count == 0 && wanted > 0 ? -1 : count;
      }
    };
  }
}
