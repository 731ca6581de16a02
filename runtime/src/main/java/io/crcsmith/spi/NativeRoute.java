package io.crcsmith.spi;

import io.crcsmith.clmul.ClmulKernel;
import io.crcsmith.clmul.ClmulLoader;
import java.nio.ByteBuffer;

/**
 * Says which lengths of input one generated class gives to the native kernel: those for which it is
 * faster than the class's own code. It is a record so that the JIT takes its fields as constants.
 *
 * @param arrayFrom the shortest array
 * @param arrayTo the first length at which the Java fold is faster
 * @param bufferFrom the shortest buffer that has no array
 * @param bufferTo where the Java fold takes over for such a buffer
 * @param copiedTo the same for one that the kernel would have to copy
 * @since 1.3.0
 */
public record NativeRoute(int arrayFrom, int arrayTo, int bufferFrom, int bufferTo, int copiedTo) {
  /** Returns the route of a class that uses the JDK's {@code CRC32C}, or else its {@code CRC32}. */
  public static NativeRoute besideJdk(boolean crc32c) {
    return of(crc32c ? ClmulKernel.JDK_CRC32C : ClmulKernel.JDK_CRC32, 0, 0, 0, 0);
  }

  /**
   * Returns the route of a class from 1.3.0, whose fold an older JIT does not vectorise with
   * AVX-512.
   */
  public static NativeRoute besideFold(int lags, int degree, int alignedDegree) {
    return besideFold(lags, degree, alignedDegree, Integer.MAX_VALUE);
  }

  /**
   * Returns the route of a class that has a fold.
   *
   * @param lags how many lags its word stage has
   * @param degree the longest of them
   * @param alignedDegree the longest in the form for an older JIT; 0 if it has none
   * @param wideFrom the length from which it uses a form that also suits AVX-512
   * @since 1.4.0
   */
  public static NativeRoute besideFold(int lags, int degree, int alignedDegree, int wideFrom) {
    return of(ClmulKernel.SLICING, lags, degree, alignedDegree, wideFrom);
  }

  /**
   * Returns the shortest update for which the kernel is faster than a {@link RunningFold}. The
   * first three parameters are those of {@link #besideFold(int, int, int, int)}.
   *
   * @param buffer whether the update is a buffer
   * @since 1.5.0
   */
  public static int beatsRunningFoldFrom(int lags, int degree, int alignedDegree, boolean buffer) {
    return ClmulLoader.isLoaded()
        ? ClmulLoader.kernel().beatsRunningFoldFrom(lags, degree, alignedDegree, buffer)
        : Integer.MAX_VALUE;
  }

  private static NativeRoute of(int rival, int lags, int degree, int aligned, int wideFrom) {
    if (!ClmulLoader.isLoaded()) {
      return new NativeRoute(0, 0, 0, 0, 0);
    }
    ClmulKernel kernel = ClmulLoader.kernel();
    return new NativeRoute(
        kernel.beatsFrom(rival, false),
        kernel.losesFrom(lags, degree, aligned, wideFrom, false, false),
        kernel.beatsFrom(rival, true),
        kernel.losesFrom(lags, degree, aligned, wideFrom, true, false),
        kernel.losesFrom(lags, degree, aligned, wideFrom, true, true));
  }

  /** Returns whether the kernel takes this much of an array. */
  public boolean takes(int length) {
    return length < arrayTo && length >= arrayFrom;
  }

  /** Returns whether the kernel takes this much of a buffer that has no array. */
  public boolean takes(ByteBuffer data, int length) {
    return length < bufferTo
        && length >= bufferFrom
        && (length < copiedTo || ClmulLoader.kernel().readsInPlace(data));
  }
}
