package io.crcsmith.kernel;

import io.crcsmith.clmul.ClmulKernel;
import io.crcsmith.clmul.ClmulLoader;
import io.crcsmith.clmul.FoldConstants;
import io.crcsmith.memory.MemorySegments;
import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Runs the fastest variant of the C kernel that this processor supports. {@code -Dcrcsmith.native}
 * may name a variant, {@code jni}, or both with a comma between.
 */
public final class NativeKernel implements ClmulKernel {

  /** From this length the C may read the matrices; {@code constants.h} has the same. */
  static final int ROUTES_FROM = 2048;

  /** The collector may have to wait for a call, so none takes more than this. */
  static final int PIECE_BYTES = 1 << 20;

  /**
   * Longer input comes from memory, which feeds the multiplier a third faster than it does GFNI, by
   * the benchmark's "native" section on a Zen 5.
   */
  private static final int CACHED_BYTES = 32 << 20;

  /** Critical downcalls came with this release. */
  private static final int FFM_FROM_JAVA = 22;

  private static final List<String> SETTINGS =
      List.of(System.getProperty("crcsmith.native", "").split(",", -1));

  // Constants, so that the JIT compiles the choice away.
  private static final boolean FFM =
      Runtime.version().feature() >= FFM_FROM_JAVA && !SETTINGS.contains("jni");
  private static final Platform PLATFORM = Platform.detect();
  private static final int INDEX = load();
  private static final Routing ROUTING =
      new Routing(instructionSet(), FFM, Runtime.version().feature());

  /**
   * Tests the kernel.
   *
   * @throws UnsupportedOperationException if it gives a wrong result
   */
  public NativeKernel() throws IllegalAccessException {
    SelfTest.run(this, List.of("crc32", "gfni").contains(instructionSet()));
    // Whatever a shrinker has broken on the way for buffers must fail here, where it is caught.
    MethodHandles.lookup().ensureInitialized(BufferInput.class);
  }

  @Override
  public long update(long[] constants, long register, byte[] data, int offset, int length) {
    // Short input is told by one comparison, since each is a large share of its time.
    if (Integer.compareUnsigned(
            length - ClmulLoader.MIN_LENGTH, ROUTES_FROM - ClmulLoader.MIN_LENGTH)
        >= 0) {
      requireLong(constants, length);
      if (length > PIECE_BYTES) {
        return inPieces(
            FFM ? inPlaceConstants(constants, length) : constants, register, data, offset, length);
      }
    }
    require(constants, offset, length, data.length);
    if (!FFM) {
      return JniCalls.update(INDEX, constants, register, data, offset, length);
    }
    // Not in a helper: C2 inlines 15 calls deep, and needs the last six to remove the segments.
    try {
      return (long)
          FfmDowncall.KERNEL.invokeExact(constants, register, data, (long) offset << 32 | length);
    } catch (Throwable e) {
      throw MemorySegments.unchecked(e);
    }
  }

  @Override
  public long update(long[] constants, long register, ByteBuffer data, int offset, int length) {
    if (length < ClmulLoader.MIN_LENGTH || length >= ROUTES_FROM) {
      requireLong(constants, length);
    }
    require(constants, offset, length, data.limit());
    if (!FFM) {
      return JniCalls.update(this, INDEX, constants, register, data, offset, length);
    }
    return data.isDirect()
        ? BufferInput.inPlace(this, constants, register, data, offset, length)
        : BufferInput.copied(this, constants, register, data, offset, length);
  }

  /**
   * Throws unless the range is inside the input. The C checks nothing, so nothing reaches it that
   * it could overrun.
   */
  private static void require(long[] constants, int offset, int length, int size) {
    if (constants.length < FoldConstants.COUNT || offset < 0 || offset > size - length) {
      throw new IllegalArgumentException(
          "the kernel needs its constants, and a range inside the input");
    }
  }

  private static void requireLong(long[] constants, int length) {
    if (length < ClmulLoader.MIN_LENGTH || !FoldConstants.isComplete(constants)) {
      throw new IllegalArgumentException(
          "the kernel needs all its constants, and 16 bytes or more");
    }
  }

  /** Returns the constants for input that is read where it lies. A copy is always in the cache. */
  static long[] inPlaceConstants(long[] constants, int length) {
    return length > CACHED_BYTES && constants.length > FoldConstants.COUNT
        ? FoldConstants.withoutMatrices(constants)
        : constants;
  }

  private long inPieces(long[] constants, long register, byte[] data, int offset, int length) {
    long result = register;
    for (int done = 0, count; done < length; done += count) {
      count = piece(length - done, PIECE_BYTES);
      result = update(constants, result, data, offset + done, count);
    }
    return result;
  }

  /** Returns how much of the rest to take next, so that what is left is not too short. */
  static int piece(int rest, int most) {
    return rest <= most ? rest : Math.min(most, rest - ClmulLoader.MIN_LENGTH);
  }

  @Override
  public int beatsFrom(int rival, boolean buffer) {
    return ROUTING.beatsFrom(rival, buffer);
  }

  @Override
  public int losesFrom(
      int lags, int degree, int alignedDegree, int wideFrom, boolean buffer, boolean copied) {
    return ROUTING.losesFrom(lags, degree, alignedDegree, wideFrom, buffer, copied);
  }

  @Override
  public int beatsRunningFoldFrom(int lags, int degree, int alignedDegree, boolean buffer) {
    return ROUTING.beatsRunningFoldFrom(lags, degree, alignedDegree, buffer);
  }

  @Override
  public boolean readsInPlace(ByteBuffer data) {
    return FFM
        ? data.isDirect() && MemorySegments.unmapped(data) != null
        : JniCalls.safeAddress(data) != 0;
  }

  @Override
  public String toString() {
    return instructionSet()
        + " by "
        + (FFM ? "FFM" : "JNI")
        + ", on Linux "
        + PLATFORM.architecture();
  }

  static String instructionSet() {
    return PLATFORM.kernels().get(INDEX);
  }

  private static int load() {
    for (String setting : SETTINGS) {
      if (!List.of("", "on", "true", "jni").contains(setting)
          && !PLATFORM.kernels().contains(setting)) {
        throw new UnsupportedOperationException(
            "-Dcrcsmith.native has " + setting + "; give off, jni or one of " + PLATFORM.kernels());
      }
    }
    LibraryLoader.load("linux-" + PLATFORM.architecture() + ".so");
    int usable;
    try {
      usable = Jni.usableKernels();
    } catch (UnsatisfiedLinkError e) {
      throw new UnsupportedOperationException(
          "the library does not know "
              + Jni.class.getName()
              + " or its methods, which a shading tool or shrinker has renamed; leave the classes"
              + " of crcsmith-native as they are",
          e);
    }
    int index = Jni.bestKernel();
    for (String setting : SETTINGS) {
      index = PLATFORM.kernels().contains(setting) ? PLATFORM.kernels().indexOf(setting) : index;
    }
    if (index < 0 || index >= usable) {
      throw new UnsupportedOperationException(
          "this processor or system lacks " + PLATFORM.kernels().get(Math.max(index, 0)));
    }
    return index;
  }
}
