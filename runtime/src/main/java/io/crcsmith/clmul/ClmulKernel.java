package io.crcsmith.clmul;

import java.nio.ByteBuffer;

/**
 * The interface through which the runtime calls the carry-less multiplication kernel in {@code
 * crcsmith-native}. An implementation's constructor throws, with the reason, if it cannot run here.
 */
public interface ClmulKernel {
  /** A rival of the kernel: slicing. */
  int SLICING = 0;

  /** A rival: the JDK's {@code CRC32}. */
  int JDK_CRC32 = 1;

  /** A rival: the JDK's {@code CRC32C}. */
  int JDK_CRC32C = 2;

  /** A rival: either of the JDK's two CRCs. Classes from before 1.3.0 do not say which they use. */
  int EITHER_JDK_CRC = 3;

  /** From this release, the JIT vectorises the Java fold whatever its lags are. */
  int UNALIGNED_FOLD_FROM_JAVA = 24;

  /** The release on which the Java fold takes its lags in several passes. */
  int JAVA_WITH_PASSES = 21;

  /** The most lags in a loop that the JIT of {@link #JAVA_WITH_PASSES} vectorises. */
  int LAGS_PER_PASS = 5;

  /** Returns the register after a range of at least 16 bytes. Its low byte meets the next byte. */
  long update(long[] constants, long register, byte[] data, int offset, int length);

  /** Returns the register after a range of a buffer that has no array. Its position stays. */
  long update(long[] constants, long register, ByteBuffer data, int offset, int length);

  /**
   * Returns the length from which the kernel beats a rival, on an array or on a buffer that has
   * none.
   */
  int beatsFrom(int rival, boolean buffer);

  /**
   * Returns the length from which a class's Java fold beats the kernel.
   *
   * @param lags how many lags the fold has; 0 for a class without one
   * @param degree its longest lag, in words
   * @param alignedDegree the same for the fold that an older JIT runs; 0 if there is none
   * @param wideFrom the length from which that JIT also vectorises it with AVX-512
   * @param buffer whether the input is a buffer that has no array
   * @param copied whether it is one that the kernel does not read in place
   */
  int losesFrom(
      int lags, int degree, int alignedDegree, int wideFrom, boolean buffer, boolean copied);

  /**
   * Returns the length of an update from which the kernel beats a Java fold that is kept between
   * updates. The parameters are those of {@link #losesFrom}. A kernel from before 1.5.0 takes all
   * that it took then.
   */
  default int beatsRunningFoldFrom(int lags, int degree, int alignedDegree, boolean buffer) {
    return beatsFrom(SLICING, buffer);
  }

  /** Returns whether the kernel reads a long range of this buffer where it lies. */
  boolean readsInPlace(ByteBuffer data);
}
