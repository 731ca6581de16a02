package io.crcsmith.kernel;

/** Declares the library's JNI methods. The C finds them by this class's name, so it must stay. */
final class Jni {
  private Jni() {}

  /** Returns how many of the platform's kernels, from the first, can run here. */
  static native int usableKernels();

  /** Returns the index of the fastest here, or -1. */
  static native int bestKernel();

  static native long update(
      int index,
      long[] constants,
      int constantCount,
      long register,
      byte[] data,
      int offset,
      int length);
}
