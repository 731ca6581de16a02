package io.crcsmith.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.CrcSpec;
import io.crcsmith.clmul.ClmulLoader;
import io.crcsmith.clmul.FoldConstants;
import io.crcsmith.testing.CrcContract;
import io.crcsmith.testing.Oracle;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.zip.CRC32;

/** A program that prints the kernel in use, and then holds many CRCs to their contract. */
public final class Contract {
  @CrcSpec(model = "MODBUS")
  interface Modbus {}

  @CrcSpec(model = "CRC-32")
  interface Zip {}

  @CrcSpec(model = "CRC-32C")
  interface Castagnoli {}

  @CrcSpec(model = "CRC-32C", init = 0x1234)
  interface Seeded {}

  @CrcSpec(model = "CRC-32/BZIP2")
  interface Bzip2 {}

  @CrcSpec(model = "CRC-32/AUTOSAR")
  interface Autosar {}

  @CrcSpec(model = "CRC-12/UMTS")
  interface Umts {}

  @CrcSpec(model = "CRC-64/NVME")
  interface Nvme {}

  @CrcSpec(model = "width=57 poly=0x1d3a7c55e1f0d3 init=0x5 xorout=0x77")
  interface Own {}

  private Contract() {}

  /** Returns a CRC for each way in which input can reach the kernel, or bypass it. */
  static List<Crc> oneOfEachRoute() {
    return List.of(
        Contract_NvmeImpl.INSTANCE,
        Contract_ModbusImpl.INSTANCE,
        Contract_ZipImpl.INSTANCE,
        Contract_CastagnoliImpl.INSTANCE,
        Crc.of(CrcModel.parse("XMODEM")));
  }

  /** Takes the number of random models. */
  public static void main(String[] args) throws IOException {
    System.out.println(Crc.kernel());
    if (Crc.kernel().startsWith("native")) {
      checkEveryLength(true);
      checkEveryLength(false);
      checkRoutes(Integer.parseInt(args[0]) / 2);
      checkShiftedGenerators();
      if (Integer.parseInt(args[0]) > 24) {
        checkBeyondTheCache();
      }
    }
    List<Crc> crcs = new ArrayList<>(List.of(Contract_ModbusImpl.INSTANCE));
    int models = Integer.parseInt(args[0]);
    if (models > 0) {
      crcs.addAll(
          List.of(
              Contract_ZipImpl.INSTANCE,
              Contract_CastagnoliImpl.INSTANCE,
              Contract_SeededImpl.INSTANCE,
              Contract_Bzip2Impl.INSTANCE,
              Contract_AutosarImpl.INSTANCE,
              Contract_UmtsImpl.INSTANCE,
              Contract_NvmeImpl.INSTANCE,
              Contract_OwnImpl.INSTANCE));
    }
    int generated = crcs.size();
    Random random = new Random(1);
    for (int i = 0; i < models; i++) {
      Oracle oracle = Oracle.random(random, 64 - i % 64);
      crcs.add(
          Crc.of(
              i % 7 != 1
                  ? oracle.model()
                  : CrcModel.of(64, random.nextLong() << 1, 1, i % 2 == 0, true, 0)));
    }
    for (int i = 0; i < crcs.size(); i++) {
      Crc crc = crcs.get(i);
      // The first is long enough to end the cold start; one in each kind also goes in pieces.
      int longest =
          models > 0 && (i == 0 || i == 4 || i == generated)
              ? (1 << 20) + 7
              : i < generated ? 130_001 : 16_389;
      Oracle oracle = Oracle.of(crc.model());
      CrcContract contract = new CrcContract(crc, oracle, longest);
      contract.check(longest);
      contract.checkBitsAndArguments();
      for (int round = 0; round < 4; round++) {
        contract.check(random.nextInt(5000));
      }
      contract.check(random.nextInt(longest));
      byte[] data = Oracle.bytes(random, 1100);
      IntFunction<BigInteger> prefixes = oracle.prefixes(data);
      for (int length = 0; length <= data.length; length++) {
        assertEquals(
            prefixes.apply(length).longValue(),
            crc.compute(data, 0, length),
            oracle.line() + " length " + length);
      }
    }
  }

