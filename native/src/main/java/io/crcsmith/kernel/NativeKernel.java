package io.crcsmith.kernel;

import io.crcsmith.clmul.Clmul;
import io.crcsmith.clmul.Kernel;
import io.crcsmith.clmul.Keys;
import java.util.List;

/**
 * The best kernel that this machine can run. {@code -Dcrcsmith.native} may name an instruction set,
 * {@code jni}, or both with a comma between.
 */
public final class NativeKernel implements Kernel {
  // The lengths at which a call overtakes the Java kernels, from the benchmark's "native" section.
  // Where CPUs differ, the longer one stands: JNI overtakes slicing at 160 bytes on Zen 4.
  private static final int FFM_SLICING_FROM = Clmul.USEFUL_FROM;
  private static final int FFM_JDK_FROM = 128;
  private static final int JNI_SLICING_FROM = 320;
  private static final int JNI_JDK_FROM = 64 * 1024;

  /** The collector may have to wait for a call, so none takes more than this. */
  private static final int PIECE_BYTES = 1 << 20;

  /** Critical downcalls came with this release. */
  private static final int FFM_FROM_JAVA = 22;

  private static final List<String> SETTINGS =
      List.of(System.getProperty("crcsmith.native", "").split(",", -1));

  // Constants, so that the JIT compiles the choice away.
  private static final boolean FFM =
      Runtime.version().feature() >= FFM_FROM_JAVA && !SETTINGS.contains("jni");
  private static final Platform PLATFORM = Platform.detect();
  private static final int INDEX = load();

  /**
   * Tests the kernel.
   *
   * @throws UnsupportedOperationException if it gives a wrong result
   */
  public NativeKernel() {
    SelfTest.require(this);
  }

  @Override
  public long update(long[] keys, long register, byte[] data, int offset, int length) {
    // The C checks nothing, so whoever calls, nothing reaches it that it could overrun.
    if (keys.length != Keys.COUNT
        || length < Clmul.SHORTEST
        || offset < 0
        || offset > data.length - length) {
      throw new IllegalArgumentException(
          "the kernel needs its keys, and 16 bytes or more inside the array");
    }
    if (length > PIECE_BYTES) {
      return inPieces(keys, register, data, offset, length);
    }
    if (!FFM) {
      return Jni.update(INDEX, keys, register, data, offset, length);
    }
    // Not in a helper: C2 inlines 15 calls deep, and needs the last six to remove the segments.
    try {
      return (long) Ffm.KERNEL.invokeExact(keys, register, data, (long) offset << 32 | length);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }

  private long inPieces(long[] keys, long register, byte[] data, int offset, int length) {
    long result = register;
    for (int done = 0, count; done < length; done += count) {
      count = Clmul.piece(length - done, PIECE_BYTES);
      result = update(keys, result, data, offset + done, count);
    }
    return result;
  }

  @Override
  public int beatsSlicingFrom() {
    return FFM ? FFM_SLICING_FROM : JNI_SLICING_FROM;
  }

  @Override
  public int beatsJdkFrom() {
    // With one block at a time the kernel does just what the JDK does, and pays for the call.
    return INDEX == 0 ? Integer.MAX_VALUE : FFM ? FFM_JDK_FROM : JNI_JDK_FROM;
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
    Library.load("linux-" + PLATFORM.architecture() + ".so");
    int usable = Jni.usableKernels();
    int index = usable - 1;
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
