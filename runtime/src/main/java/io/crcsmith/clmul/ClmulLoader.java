package io.crcsmith.clmul;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Loads the optional native kernel once, and decides which input it takes. The JIT sees the kernel,
 * or its absence, as a constant.
 */
public final class ClmulLoader {
  /** The least that any kernel takes. */
  public static final int MIN_LENGTH = 16;

  /**
   * The least on which the quickest call beats slicing, by the benchmark's "native" section. A
   * generated class tests this first, so as not to load a kernel in vain.
   */
  public static final int USEFUL_FROM = 24;

  /** Below this, copying a buffer costs more than the kernel saves. */
  private static final int STAGE_FROM = 128;

  /** Below this, the JDK's own call on a direct buffer is the quicker. */
  private static final int IN_PLACE_BEATS_JDK_FROM = 512;

  private static final @Nullable ClmulKernel KERNEL;

  /** Why there is none; null if it was turned off. */
  private static final @Nullable Throwable FAILURE;

  private static final int SLICING_FROM;
  private static final int JDK_FROM;
  private static final int IN_PLACE_FROM;

  static {
    ClmulKernel kernel = null;
    Throwable failure = null;
    int slicing = 0;
    int jdk = 0;
    int inPlace = 0;
    // Anything that left this block would be thrown again by every later call.
    try {
      String setting = System.getProperty("crcsmith.native", "");
      if (!setting.equalsIgnoreCase("off") && !setting.equalsIgnoreCase("false")) {
        // By name, since a ServiceLoader would cost every program without the jar milliseconds.
        ClmulKernel found =
            Class.forName("io.crcsmith.kernel.NativeKernel")
                .asSubclass(ClmulKernel.class)
                .getConstructor()
                .newInstance();
        slicing = found.beatsSlicingFrom();
        jdk = found.beatsJdkFrom();
        inPlace = found.inPlaceFrom();
        kernel = found;
      }
    } catch (Throwable e) {
      failure = e;
    }
    KERNEL = kernel;
    FAILURE = failure;
    SLICING_FROM = slicing;
    JDK_FROM = jdk;
    IN_PLACE_FROM = inPlace;
  }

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

  /** The same for a buffer that has no array. The JDK reads in place, which a copy cannot beat. */
  public static boolean takesBuffer(int length, boolean againstJdk) {
    return takes(length, againstJdk)
        && length
            >= (againstJdk
                ? Math.max(IN_PLACE_FROM, IN_PLACE_BEATS_JDK_FROM)
                : Math.min(IN_PLACE_FROM, STAGE_FROM));
  }

  /** Returns the kernel, for a range that {@link #takes} or {@link #takesBuffer} accepts. */
  public static ClmulKernel kernel() {
    return Objects.requireNonNull(KERNEL);
  }
}
