package io.crcsmith.kernel;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Crc;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A program that cuts a mapped file short under warm code, and expects each call itself to throw.
 */
public final class Truncation {
  private static final int SIZE = 1 << 22;

  private Truncation() {}

  /** Takes a file to map. */
  public static void main(String[] args) throws Exception {
    List<Consumer<ByteBuffer>> calls = new ArrayList<>();
    for (Crc crc : Contract.oneOfEachRoute()) {
      calls.addAll(
          List.of(
              crc::compute,
              crc::computeParallel,
              crc::verify,
              data -> crc.extend(0, data),
              data -> crc.newChecksum().update(data)));
    }
    try (RandomAccessFile file = new RandomAccessFile(args[0], "rw")) {
      file.setLength(SIZE);
      ByteBuffer mapped = file.getChannel().map(FileChannel.MapMode.READ_ONLY, 0, SIZE);
      for (int length : new int[] {100, 5000, SIZE}) {
        for (Consumer<ByteBuffer> call : calls) {
          for (int round = 0; round < (length < SIZE ? 6000 : 3); round++) {
            call.accept(mapped.slice(SIZE - length, length));
          }
          file.setLength(SIZE / 2);
          ByteBuffer cut = mapped.slice(SIZE - length, length);
          boolean thrown = false;
          try {
            call.accept(cut);
          } catch (InternalError e) {
            thrown = true;
          }
          assertTrue(thrown, "call " + calls.indexOf(call) + " on " + length + " bytes");
          file.setLength(SIZE);
        }
      }
    }
    System.out.println("each call threw");
  }
}
