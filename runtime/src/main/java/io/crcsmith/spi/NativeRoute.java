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
 */
public record NativeRoute(int arrayFrom, int arrayTo, int bufferFrom, int bufferTo, int copiedTo) {
  /** Returns the route of a class that uses the JDK's {@code CRC32C}, or else its {@code CRC32}. */
  public static NativeRoute besideJdk(boolean crc32c) {
    return of(crc32c ? ClmulKernel.JDK_CRC32C : ClmulKernel.JDK_CRC32, 0, 0, 0);
  }

  /**
   * Returns the route of a class that has a fold.
   *
   * @param lags how many lags its word stage has
   * @param degree the longest of them
   * @param alignedDegree the longest in the form for an older JIT; 0 if it has none
   */
  public static NativeRoute besideFold(int lags, int degree, int alignedDegree) {
    return of(ClmulKernel.SLICING, lags, degree, alignedDegree);
  }

  private static NativeRoute of(int rival, int lags, int degree, int aligned) {
    if (!ClmulLoader.isLoaded()) {
      return new NativeRoute(0, 0, 0, 0, 0);
    }
    ClmulKernel kernel = ClmulLoader.kernel();
    return new NativeRoute(
        kernel.beatsFrom(rival, false),
        kernel.losesFrom(lags, degree, aligned, false, false),
        kernel.beatsFrom(rival, true),
        kernel.losesFrom(lags, degree, aligned, true, false),
        kernel.losesFrom(lags, degree, aligned, true, true));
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
