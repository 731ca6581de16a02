package io.crcsmith.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.clmul.ClmulKernel;
import org.junit.jupiter.api.Test;

/** The rule's decisions for the folds of CRC-16/MODBUS and CRC-64/NVME. */
class RoutingTest {
  private static int modbus(String variant, boolean ffm, int java, boolean buffer, boolean copied) {
    return new Routing(variant, ffm, java).losesFrom(3, 124, 124, 73_408, buffer, copied);
  }

  @Test
  void aSparseFoldTakesOverSoonerFromANarrowMultiplierOrACopy() {
    int wide = modbus("avx2", true, 25, false, false);
    assertTrue(wide < 1 << 20);
    assertTrue(modbus("pclmul", true, 25, false, false) < wide);
    assertTrue(modbus("avx2", false, 21, false, false) < wide);
    assertTrue(modbus("avx2", true, 25, true, true) < modbus("avx2", true, 25, true, false));
  }

  @Test
  void theKernelKeepsWhatNoFoldCanMatch() {
    assertEquals(Routing.NEVER, modbus("gfni", true, 25, false, false));
    assertEquals(Routing.NEVER, modbus("avx2", false, 21, true, false));
    assertEquals(
        Routing.NEVER,
        new Routing("avx2", false, 21).losesFrom(9, 843, 3372, 809_280, false, false));
    assertEquals(
        Routing.NEVER, new Routing("pclmul", false, 17).losesFrom(0, 0, 0, 0, false, false));
  }

  @Test
  void aRunningFoldKeepsTheUpdatesThatDoNotRepayACall() {
    Routing jni = new Routing("avx512", false, 21);
    int sparse = jni.beatsRunningFoldFrom(3, 124, 248, false);
    assertTrue(jni.beatsRunningFoldFrom(9, 843, 6744, false) < sparse);
    assertTrue(new Routing("avx512", true, 25).beatsRunningFoldFrom(3, 124, 248, false) < sparse);
    assertEquals(
        Routing.NEVER, new Routing("pclmul", true, 25).beatsRunningFoldFrom(3, 124, 248, false));
  }

  @Test
  void aNarrowMultiplierLeavesTheJdksCrcsToTheJdk() {
    assertEquals(
        Routing.NEVER, new Routing("pclmul", true, 25).beatsFrom(ClmulKernel.JDK_CRC32, false));
    assertTrue(new Routing("avx2", false, 21).beatsFrom(ClmulKernel.JDK_CRC32, false) <= 512);
  }

  @Test
  void withAvx512AnOlderJitKeepsTheKernelUntilItsFoldIsVectorised() {
    assertEquals(73_408, modbus("avx512", false, 21, false, false));
    assertEquals(
        Routing.NEVER,
        new Routing("avx512", false, 21).losesFrom(3, 124, 124, Integer.MAX_VALUE, false, false));
  }
}
