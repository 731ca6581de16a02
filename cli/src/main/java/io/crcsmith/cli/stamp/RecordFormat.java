package io.crcsmith.cli.stamp;

import java.util.List;
import java.util.function.IntToLongFunction;

/**
 * Parses and writes a text format that has a record on each line. An instance reads one file from
 * its start, and then knows how to add to it.
 */
interface RecordFormat {
  /**
   * One record.
   *
   * @param bytes all that its hex digits spell, any checksum included
   * @param first where among those its data starts
   * @param count the bytes of data; 0 for other kinds of record
   * @param address gives the address of each of those
   */
  @SuppressWarnings("ArrayRecordComponent")
  record DataRecord(byte[] bytes, int first, int count, IntToLongFunction address) {
    static DataRecord withoutData(byte[] bytes) {
      return new DataRecord(bytes, 0, 0, at -> 0);
    }
  }

  /** Returns a record with other data, given all of its bytes. */
  String rewrite(String text, byte[] bytes);

  /** Returns the error for a record that is damaged, given what is wrong with it. */
  static IllegalArgumentException damaged(String fault) {
    return new IllegalArgumentException(
        fault + "; make or copy the file again" + ImageFile.FORCE_RAW);
  }

  /**
   * Reads the next record, which has no space around it. One that cannot be used throws {@link
   * IllegalArgumentException}, with the cause and the fix.
   */
  DataRecord read(String text);

  /** Returns whether the records so far end a file. */
  boolean isComplete();

  /** Returns whether a file without an end record is damaged. */
  default boolean needsEnd() {
    return true;
  }

  /** Returns the records that load a run of bytes, if they follow the last one that has data. */
  List<String> adding(long address, byte[] bytes);

  /** Returns a record as it must be once others were added before it. */
  default String afterAdding(String text) {
    return text;
  }
}
