package io.crcsmith.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.testing.compile.JavaFileObjects;
import io.crcsmith.Crc;
import io.crcsmith.CrcChecksum;
import io.crcsmith.CrcModel;
import io.crcsmith.testing.Oracle;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Streams that are long enough for a running CRC to keep its fold between updates. */
class RunningFoldTest {
  private static final String DECLARATION =
      """
      @CrcSpec(model = "%s")
      interface A extends Crc {
        long of(java.io.InputStream in) throws java.io.IOException;
      }
      """;

  /** The generated source is told which JDK it runs on, since that picks the form of the fold. */
  @ParameterizedTest
  @CsvSource({
    "MODBUS, 25",
    "MODBUS, 17",
    "CRC-5/USB, 21",
    "CRC-12/UMTS, 25",
    "CRC-32/BZIP2, 21",
    "CRC-64/NVME, 21",
    "CRC-64/NVME, 25",
    "width=16 poly=0x1020 init=0xffff refin=false refout=false xorout=0, 17"
  })
  void anySequenceOfCallsEqualsTheOracle(String model, String release) throws Exception {
    String declaration = DECLARATION.formatted(model);
    String source = Build.of(declaration).generated("p.AImpl");
    Build build =
        new Build(
                List.of("-proc:none"),
                List.of(),
                Build.source("p.A", declaration),
                JavaFileObjects.forSourceString(
                    "p.AImpl", source.replace("Runtime.version().feature()", release)))
            .succeeds();
    Crc crc = build.crc("A");
    Random random = new Random(declaration.hashCode());
    Pair pair = new Pair(crc, random);
    for (int round = 0; round < 6; round++) {
      while (!isFolding(pair.ours)) {
        pair.addSome(9000);
      }
      // The first round stops before any window is folded, and the others pass through several.
      int longest = List.of(0, 40, 3000, 40_000, 40_000, 700_000).get(round);
      for (int update = 0; longest > 0 && update < 4_000_000 / (longest + 5000); update++) {
        pair.addSome(longest);
      }
      pair.interrupt(round);
      pair.addSome(100);
      pair.check();
    }

    byte[] data = Oracle.bytes(random, 3_000_001);
    long expected = Oracle.of(crc.model()).crc(data).longValue();
    assertEquals(expected, crc.compute(trickle(data)));
    assertEquals(expected, build.call("p.AImpl", "of", trickle(data)));
  }

  @Test
  void theWindowIsEarnedAndAllocatedOnce() throws Exception {
    Crc crc = Build.of(DECLARATION.formatted("CRC-64/NVME")).crc("A");
    byte[] packet = new byte[1500];
    CrcChecksum readOften = crc.newChecksum();
    for (int i = 0; i < 5000; i++) {
      readOften.update(packet);
      readOften.getValue();
    }
    assertNull(field(readOften, "fold"));

    CrcChecksum running = crc.newChecksum();
    long taken = 0;
    for (; field(running, "fold") == null; taken += packet.length) {
      running.update(packet);
    }
    Object fold = field(running, "fold");
    long held =
        8L * ((long[]) field(fold, "words")).length + ((byte[]) field(fold, "staging")).length;
    assertTrue(held <= 300_000 && taken >= 8 * held, held + " after " + taken);

    running.reset();
    while (!isFolding(running)) {
      running.update(packet);
    }
    assertSame(fold, field(running, "fold"));
  }

  @Test
  void aBadRangeChangesNothing() throws Exception {
    Pair pair = folding();
    assertThrows(ArrayIndexOutOfBoundsException.class, () -> pair.ours.update(new byte[9], 5, 5));
    assertThrows(ArrayIndexOutOfBoundsException.class, () -> pair.ours.update(new byte[9], 5, -1));
    assertThrows(IllegalArgumentException.class, () -> pair.ours.updateBits(1, 65));
    pair.check();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a mapped file keeps its length there")
  void aMappedFileThatIsCutShortThrowsInsideTheCall(@TempDir Path folder) throws Exception {
    Pair pair = folding();
    Path file = Files.write(folder.resolve("data"), new byte[8192]);
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      ByteBuffer mapped = channel.map(FileChannel.MapMode.READ_ONLY, 0, 8192);
      channel.truncate(0);
      assertThrows(InternalError.class, () -> pair.ours.update(mapped));
    }
  }

