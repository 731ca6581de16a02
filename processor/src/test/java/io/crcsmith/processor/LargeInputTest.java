package io.crcsmith.processor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.crcsmith.Strategy;
import io.crcsmith.testing.FrameOracle;
import io.crcsmith.testing.Oracle;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeInputTest {
  @Test
  void takesAFrameCutIntoBuffersAnywhere() {
    Random random = new Random(1);
    List<FrameOracle> layouts =
        Stream.generate(
                () -> FrameOracle.random(random, Oracle.random(random, 1 + random.nextInt(90))))
            .limit(12)
            .toList();
    Build build =
        Build.of(
                IntStream.range(0, layouts.size())
                    .mapToObj(
                        i ->
                            FramesTest.declare(
                                layouts.get(i),
                                Strategy.BYTE_TABLE,
                                ", standalone = "
                                    + (i % 2 == 0)
                                    + ") interface F"
                                    + i
                                    + " { BigInteger of(ByteBuffer... d); void sign(ByteBuffer[]"
                                    + " d); boolean ok(ByteBuffer[] d); }"))
                    .collect(Collectors.joining()))
            .succeeds();
    for (int i = 0; i < layouts.size(); i++) {
      FrameOracle frames = layouts.get(i);
      String name = "p.F" + i + "Impl";
      byte[] frame = frames.frame(frames.message(random, 9), -1);
      byte[] sealed = frames.blank(frame);
      assertEquals(Arrays.equals(sealed, frame), build.call(name, "ok", cut(sealed, random)));
      build.call(name, "sign", cut(sealed, random));
      assertArrayEquals(frame, sealed, frames.toString());
      assertEquals(true, build.call(name, "ok", cut(frame, random)));
      Object parts = cut(frame, random);
      assertEquals(frames.oracle().crc(frame), build.call(name, "of", parts));
      assertTrue(Arrays.stream((ByteBuffer[]) parts).noneMatch(ByteBuffer::hasRemaining));
    }
  }

  @Test
  void takesASegmentOfAnySizeAndKind(@TempDir Path folder) throws IOException {
    assumeTrue(Runtime.version().feature() >= 22);
    Path file = folder.resolve("sparse");
    long size = (1L << 31) + 77;
    try (java.io.RandomAccessFile sparse = new java.io.RandomAccessFile(file.toFile(), "rw")) {
      sparse.seek(size - 1);
      sparse.write(7);
    }
    CRC32 jdk = new CRC32();
    byte[] zeros = new byte[1 << 20];
    IntStream.range(0, 2048).forEach(unused -> jdk.update(zeros));
    jdk.update(zeros, 0, 76);
    jdk.update(7);
    Build build =
        Build.of(
                """
                import java.lang.foreign.*; import java.nio.channels.FileChannel;
                @CrcSpec(model = "CRC-32") interface A {
                  long of(MemorySegment data); void sign(MemorySegment data); boolean ok(MemorySegment data);
                  default long mapped(java.nio.file.Path file) throws java.io.IOException {
                    try (Arena arena = Arena.ofShared(); FileChannel channel = FileChannel.open(file)) {
                      return of(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size(), arena));
                    }
                  }
                  default boolean inInts() {
                    MemorySegment frame = MemorySegment.ofArray(new int[40_000]).asSlice(0, 150_001);
                    boolean before = ok(frame);
                    sign(frame);
                    return !before && ok(frame.asReadOnly()) && ok(MemorySegment.ofArray(frame.toArray(ValueLayout.JAVA_BYTE)));
                  }
                }
                """,
                "--release",
                "22")
            .isClean();
    assertEquals(jdk.getValue(), build.call("p.AImpl", "mapped", file));
    assertEquals(true, build.call("p.AImpl", "inInts"));
  }

  private static Object cut(byte[] bytes, Random random) {
    List<ByteBuffer> parts = new ArrayList<>();
    for (int at = 0, length; at < bytes.length; at += length) {
      length = Math.min(random.nextInt(4), bytes.length - at);
      parts.add(ByteBuffer.wrap(bytes, at, length));
    }
    return parts.toArray(ByteBuffer[]::new);
  }
}
