package io.crcsmith.cli.stamp;

import io.crcsmith.cli.io.Plurals;
import io.crcsmith.text.UserText;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads and writes the records of Intel HEX, with segment and linear addresses. */
final class IntelHex implements ChecksummedRecords {
  private static final int DATA = 0;
  private static final int END = 1;
  private static final int SEGMENT = 2;
  private static final int LINEAR = 4;

  /** The bytes of data in each type of record; -1 for any number. */
  private static final List<Integer> COUNTS = List.of(-1, 0, 2, 4, 2, 4);

  /** What the offsets of records are added to. In a segment they wrap at 64 KiB. */
  private record Base(long address, boolean segment) {}

  private Base base = new Base(0, false);
  private Base ofLastData = base;
  private boolean ended;

  @Override
  public int markLength() {
    return 1;
  }

  @Override
  public byte checksum(byte[] bytes) {
    return (byte) -ChecksummedRecords.sum(bytes);
  }

  @Override
  public DataRecord read(String text) {
    if (!text.startsWith(":")) {
      throw RecordFormat.damaged(
          UserText.quote(text) + " is no record of Intel HEX, which starts with a colon");
    }
    byte[] bytes = decode(text, 5);
    int type = bytes[3] & 0xff;
    int count = bytes[0] & 0xff;
    if (type >= 0x0a && type <= 0x0e) {
      throw new IllegalArgumentException(
          "this is a micro:bit Universal Hex file, which holds an image for each board; stamp each"
              + " board's image before they are joined");
    }
    if (ended && type != END) {
      throw RecordFormat.damaged(
          "a record follows the end-of-file record, where many tools stop reading");
    }
    if (type >= COUNTS.size() || (type != DATA && count != COUNTS.get(type))) {
      throw RecordFormat.damaged(
          "Intel HEX has no record of type " + type + " with " + Plurals.of(count, "byte"));
    }
    ended = type == END;
    if (type == SEGMENT || type == LINEAR) {
      base =
          new Base(
              (long) ByteBuffer.wrap(bytes).getChar(4) << (type == SEGMENT ? 4 : 16),
              type == SEGMENT);
    }
    if (type != DATA || count == 0) {
      return DataRecord.withoutData(bytes);
    }
    Base own = base;
    ofLastData = own;
    int offset = ByteBuffer.wrap(bytes).getChar(1);
    return new DataRecord(
        bytes,
        4,
        count,
        at -> (own.address + ((offset + at) & (own.segment ? 0xffff : -1))) & 0xffffffffL);
  }

  @Override
  public boolean isComplete() {
    return ended;
  }

  @Override
  public List<String> adding(long address, byte[] bytes) {
    List<String> records = new ArrayList<>();
    for (int done = 0, count; done < bytes.length; done += count) {
      long at = address + done;
      if (at < ofLastData.address || at > ofLastData.address + 0xffff) {
        // Some readers add the two kinds of base, so the segment is cleared first.
        if (ofLastData.segment && ofLastData.address != 0) {
          records.add(record(SEGMENT, 0, new byte[2]));
        }
        ofLastData = new Base(at & ~0xffffL, false);
        records.add(record(LINEAR, 0, ByteBuffer.allocate(2).putChar((char) (at >> 16)).array()));
      }
      int offset = (int) (at - ofLastData.address);
      count = Math.min(bytes.length - done, 0x10000 - offset);
      records.add(record(DATA, offset, Arrays.copyOfRange(bytes, done, done + count)));
    }
    return records;
  }

  private String record(int type, int offset, byte[] data) {
    return encode(
        ":",
        ByteBuffer.allocate(5 + data.length)
            .put((byte) data.length)
            .putChar((char) offset)
            .put((byte) type)
            .put(data)
            .array());
  }
}
