package io.crcsmith.clmul;

import java.nio.ByteBuffer;

/**
 * The interface through which the runtime calls the carry-less multiplication kernel in {@code
 * crcsmith-native}. An implementation's constructor throws, with the reason, if it cannot run here.
 */
public interface ClmulKernel {
  /** Returns the register after a range of at least 16 bytes. Its low byte meets the next byte. */
  long update(long[] constants, long register, byte[] data, int offset, int length);

  /** Returns the length from which a call beats slicing. */
  int beatsSlicingFrom();

  /** Returns the length from which it beats the JDK's own CRCs. */
  int beatsJdkFrom();

  /** Returns the length from which it beats slicing on a direct buffer that it reads in place. */
  int inPlaceFrom();

  /** Returns the register after a range of a buffer that has no array. Its position stays. */
  long update(long[] constants, long register, ByteBuffer data, int offset, int length);
}
