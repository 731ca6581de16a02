package io.crcsmith.cli.sum;

import io.crcsmith.CrcModel;
import io.crcsmith.cli.io.ImageFormat;
import io.crcsmith.cli.io.Progress;
import io.crcsmith.cli.io.Terminal;
import io.crcsmith.cli.models.Engine;
import io.crcsmith.frame.Framing;
import io.crcsmith.frame.Geometry;
import io.crcsmith.processor.spec.Values;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Path;

/** Sums files, in constant memory. */
final class Summer {
  /** The CRC as a format wants it, and the bytes that went into it. */
  record Result(BigInteger crc, long size) {}

  /** Whole words of any size. */
  private static final int CHUNK_BYTES = 840 * 156;

  /** From this size on, threads repay starting them. */
  private static final long SPLIT_FROM = 64 << 20;

  private static final int PEEK_BYTES = 600;

  private final Terminal terminal;
  private final int wordBytes;
  private final boolean notes;
  private final byte[] chunk = new byte[CHUNK_BYTES];

  /** With {@code notes}, says when a file looks like a firmware image that is not raw. */
  Summer(Terminal terminal, int wordBytes, boolean notes) {
    this.terminal = terminal;
    this.wordBytes = wordBytes;
    this.notes = notes;
  }

  Result sum(String name, Engine engine, Format format) throws IOException {
    terminal.out().flush();
    long expected = name.equals("-") ? 0 : new File(name).length();
    try (InputStream in = terminal.open(name);
        Progress progress = new Progress(expected, terminal)) {
      if (expected < SPLIT_FROM
          || wordBytes > 1
          || engine.model().width() > Long.SIZE
          || !new File(name).isFile()) {
        return sum(in, name, engine, format, progress);
      }
      note(name, in.readNBytes(chunk, 0, PEEK_BYTES));
      return finish(SplitFile.sum(Path.of(name), engine.narrow(), progress), engine, format);
    }
  }

  Result sum(byte[] bytes, Engine engine, Format format) throws IOException {
    try (Progress progress = new Progress(0, terminal)) {
      return sum(new ByteArrayInputStream(bytes), "the input", engine, format, progress);
    }
  }

  private Result sum(InputStream in, String name, Engine engine, Format format, Progress progress)
      throws IOException {
    BigInteger crc = engine.sum(chunk, 0, 0);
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
      crc = engine.extend(crc, wordBytes == 1 ? chunk : inWords(engine.model()), count);
      progress.show(size + count);
    }
    return finish(new Result(crc, size), engine, format);
  }

  /** POSIX covers the length too, low byte first, in as few bytes as it needs. */
  private static Result finish(Result data, Engine engine, Format format) {
    BigInteger crc = data.crc;
    for (long rest = format == Format.CKSUM ? data.size : 0; rest != 0; rest >>>= 8) {
      crc = engine.extend(crc, new byte[] {(byte) rest}, 1);
    }
    return new Result(crc, data.size);
  }

  private byte[] inWords(CrcModel model) {
    return new Geometry(Framing.parse("wordBytes=" + wordBytes), Values.parameters(model))
        .asTaken(chunk);
  }

  private void note(String name, int count) {
    ImageFormat format =
        notes ? ImageFormat.of(chunk, Math.min(count, PEEK_BYTES)) : ImageFormat.RAW;
    if (format != ImageFormat.RAW) {
      terminal.warn(
          name
              + " looks like "
              + format.description()
              + ", and was summed as it is stored. For the CRC of the image that it loads, use"
              + " crcsmith stamp");
    }
  }
}
