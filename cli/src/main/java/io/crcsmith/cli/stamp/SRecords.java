package io.crcsmith.cli.stamp;

import io.crcsmith.bits.Bits;
import io.crcsmith.cli.io.Plurals;
import io.crcsmith.text.UserText;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.List;

/** Reads and writes Motorola S-records, with addresses of 16, 24 and 32 bits. */
final class SRecords implements ChecksummedRecords {
  /** The bytes of address in each type of record; S4 is not defined. */
  private static final String ADDRESS_BYTES = "2234023432";

  private int widest = 2;
  private long records;
  private long sinceHeader;
  private boolean complete;
  private int added;

  @Override
  public int markLength() {
    return 2;
  }

  @Override
  public byte checksum(byte[] bytes) {
    return (byte) ~ChecksummedRecords.sum(bytes);
  }

  @Override
  public DataRecord read(String text) {
    if (text.length() < 2
        || "Ss".indexOf(text.charAt(0)) < 0
        || "012356789".indexOf(text.charAt(1)) < 0) {
      throw RecordFormat.damaged(
          UserText.quote(text) + " is no S-record, which starts with S0 to S3 or S5 to S9");
    }
    int type = text.charAt(1) - '0';
    int size = ADDRESS_BYTES.charAt(type) - '0';
    byte[] bytes = decode(text, 1);
    if (bytes.length < size + 2) {
      throw RecordFormat.damaged("the record is too short for its address");
    }
    boolean counts = type == 5 || type == 6;
    // Some tools write a count in as many bytes as it needs.
    long address = new BigInteger(1, bytes, 1, counts ? bytes.length - 2 : size).longValue();
    long mask = -1L >>> (Long.SIZE - Byte.SIZE * Math.min(Long.BYTES, bytes.length - 2));
    if (counts && address != (records & mask) && address != (sinceHeader & mask)) {
      throw RecordFormat.damaged(
          "the record counts "
              + Plurals.of(address, "data record")
              + ", but the file has "
              + records);
    }
    // A file without a start address may end in its count.
    complete = type >= 5;
    sinceHeader = type == 0 ? 0 : sinceHeader;
    if (type == 0 || type > 3) {
      return DataRecord.withoutData(bytes);
    }
    records++;
    sinceHeader++;
    widest = Math.max(widest, size);
    return new DataRecord(bytes, 1 + size, bytes.length - size - 2, at -> address + at);
  }

  @Override
  public boolean isComplete() {
    return complete;
  }

  /** Returns false. Some tools write the end record only if the program has a start address. */
  @Override
  public boolean needsEnd() {
    return false;
  }

  @Override
  public List<String> adding(long address, byte[] bytes) {
    int size =
        Math.max(widest, Bits.bytesFor(BigInteger.valueOf(address + bytes.length - 1).bitLength()));
    added++;
    return List.of(record(size - 1, size, address, bytes));
  }

  @Override
  public String afterAdding(String text) {
    if (added == 0 || "56".indexOf(text.charAt(1)) < 0) {
      return text;
    }
    byte[] bytes = decode(text, 1);
    long count = new BigInteger(1, bytes, 1, bytes.length - 2).longValue() + added;
    return count > 0xffff && bytes.length == 4
        ? record(6, 3, count, new byte[0])
        : record(text.charAt(1) - '0', bytes.length - 2, count, new byte[0]);
  }

  private String record(int type, int size, long address, byte[] data) {
    ByteBuffer bytes =
        ByteBuffer.allocate(size + data.length + 2).put((byte) (size + data.length + 1));
    for (int place = size - 1; place >= 0; place--) {
      bytes.put((byte) (address >>> (Byte.SIZE * place)));
    }
    return encode("S" + type, bytes.put(data).array());
  }
}
