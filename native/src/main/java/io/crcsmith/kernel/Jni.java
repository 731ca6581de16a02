package io.crcsmith.kernel;

import java.nio.ByteBuffer;

/** Declares the library's JNI methods. The C finds them by this class's name, so it must stay. */
final class Jni {
  private Jni() {}

  /** Returns how many of the platform's kernels, from the first, can run here. */
  static native int usableKernels();

  /** Returns the index of the fastest here, or -1. */
  static native int bestKernel();

  /** Returns the memory that the library keeps for {@link OffHeapPool}. */
  static native ByteBuffer pool();

  /** Returns the JNI handle of a field. */
  static native long fieldId(java.lang.reflect.Field field);

  /**
   * Returns the address of a direct buffer's first byte, or 0 if either of these fields is set in
   * it. A handle of 0 stands for no field.
   */
  static native long address(ByteBuffer buffer, long fileField, long segmentField);

  /** Returns the register after the bytes at an address. It makes no call back into the JVM. */
  static native long updateAt(long constants, long register, long data, int length, int index);

  /** Returns the register after a range of an array. It copies the constants and the data. */
  static native long update(
      int index,
      long[] constants,
      int constantCount,
      long register,
      byte[] data,
      int offset,
      int length);
}
