package io.crcsmith.benchmarks;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.LongSupplier;
import java.util.zip.Checksum;

/**
 * The subjects that give a running CRC its data in many updates, such as {@code
 * Modbus:stream-8192}. The number is the bytes in an update. One more word may follow it: {@code
 * direct} for a direct buffer, {@code value} to ask for the value after each update, or {@code
 * reset} to start again after every 100 KB.
 */
final class StreamSubjects {
  /** How often a stream runs through the data. From 1 MiB, this makes 32 MiB. */
  static final int PASSES = 32;

  private static final int RESET_BYTES = 100_000;

  private StreamSubjects() {}

  static boolean isStream(String subject) {
    return subject.contains("stream-");
  }

  /** Returns the bytes whose CRC a subject gives. */
  static byte[] summed(String subject, byte[] data) {
    if (subject.contains("-reset")) {
      int between = Math.max(RESET_BYTES / updateBytes(subject), 1) * updateBytes(subject);
      return Arrays.copyOfRange(data, (data.length - 1) / between * between, data.length);
    }
    ByteBuffer all = ByteBuffer.allocate(PASSES * data.length);
    while (all.hasRemaining()) {
      all.put(data);
    }
    return all.array();
  }

  /** Returns a call that runs one stream, and gives its CRC. */
  static LongSupplier create(String subject, Checksum checksum, byte[] data) {
    Runnable pass = pass(subject, checksum, data);
    return () -> {
      checksum.reset();
      for (int i = 0; i < PASSES; i++) {
        pass.run();
      }
      return checksum.getValue();
    };
  }

  private static Runnable pass(String subject, Checksum checksum, byte[] data) {
    int step = updateBytes(subject);
    if (step == 1) {
      return subject.contains("@") ? theirBytes(checksum, data) : ourBytes(checksum, data);
    }
    if (subject.contains("-direct")) {
      ByteBuffer direct = ByteBuffer.allocateDirect(data.length).put(data);
      return () -> {
        for (int at = 0; at < data.length; at += step) {
          checksum.update(direct.limit(Math.min(at + step, data.length)).position(at));
        }
      };
    }
    boolean asksForValue = subject.contains("-value");
    int between = subject.contains("-reset") ? Math.max(RESET_BYTES / step, 1) * step : 0;
    return () -> {
      for (int at = 0; at < data.length; at += step) {
        if (between > 0 && at % between == 0) {
          checksum.reset();
        }
        checksum.update(data, at, Math.min(step, data.length - at));
        if (asksForValue) {
          checksum.getValue();
        }
      }
    };
  }

  private static Runnable ourBytes(Checksum checksum, byte[] data) {
    return () -> {
      for (byte value : data) {
        checksum.update(value);
      }
    };
  }

  /** The same loop again, so that the JIT's profile of each sees one class. */
  private static Runnable theirBytes(Checksum checksum, byte[] data) {
    return () -> {
      for (byte value : data) {
        checksum.update(value);
      }
    };
  }

  private static int updateBytes(String subject) {
    return Integer.parseInt(subject.replaceFirst(".*stream-(\\d+).*", "$1"));
  }
}
