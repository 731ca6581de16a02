package io.crcsmith.stream;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.zip.Checksum;

/**
 * Implements {@code computeParallel}: it computes the CRCs of the parts of a large input on several
 * threads, and combines them.
 */
public final class ParallelComputation {
  /**
   * The smallest part. A part takes some 100 microseconds, well above the cost of waking a thread
   * and combining.
   */
  private static final int MIN_PART_BYTES = 2 << 20;

  /**
   * The number of parts for each core. More parts than cores let a fast thread take over from one
   * that is held up.
   */
  private static final int PARTS_PER_CORE = 4;

  /** Joins the CRCs of two messages. */
  public interface Combiner {
    /** Returns the CRC of A followed by B. */
    long combine(long crcA, long crcB, long lengthB);
  }

  private record Part(long crc, long length) {}

  private ParallelComputation() {}

  /** Returns the CRC of a buffer and consumes it, given a function that does so on one thread. */
  public static long compute(ToLongFunction<ByteBuffer> crc, Combiner combiner, ByteBuffer data) {
    int start = data.position();
    int size = data.remaining();
    int parts = parts(size);
    if (parts < 2) {
      return crc.applyAsLong(data);
    }
    int each = size / parts;
    long value;
    try {
      value =
          combineParts(
              combiner,
              parts,
              part -> {
                int length = part == parts - 1 ? size - part * each : each;
                return new Part(crc.applyAsLong(data.slice(start + part * each, length)), length);
              });
    } catch (RuntimeException e) {
      // The memory of a confined arena is for this thread alone. Any other fault recurs here.
      return crc.applyAsLong(data);
    }
    data.position(start + size);
    return value;
  }

  /** Returns the CRC of a file, given a source of new checksums. */
  public static long compute(Supplier<Checksum> checksums, Combiner combiner, Path file)
      throws IOException {
    boolean seekable =
        file.getFileSystem().equals(FileSystems.getDefault()) && Files.isRegularFile(file);
    long size = seekable ? Files.size(file) : 0;
    int parts = parts(size);
    if (parts < 2) {
      return StreamComputation.compute(checksums.get(), file);
    }
    long each = size / parts;
    try {
      // The last part runs to the true end, whatever size was reported.
      return combineParts(
          combiner,
          parts,
          part ->
              read(checksums.get(), file, part * each, part == parts - 1 ? Long.MAX_VALUE : each));
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  private static int parts(long size) {
    int cores = Runtime.getRuntime().availableProcessors();
    return (int) Math.min(size / MIN_PART_BYTES, (long) PARTS_PER_CORE * cores);
  }

  private static long combineParts(Combiner combiner, int parts, IntFunction<Part> computePart) {
    return IntStream.range(0, parts)
        .parallel()
        .mapToObj(computePart)
        .reduce((a, b) -> new Part(combiner.combine(a.crc, b.crc, b.length), a.length + b.length))
        .orElseThrow()
        .crc;
  }

  /**
   * Returns the CRC of one part of a file. An interrupt closes a channel, but leaves the stream
   * that {@code compute} reads alone.
   */
  private static Part read(Checksum checksum, Path file, long start, long limit) {
    byte[] buffer = new byte[StreamComputation.BUFFER_BYTES];
    long length = 0;
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(start);
      while (length < limit) {
        int count = in.read(buffer, 0, (int) Math.min(buffer.length, limit - length));
        if (count < 0) {
          break;
        }
        length += count;
        checksum.update(buffer, 0, count);
      }
    } catch (EOFException e) {
      // The file is shorter than it was said to be, so this part is empty.
      return new Part(checksum.getValue(), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Part(checksum.getValue(), length);
  }
}