  @Test
  void aStatefulClassIsCopiedRestartedAndSerialisedWithWhatItsFoldHolds() throws Exception {
    Object running =
        Build.of(
                """
                @CrcSpec(model = "MODBUS")
                interface A extends CrcChecksum, java.io.Serializable {
                  void feed(byte[] taken);
                  void put(int fold);
                  void startAt(@io.crcsmith.role.Init int start);
                }
                """)
            .isClean()
            .create("p.AImpl");
    Oracle oracle = Oracle.of(CrcModel.parse("MODBUS"));
    Random random = new Random(1);
    for (int use = 0; use < 2; use++) {
      Oracle.Register expected = oracle.start();
      for (int i = 0; i < 300; i++) {
        byte[] packet = Oracle.bytes(random, 1499);
        Build.invoke(running, "feed", (Object) packet);
        Build.invoke(running, "put", i);
        expected.take(packet);
        expected.take(new byte[] {(byte) i});
      }
      assertTrue(isFolding(running));
      Object other = use == 0 ? Build.invoke(running, "copy") : deserialised(running);
      assertEquals(expected.value().longValue(), Build.invoke(other, "getValue"));
      Build.invoke(running, "startAt", 0xffff);
    }
  }

  @Test
  void aClassThatTakesOnlySingleBytesHasNoFold() {
    String source =
        Build.of("@CrcSpec(model = \"MODBUS\") interface A { void update(int b); int getValue(); }")
            .generated("p.AImpl");
    assertFalse(source.contains("Fold"), source);
  }

  private static Pair folding() throws ReflectiveOperationException {
    Pair pair = new Pair(Build.of(DECLARATION.formatted("MODBUS")).crc("A"), new Random(1));
    while (!isFolding(pair.ours)) {
      pair.addSome(3000);
    }
    return pair;
  }

  private static boolean isFolding(Object running) throws ReflectiveOperationException {
    return (int) field(running, "taken") < 0;
  }

  private static Object field(Object owner, String name) throws ReflectiveOperationException {
    Field field = owner.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field.get(owner);
  }

  /** Returns a stream that gives as little at a time as a socket does. */
  private static InputStream trickle(byte[] data) {
    return new ByteArrayInputStream(data) {
      @Override
      public synchronized int read(byte[] buffer, int offset, int length) {
        return super.read(buffer, offset, Math.min(length, 1461));
      }
    };
  }

  private static Object deserialised(Object value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
      @Override
      protected Class<?> resolveClass(ObjectStreamClass description) {
        return value.getClass();
      }
    }.readObject();
  }

  /** A running CRC and the oracle, which take the same input. */
  private static final class Pair {
    private final Oracle oracle;
    private final Random random;
    private CrcChecksum ours;
    private Oracle.Register expected;

    Pair(Crc crc, Random random) {
      this.oracle = Oracle.of(crc.model());
      this.random = random;
      this.ours = crc.newChecksum();
      this.expected = oracle.start();
    }

    void addSome(int longest) {
      int kind = random.nextInt(6);
      int offset = random.nextInt(9);
      int length = kind == 0 ? 1 : random.nextInt(longest);
      byte[] data = Oracle.bytes(random, offset + length + 3);
      expected.take(Arrays.copyOfRange(data, offset, offset + length));
      ByteBuffer heap = ByteBuffer.wrap(data).slice(offset, length);
      switch (kind) {
        case 0 -> ours.update(data[offset]);
        case 1 -> addBuffer(heap);
        case 2 -> addBuffer(heap.asReadOnlyBuffer());
        case 3 ->
            addBuffer(
                ByteBuffer.allocateDirect(offset + length)
                    .position(offset)
                    .put(heap)
                    .position(offset));
        default -> ours.update(data, offset, length);
      }
    }

    private void addBuffer(ByteBuffer buffer) {
      ours.update(buffer);
      assertFalse(buffer.hasRemaining());
    }

    /** Makes one of the calls that need the register. */
    void interrupt(int which) {
      switch (which % 4) {
        case 0 -> check();
        case 1 -> {
          CrcChecksum copy = ours.copy();
          check();
          ours = copy;
        }
        case 2 -> {
          ours.updateBits(1, 1);
          expected.clock(1);
        }
        default -> {
          ours.reset();
          expected = oracle.start();
        }
      }
    }

    void check() {
      assertEquals(expected.value().longValue(), ours.getValue());
    }
  }
}