  /** BZIP2 is the JDK's CRC with every bit mirrored. Past 32 MiB, the kernel leaves GFNI out. */
  private static void checkBeyondTheCache() {
    byte[] data = Oracle.bytes(new Random(5), (32 << 20) + 1);
    byte[] mirrored = new byte[data.length];
    for (int i = 0; i < data.length; i++) {
      mirrored[i] = (byte) (Integer.reverse(data[i]) >>> 24);
    }
    ByteBuffer direct = ByteBuffer.allocateDirect(data.length).put(mirrored);
    Crc bzip2 = Crc.of(CrcModel.parse("CRC-32/BZIP2"));
    for (int length : new int[] {data.length - 1, data.length, data.length - 17}) {
      CRC32 jdk = new CRC32();
      jdk.update(data, 0, length);
      long expected = Long.reverse(jdk.getValue()) >>> 32;
      assertEquals(expected, bzip2.compute(mirrored, 0, length));
      assertEquals(expected, Contract_Bzip2Impl.INSTANCE.compute(direct.slice(0, length)));
    }
  }

  /** The JDK's two generators, times each power of x, have the constants of those generators. */
  private static void checkShiftedGenerators() {
    Random random = new Random(4);
    byte[] data = Oracle.bytes(random, 4099);
    for (long poly : new long[] {0x1edc6f41, 0x04c11db7}) {
      for (int width = 33; width <= 64; width++) {
        long init = width % 3 == 0 ? 0 : -1;
        CrcModel model = CrcModel.of(width, poly << (width - 32), init, true, true, 0);
        long[] constants = FoldConstants.of(width, model.poly().longValue(), true);
        assertEquals(
            Oracle.of(model).crc(data).longValue(),
            ClmulLoader.kernel().update(constants, init >>> -width, data, 0, data.length),
            model.toString());
      }
    }
  }

  /** Calls the kernel itself, since which short lengths reach it depends on the JDK. */
  private static void checkEveryLength(boolean reflected) {
    Random random = new Random(2);
    long poly = random.nextLong() | 1;
    long init = random.nextLong();
    byte[] data = Oracle.bytes(random, 1100);
    IntFunction<BigInteger> prefixes =
        Oracle.of(CrcModel.of(64, poly, init, reflected, reflected, 0)).prefixes(data);
    long[] constants = FoldConstants.of(64, poly, reflected);
    long start = reflected ? Long.reverse(init) : Long.reverseBytes(init);
    for (int length = ClmulLoader.MIN_LENGTH; length <= data.length; length++) {
      long register = ClmulLoader.kernel().update(constants, start, data, 0, length);
      assertEquals(
          prefixes.apply(length).longValue(),
          reflected ? register : Long.reverseBytes(register),
          "length " + length);
    }
  }

  /**
   * Takes each width on long input at any alignment, in an array and in place; also with the keys
   * of 1.1.0.
   */
  private static void checkRoutes(int models) {
    Random random = new Random(3);
    for (int i = 0; i < models; i++) {
      int width = Math.min(1 + i, 32);
      long poly = i == 32 ? 0x1edc6f41 : random.nextLong() >>> -width;
      boolean reflected = i % 2 == 0;
      long init = random.nextLong() >>> -width;
      byte[] data = Oracle.bytes(random, 13_000);
      IntFunction<BigInteger> prefixes =
          Oracle.of(CrcModel.of(width, poly, init, reflected, reflected, 0)).prefixes(data);
      long[] constants = FoldConstants.of(width, poly, reflected);
      long[] older = Arrays.copyOf(constants, FoldConstants.COUNT);
      older[0] &= 1;
      long start = reflected ? Long.reverse(init << -width) : Long.reverseBytes(init << -width);
      ByteBuffer direct = ByteBuffer.allocateDirect(data.length + 64);
      for (int round = 0; round < 200; round++) {
        int length = ClmulLoader.MIN_LENGTH + random.nextInt(data.length - ClmulLoader.MIN_LENGTH);
        direct.put(round % 64, data).position(round % 3 * 30);
        long register = ClmulLoader.kernel().update(constants, start, data, 0, length);
        assertEquals(
            prefixes.apply(length).longValue(),
            reflected ? register : Long.reverseBytes(register) >>> -width,
            "width " + width + " length " + length);
        assertEquals(
            register, ClmulLoader.kernel().update(constants, start, direct, round % 64, length));
        assertEquals(register, ClmulLoader.kernel().update(older, start, data, 0, length));
      }
    }
  }
}
