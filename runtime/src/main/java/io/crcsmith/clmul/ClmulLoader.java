package io.crcsmith.clmul;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Loads the optional native kernel once, and decides which input it takes. The JIT sees the kernel,
 * or its absence, as a constant.
 */
public final class ClmulLoader {
  /** The shortest input that any kernel can take. */
  public static final int MIN_LENGTH = 16;

  /**
   * The shortest input on which the quickest native call beats slicing, by the benchmark's "native"
   * section. A generated class tests this first, so as not to load a kernel in vain.
   */
  public static final int USEFUL_FROM = 24;

  private static final @Nullable ClmulKernel KERNEL;

  /** Why there is no kernel; null if it was turned off. */
  private static final @Nullable Throwable FAILURE;

  static {
    ClmulKernel kernel = null;
    Throwable failure = null;

    // Anything that left this block would be thrown again by every later call.
    try {
      String setting = System.getProperty("crcsmith.native", "");
      if (!setting.equalsIgnoreCase("off") && !setting.equalsIgnoreCase("false")) {
        // The kernel is found by name, since a ServiceLoader would cost every program without the
        // jar milliseconds.
        kernel =
            Class.forName("io.crcsmith.kernel.NativeKernel")
                .asSubclass(ClmulKernel.class)
                .getConstructor()
                .newInstance();
      }
    } catch (Throwable e) {
      failure = e;
    }
    KERNEL = kernel;
    FAILURE = failure;
  }

  private static final int SLICING_FROM = beatsFrom(ClmulKernel.SLICING, false);
  private static final int BUFFER_SLICING_FROM = beatsFrom(ClmulKernel.SLICING, true);
  private static final int JDK_FROM = beatsFrom(ClmulKernel.EITHER_JDK_CRC, false);
  private static final int BUFFER_JDK_FROM = beatsFrom(ClmulKernel.EITHER_JDK_CRC, true);

  private ClmulLoader() {}

  /** Returns which kernel is in use, and why. */
  public static String status() {
    if (KERNEL != null) {
      return "native: " + KERNEL;
    }
    return "java: "
        + (FAILURE == null ? "turned off by -Dcrcsmith.native" : LoadFailures.of(FAILURE));
  }

  /** Returns whether there is a kernel, and it is the fastest way to take an array this long. */
  public static boolean takes(int length, boolean againstJdk) {
    return KERNEL != null && length >= (againstJdk ? JDK_FROM : SLICING_FROM);
  }

  /**
   * Returns whether there is a kernel, and it is the fastest way to take a buffer this long that
   * has no array.
   */
  public static boolean takesBuffer(int length, boolean againstJdk) {
    return KERNEL != null && length >= (againstJdk ? BUFFER_JDK_FROM : BUFFER_SLICING_FROM);
  }

  /** Returns {@link ClmulKernel#beatsFrom}, or 0 if there is no kernel. */
  private static int beatsFrom(int rival, boolean buffer) {
    return KERNEL == null ? 0 : KERNEL.beatsFrom(rival, buffer);
  }

  /** Returns whether there is a kernel. */
  public static boolean isLoaded() {
    return KERNEL != null;
  }

  /** Returns the kernel, for a range that {@link #takes} or {@link #takesBuffer} accepts. */
  public static ClmulKernel kernel() {
    return Objects.requireNonNull(KERNEL);
  }
}
