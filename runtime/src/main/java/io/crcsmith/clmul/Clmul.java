package io.crcsmith.clmul;

import io.crcsmith.memory.Scratch;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the kernel, once, and feeds it. The JIT sees it as a constant, or its absence. */
public final class Clmul {
  /** The least that any kernel takes. */
  public static final int SHORTEST = 16;

  /**
   * The least on which the quickest call beats slicing, by the benchmark's "native" section. A
   * generated class tests this first, so as not to load a kernel in vain.
   */
  public static final int USEFUL_FROM = 24;

  /** A copy of this size stays in the first-level cache. */
  private static final int STAGING_BYTES = 16 * 1024;

  /** Below this, copying a buffer costs more than the kernel saves. */
  private static final int STAGE_FROM = 128;

  private static final @Nullable Kernel KERNEL;
  private static final String STATUS;
  private static final int SLICING_FROM;
  private static final int JDK_FROM;

  static {
    Kernel kernel = null;
    String status;
    String setting = System.getProperty("crcsmith.native", "");
    try {
      if (setting.equalsIgnoreCase("off") || setting.equalsIgnoreCase("false")) {
        status = "java: turned off by -Dcrcsmith.native=" + setting;
      } else {
        // By name, since a ServiceLoader would cost every program without the jar milliseconds.
        kernel =
            Class.forName("io.crcsmith.kernel.NativeKernel")
                .asSubclass(Kernel.class)
                .getConstructor()
                .newInstance();
        status = "native: " + kernel;
      }
    } catch (ClassNotFoundException e) {
      status = "java: crcsmith-native is not on the class path or module path";
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      status =
          "java: " + (cause instanceof UnsupportedOperationException ? cause.getMessage() : cause);
    }
    KERNEL = kernel;
    STATUS = status;
    SLICING_FROM = kernel == null ? 0 : kernel.beatsSlicingFrom();
    JDK_FROM = kernel == null ? 0 : kernel.beatsJdkFrom();
  }

  private Clmul() {}

  /** Returns which kernel is in use, and why. */
  public static String status() {
    return STATUS;
  }

  /** Returns whether there is a kernel, and it is the fastest way to take an array this long. */
  public static boolean takes(int length, boolean againstJdk) {
    return KERNEL != null && length >= (againstJdk ? JDK_FROM : SLICING_FROM);
  }

  /** The same for a buffer that has no array, where the alternative is slicing or the fold. */
  public static boolean takesBuffer(int length) {
    return takes(length, false) && length >= STAGE_FROM;
  }

  /** Returns the kernel, for a range that {@link #takes} accepts. */
  public static Kernel kernel() {
    return Objects.requireNonNull(KERNEL);
  }

  /**
   * Returns the register after a range of a buffer, which is copied a piece at a time. Its memory
   * may be freed or unmapped at any moment, which is an exception in Java and would be a crash in
   * C.
   */
  public static long update(long[] keys, long register, ByteBuffer data, int offset, int length) {
    Scratch scratch = Scratch.borrow();
    byte[] copy = scratch.staging(STAGING_BYTES);
    long result = register;
    for (int done = 0, count; done < length; done += count) {
      count = piece(length - done, STAGING_BYTES);
      data.get(offset + done, copy, 0, count);
      result = kernel().update(keys, result, copy, 0, count);
    }
    scratch.giveBack();
    return result;
  }

  /** Returns how much of the rest to take next, so that what is left is not too short. */
  public static int piece(int rest, int most) {
    return rest <= most ? rest : Math.min(most, rest - SHORTEST);
  }
}
