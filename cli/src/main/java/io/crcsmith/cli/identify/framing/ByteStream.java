package io.crcsmith.cli.identify.framing;

import io.crcsmith.cli.read.Frame;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Joins the rows of a reading into one stream of bytes, and remembers the line that each came from.
 *
 * @param bytes all their bytes
 * @param lines the line of each row, by its offset
 */
@SuppressWarnings("ArrayRecordComponent")
record ByteStream(byte[] bytes, NavigableMap<Integer, Integer> lines) {
  /** A rule is chosen from this much of a stream. */
  static final int SAMPLE_BYTES = 4096;

  static ByteStream of(List<Frame> rows) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    NavigableMap<Integer, Integer> lines = new TreeMap<>();
    for (Frame row : rows) {
      lines.put(bytes.size(), row.line());
      bytes.writeBytes(row.bytes());
    }
    return new ByteStream(bytes.toByteArray(), lines);
  }

  ByteStream start() {
    return new ByteStream(Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLE_BYTES)), lines);
  }

  int at(int offset) {
    return bytes[offset] & 0xff;
  }

  Frame frame(int from, int to, double cost) {
    return new Frame(
        lines.headMap(from, true).lastEntry().getValue(),
        Arrays.copyOfRange(bytes, from, to),
        0,
        cost);
  }
}
