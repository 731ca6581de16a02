package io.crcsmith.kernel;

import static org.junit.jupiter.api.Assertions.assertThrows;

import io.crcsmith.Crc;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** A program that does to the kernel what would crash naive C, and prints how each ends. */
public final class Hazards {
  private Hazards() {}

  /** Takes a file to map. */
  public static void main(String[] args) throws Exception {
    Crc crc = Contract_NvmeImpl.INSTANCE;
    crc.compute(new byte[1 << 17]);
    try (FileChannel file =
        FileChannel.open(
            Files.write(Path.of(args[0]), new byte[1 << 20]),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE)) {
      ByteBuffer mapped = file.map(FileChannel.MapMode.READ_ONLY, 0, 1 << 20);
      file.truncate(0);
      for (Crc each : List.of(crc, Contract_ZipImpl.INSTANCE, Contract_CastagnoliImpl.INSTANCE)) {
        for (int length : new int[] {100, 1 << 20, 5000}) {
          assertCutShort(() -> each.compute(mapped.slice(0, length)));
          assertCutShort(() -> each.newChecksum().update(mapped.slice(0, length)));
        }
      }
      System.out.println("truncated: InternalError");
    }
    if (Runtime.version().feature() >= 22) {
      Class<?> arenas = Class.forName("java.lang.foreign.Arena");
      AutoCloseable arena = (AutoCloseable) arenas.getMethod("ofShared").invoke(null);
      Object segment = arenas.getMethod("allocate", long.class).invoke(arena, 1L << 24);
      ByteBuffer freed =
          (ByteBuffer)
              Class.forName("java.lang.foreign.MemorySegment")
                  .getMethod("asByteBuffer")
                  .invoke(segment);
      arena.close();
      assertThrows(IllegalStateException.class, () -> crc.compute(freed));
      assertThrows(IllegalStateException.class, () -> crc.compute(freed.clear().limit(2000)));
    }
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader second = new URLClassLoader(path.toArray(URL[]::new), null)) {
      System.out.println(
          "second loader: "
              + second.loadClass(Crc.class.getName()).getMethod("kernel").invoke(null));
    }
  }

  private static void assertCutShort(Runnable read) {
    assertThrows(
        InternalError.class,
        () -> {
          read.run();
          Thread.sleep(1); // Java 17 delivers the error at the next call into the JVM.
        });
  }
}
