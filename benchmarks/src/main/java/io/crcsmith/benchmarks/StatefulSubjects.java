package io.crcsmith.benchmarks;

import java.util.function.LongSupplier;
import java.util.zip.Checksum;
import org.apache.commons.codec.digest.PureJavaCrc32;

/** The subjects in which a stateful class meets a hand-written one, a byte at a time. */
final class StatefulSubjects {
  private StatefulSubjects() {}

  /** Returns a call that gives the CRC of the data. Each lambda has a call site of its own. */
  static LongSupplier create(String subject, byte[] data) {
    return switch (subject) {
      case "MODBUS/stateful-bytes" -> ours(new Specs_ModbusStatefulImpl(), data);
      case "XMODEM/stateful-bytes" -> ours(new Specs_XmodemStatefulImpl(), data);
      case "CRC-32/stateful-bytes" -> ours(new Specs_Crc32StatefulImpl(), data);
      case "MODBUS/stateful-by-table" -> theirs(new HandWrittenModbus(), data);
      case "XMODEM/stateful-by-table" -> theirs(new HandWrittenXmodem(), data);
      case "CRC-32/stateful-by-table" -> theirs(new PureJavaCrc32(), data);
      case "MODBUS/stateful-array" -> whole(new Specs_ModbusStatefulImpl(), data);
      case "CRC-32/stateful-array" -> whole(new Specs_Crc32StatefulImpl(), data);
      default -> throw new IllegalArgumentException("no such subject: " + subject);
    };
  }

  private static LongSupplier ours(Checksum crc, byte[] data) {
    return () -> {
      crc.reset();
      for (byte value : data) {
        crc.update(value);
      }
      return crc.getValue();
    };
  }

  /** The same loop again, so that the JIT's profile of each sees one class. */
  private static LongSupplier theirs(Checksum crc, byte[] data) {
    return () -> {
      crc.reset();
      for (byte value : data) {
        crc.update(value);
      }
      return crc.getValue();
    };
  }

  private static LongSupplier whole(Checksum crc, byte[] data) {
    return () -> {
      crc.reset();
      crc.update(data, 0, data.length);
      return crc.getValue();
    };
  }

  /** A table class of 16 bits, as projects write it. */
  private abstract static class HandWritten implements Checksum {
    int crc;

    @Override
    public void update(byte[] data, int offset, int length) {
      for (int i = 0; i < length; i++) {
        update(data[offset + i]);
      }
    }

    @Override
    public long getValue() {
      return crc & 0xffff;
    }
  }

  private static final class HandWrittenModbus extends HandWritten {
    @Override
    public void update(int value) {
      crc = (crc >>> 8) ^ Replacements.MODBUS[(crc ^ value) & 0xff];
    }

    @Override
    public void reset() {
      crc = 0xffff;
    }
  }

  private static final class HandWrittenXmodem extends HandWritten {
    @Override
    public void update(int value) {
      crc = (crc << 8) ^ Replacements.XMODEM[((crc >>> 8) ^ value) & 0xff];
    }

    @Override
    public void reset() {
      crc = 0;
    }
  }
}
