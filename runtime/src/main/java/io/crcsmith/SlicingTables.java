package io.crcsmith;

import io.crcsmith.clmul.ClmulLoader;
import io.crcsmith.clmul.FoldConstants;
import io.crcsmith.memory.ScratchMemory;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Computes the long input of a {@link TableCrc}, by the native kernel if there is one, and
 * otherwise by slicing by 16 with tables built at run time. The register is in input order: its low
 * byte meets the next byte of the message.
 */
final class SlicingTables {
  /** The bytes of a step. */
  static final int STEP = 16;

  private static final int ENTRIES = 256 * STEP;
  private static final int STAGING_BYTES = 4096;

  /** After this much input, it pays to load a loop that has these tables as constants. */
  private static final int SPECIALISE_AFTER = 32 << 20;

  private final Object table;
  private final long[] constants;

  // The next fields pick the code and never a result, so threads may race on them.
  private SlicingLoop slicer;
  private int untilSpecialised = SPECIALISE_AFTER;

  SlicingTables(CrcModel model, long[] byteTable) {
    long[] wide = Arrays.copyOf(byteTable, ENTRIES);
    int[] narrow = new int[ENTRIES];
    for (int i = 0; i < ENTRIES; i++) {
      wide[i] = i < 256 ? wide[i] : wide[i - 256] >>> 8 ^ wide[(int) wide[i - 256] & 0xff];
      narrow[i] = (int) wide[i];
    }
    table = model.width() <= Integer.SIZE ? narrow : wide;
    slicer = new TableSlicingLoop(table);
    constants = FoldConstants.of(model.width(), model.poly().longValue(), model.refIn());
  }

  /** Returns the register after whole steps. */
  long advance(long register, byte[] data, int offset, int length) {
    if (ClmulLoader.takes(length, false)) {
      return ClmulLoader.kernel().update(constants, register, data, offset, length);
    }
    int left = untilSpecialised;
    if (left > 0) {
      untilSpecialised = left - length;
      if (left <= length) {
        slicer = TableSlicingLoop.specialised(table);
      }
    }
    // A thread that got this object by a race may not see its first slicer yet.
    SlicingLoop known = slicer;
    return (known == null ? new TableSlicingLoop(table) : known)
        .advance(register, data, offset, offset + length);
  }

  /** Returns the register after whole steps of a buffer that has no array. */
  long advance(long register, ByteBuffer data, int offset, int length) {
    if (ClmulLoader.takesBuffer(length, false)) {
      return ClmulLoader.kernel().update(constants, register, data, offset, length);
    }
    ScratchMemory scratch = ScratchMemory.borrow();
    byte[] copy = scratch.staging(STAGING_BYTES);
    long result = register;
    for (int done = 0, count; done < length; done += count) {
      count = Math.min(STAGING_BYTES, length - done);
      data.get(offset + done, copy, 0, count);
      result = advance(result, copy, 0, count);
    }
    scratch.release();
    return result;
  }
}
