package io.crcsmith.cli.sum;

import io.crcsmith.CrcModel;
import io.crcsmith.cli.io.ImageFormat;
import io.crcsmith.cli.io.Progress;
import io.crcsmith.cli.io.Terminal;
import io.crcsmith.cli.models.AnyWidthCrc;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.processor.spec.ModelConversions;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Path;
import javax.tools.Diagnostic;

/** Computes the CRC of a file or a stream for {@code sum}, in constant memory. */
final class FileCrcCalculator {
  /** The CRC as a format wants it, and the bytes that went into it. */
  record Result(BigInteger crc, long size) {}

  /** The size of a read, which is a whole number of words of any size up to 8. */
  private static final int CHUNK_BYTES = 840 * 156;

  /** From this size on, threads repay starting them. */
  private static final long SPLIT_FROM = 64 << 20;

  private static final int PEEK_BYTES = 600;

  private final Terminal terminal;
  private final int wordBytes;
  private final boolean notes;
  private final byte[] chunk = new byte[CHUNK_BYTES];

  /**
   * Takes the streams. With {@code notes}, it says when a file looks like a firmware image that is
   * not raw.
   */
  FileCrcCalculator(Terminal terminal, int wordBytes, boolean notes) {
    this.terminal = terminal;
    this.wordBytes = wordBytes;
    this.notes = notes;
  }

  Result compute(String name, AnyWidthCrc calculator, ListFormat format) throws IOException {
    terminal.out().flush();
    long expected = name.equals("-") ? 0 : new File(name).length();
    try (InputStream in = terminal.open(name);
        Progress progress = new Progress(expected, terminal)) {
      if (expected < SPLIT_FROM
          || wordBytes > 1
          || calculator.model().width() > Long.SIZE
          || !new File(name).isFile()) {
        return compute(in, name, calculator, format, progress);
      }
      note(name, in.readNBytes(chunk, 0, PEEK_BYTES));
      return finish(
          ParallelFileCrc.compute(Path.of(name), calculator.forLargeFile(), progress),
          calculator,
          format);
    }
  }

  Result compute(byte[] bytes, AnyWidthCrc calculator, ListFormat format) throws IOException {
    try (Progress progress = new Progress(0, terminal)) {
      return compute(new ByteArrayInputStream(bytes), "the input", calculator, format, progress);
    }
  }

  private Result compute(
      InputStream in, String name, AnyWidthCrc calculator, ListFormat format, Progress progress)
      throws IOException {
    BigInteger crc = calculator.compute(chunk, 0, 0);
    long size = 0;
    for (int count = chunk.length; count == chunk.length; size += count) {
      count = in.readNBytes(chunk, 0, chunk.length);
      if (size == 0) {
        note(name, count);
      }
      if (count % wordBytes != 0) {
        throw new IOException(
            (size + count)
                + " bytes are not whole words of "
                + wordBytes
                + "; pad it as the device does");
      }
      crc = calculator.extend(crc, wordBytes == 1 ? chunk : inWords(calculator.model()), count);
      progress.show(size + count);
    }
    return finish(new Result(crc, size), calculator, format);
  }

  /**
   * Adds the file's length to the CRC, if the format is that of {@code cksum}. POSIX covers the
   * length too, low byte first, in as few bytes as it needs.
   */
  private static Result finish(Result data, AnyWidthCrc calculator, ListFormat format) {
    BigInteger crc = data.crc;
    for (long rest = format == ListFormat.CKSUM ? data.size : 0; rest != 0; rest >>>= 8) {
      crc = calculator.extend(crc, new byte[] {(byte) rest}, 1);
    }
    return new Result(crc, data.size);
  }

  private byte[] inWords(CrcModel model) {
    return new FrameGeometry(
            LayoutAttributes.parse("wordBytes=" + wordBytes), ModelConversions.parameters(model))
        .inRegisterOrder(chunk);
  }

  private void note(String name, int count) {
    ImageFormat format =
        notes ? ImageFormat.of(chunk, Math.min(count, PEEK_BYTES)) : ImageFormat.RAW;
    if (format != ImageFormat.RAW) {
      terminal.report(
          Diagnostic.Kind.WARNING,
          name
              + " looks like "
              + format.description()
              + ", and was summed as it is stored. For the CRC of the image that it loads, use"
              + " crcsmith stamp");
    }
  }
}
