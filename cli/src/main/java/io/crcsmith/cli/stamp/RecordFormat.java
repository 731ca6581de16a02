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

  /**
   * Reads the next record, which has no space around it. A damaged one throws {@link
   * IllegalArgumentException}, and a sound one that is not read {@link
   * UnsupportedOperationException}.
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
