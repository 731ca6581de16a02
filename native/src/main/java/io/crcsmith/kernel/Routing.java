package io.crcsmith.kernel;

import io.crcsmith.clmul.ClmulKernel;
import io.crcsmith.clmul.ClmulLoader;

/**
 * Decides by rule, and not by timing, at which lengths the kernel is faster than a class's own
 * code.
 *
 * <p>The lengths and costs are fitted to the benchmark's "routes" section on an AMD Zen 3. Those
 * for AVX-512 are estimates from its "native", "direct" and "jdk" sections on a Zen 4 and a Zen 5.
 * Only the ratios of the costs matter.
 *
 * @param variant the kernel's name
 * @param ffm whether it is called by FFM, or else by JNI
 * @param javaRelease the JDK's feature release, which decides how fast the Java fold is
 */
record Routing(String variant, boolean ffm, int javaRelease) {
  static final int NEVER = Integer.MAX_VALUE;

  // Costs in picoseconds a byte.
  private static final int NARROW_MULTIPLIER = 86;
  private static final int AVX2_MULTIPLIER = 42;
  private static final int AVX512_MULTIPLIER = 30;
  private static final int GFNI = 14;
  private static final int KERNEL_COPY = 14;
  private static final int STAGING_COPY = 24;
  private static final double FOLD_BASE = 13;
  private static final double FOLD_PER_LAG = 5.8;
  private static final int FOLD_BUFFER = 3;
  private static final int OLDER_FOLD_BUFFER = 18;

  // What the fold costs on each call, in picoseconds: to start, and for each byte of its tail.
  private static final int FOLD_START = 130_000;
  private static final int FOLD_TAIL = 150;
  private static final int OLDER_FOLD_START = 60_000;
  private static final int OLDER_FOLD_TAIL = 250;

  /**
   * What a JNI call costs beyond an update of a running fold, in picoseconds. FFM costs no more.
   */
  private static final int JNI_CALL = 11_000;

  /** Unaligned lags cost this much more, and so do the several passes that JDK 21 needs. */
  private static final double PENALTY = 1.3;

  /** The fold takes over only if it is this much faster in the end, since CPUs differ. */
  private static final double MIN_GAIN = 1.08;

  /** See {@link ClmulKernel#beatsFrom}. */
  int beatsFrom(int rival, boolean buffer) {
    if (rival == ClmulKernel.SLICING) {
      if (ffm) {
        return buffer ? 48 : ClmulLoader.USEFUL_FROM;
      }
      // JNI copies the input first. With AVX-512 that costs more than the call itself.
      if (buffer) {
        return 96;
      }
      return isAvx512() ? 176 : 72;
    }
    // With one block at a time the kernel does just what the JDK does, and pays for the call. With
    // AVX-512 the JDK is as wide as the kernel, which cannot make up for the cost of JNI.
    if (isNarrow() || (!ffm && isAvx512())) {
      return NEVER;
    }
    if (ffm && isAvx512()) {
      if (buffer) {
        return 4096;
      }
      return rival == ClmulKernel.JDK_CRC32 ? 64 : 128;
    }
    if (ffm && rival == ClmulKernel.JDK_CRC32C) {
      return buffer ? 1024 : 512;
    }
    if (ffm) {
      int arrayFrom = rival == ClmulKernel.JDK_CRC32 ? 64 : 128;
      return buffer ? 512 : arrayFrom;
    }
    // The JDK's CRC32C has an instruction of its own, and is twice as fast as its CRC32.
    return switch (rival) {
      case ClmulKernel.JDK_CRC32 -> 512;
      case ClmulKernel.JDK_CRC32C -> buffer ? 4096 : NEVER;
      default -> buffer ? 4096 : 64 * 1024;
    };
  }

  /**
   * See {@link ClmulKernel#losesFrom}. The fold wins once its lower cost a byte has paid for its
   * tail.
   */
  int losesFrom(
      int lags, int degree, int alignedDegree, int wideFrom, boolean buffer, boolean copied) {
    boolean older = javaRelease < ClmulKernel.UNALIGNED_FOLD_FROM_JAVA;
    // Nothing was measured on arm64, where the JIT's vectors are narrower.
    if (lags == 0 || variant.equals("pmull") || (older && alignedDegree == 0)) {
      return NEVER;
    }
    double fold =
        foldCost(lags, degree, alignedDegree)
            + (!buffer ? 0 : older ? OLDER_FOLD_BUFFER : FOLD_BUFFER);
    double kernel = kernelCost(buffer, copied);
    double perCall =
        older
            ? OLDER_FOLD_START + (double) OLDER_FOLD_TAIL * Long.BYTES * alignedDegree
            : FOLD_START + (double) FOLD_TAIL * Long.BYTES * degree;
    int vectorisedFrom = older && isAvx512() ? wideFrom : 0;
    return kernel > MIN_GAIN * fold
        ? Math.max(vectorisedFrom, (int) (perCall / (kernel - fold)))
        : NEVER;
  }

  /**
   * See {@link ClmulKernel#beatsRunningFoldFrom}. That fold copies its input and has no tail, so
   * the kernel wins once its lower cost a byte has paid for its call.
   */
  int beatsRunningFoldFrom(int lags, int degree, int alignedDegree, boolean buffer) {
    int overSlicing = beatsFrom(ClmulKernel.SLICING, buffer);
    if (variant.equals("pmull")) {
      return overSlicing;
    }
    double gain =
        foldCost(lags, degree, alignedDegree)
            + STAGING_COPY
            - kernelCost(buffer, /* copied= */ false);
    return gain > 0 ? Math.max(overSlicing, ffm ? 0 : (int) (JNI_CALL / gain)) : NEVER;
  }

  private double foldCost(int lags, int degree, int alignedDegree) {
    boolean penalised =
        javaRelease < ClmulKernel.UNALIGNED_FOLD_FROM_JAVA
            ? javaRelease == ClmulKernel.JAVA_WITH_PASSES && lags > ClmulKernel.LAGS_PER_PASS
            : degree != alignedDegree;
    return (FOLD_BASE + FOLD_PER_LAG * lags) * (penalised ? PENALTY : 1);
  }

  private int kernelCost(boolean buffer, boolean copied) {
    return multiplierCost() + (copied || (!ffm && !buffer) ? KERNEL_COPY : 0);
  }

  private int multiplierCost() {
    return isNarrow()
        ? NARROW_MULTIPLIER
        : variant.equals("gfni") ? GFNI : isAvx512() ? AVX512_MULTIPLIER : AVX2_MULTIPLIER;
  }

  private boolean isNarrow() {
    return variant.equals("pclmul") || variant.equals("pmull");
  }

  private boolean isAvx512() {
    return variant.equals("avx512") || variant.equals("gfni");
  }
}
