package io.crcsmith.cli.sum;

import io.crcsmith.Crc;
import io.crcsmith.CrcPart;
import io.crcsmith.bits.Bits;
import io.crcsmith.cli.io.Progress;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Computes the CRC of a large file with a thread for each core. Unlike {@link
 * Crc#computeParallel(Path)} it can show progress and count the bytes, and it starts no pool and
 * links no lambda.
 */
final class ParallelFileCrc implements Runnable {
  private static final int MAX_THREADS = 8;

  /** Each read stays in the second-level cache until it has been summed. */
  private static final int READ_BYTES = 128 * 1024;

  private static final int PART_BYTES = 16 << 20;

  private final FileChannel file;
  private final Crc crc;
  private final Progress progress;
  private final AtomicLong next = new AtomicLong();
  private CrcPart whole;
  private long size;
  private @Nullable Exception failure;

  private ParallelFileCrc(FileChannel file, Crc crc, Progress progress) {
    this.file = file;
    this.crc = crc;
    this.progress = progress;
    this.whole = CrcPart.of(crc, 0, 0, 0);
  }

  static FileCrcCalculator.Result compute(Path path, Crc crc, Progress progress)
      throws IOException {
    try (FileChannel file = FileChannel.open(path)) {
      ParallelFileCrc job = new ParallelFileCrc(file, crc, progress);
      Thread[] helpers =
          new Thread[Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()) - 1];
      for (int i = 0; i < helpers.length; i++) {
        helpers[i] = new Thread(job);
        helpers[i].start();
      }
      job.run();
      for (Thread helper : helpers) {
        helper.join();
      }
      if (job.failure != null) {
        throw new IOException(job.failure.getMessage(), job.failure);
      }
      return new FileCrcCalculator.Result(Bits.unsigned(job.whole.crc(job.size)), job.size);
    } catch (InterruptedException | IllegalStateException e) {
      throw new IOException("it changed while it was read; try again", e);
    }
  }

  /** Takes parts until one is short, which is the end of the file. */
  @Override
  public void run() {
    ByteBuffer buffer = ByteBuffer.allocateDirect(READ_BYTES);
    try {
      for (int length = PART_BYTES; length == PART_BYTES; ) {
        long start = next.getAndAdd(PART_BYTES);
        long value = crc.compute(buffer.limit(0));
        length = 0;
        while (length < PART_BYTES
            && file.read(
                    buffer.clear().limit(Math.min(READ_BYTES, PART_BYTES - length)), start + length)
                >= 0) {
          length += buffer.position();
          value = crc.extend(value, buffer.flip());
        }
        add(CrcPart.of(crc, start, length, value), length);
      }
    } catch (IOException | RuntimeException e) {
      failure = e;
    }
  }

  private synchronized void add(CrcPart part, int length) {
    whole = whole.merge(part);
    size += length;
    progress.show(size);
  }
}
