package io.crcsmith.benchmarks;

import io.crcsmith.Crc;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.Crc16;
import org.tukaani.xz.check.CRC64;

/** Runs {@link FirstCall} in many fresh JVMs, ours and the peer's in turn. */
final class StartUp {
  private StartUp() {}

  static void measure(boolean quick, Path folder) throws IOException, InterruptedException {
    List<Path> libraries =
        Stream.of(Crc.class, Crc16.class, Crc.class, CRC64.class).map(Jvm::location).toList();
    Path classes = Jvm.location(FirstCall.class);
    Path app = jar(folder.resolve("app.jar"), List.of(classes));
    // Opening the peers' multi-release jars is most of their time, so also try without that.
    Path merged =
        jar(
            folder.resolve("merged.jar"),
            Stream.concat(Stream.of(classes), libraries.stream().distinct()).toList());
    Benchmarks.table(
        "The first CRC of 64 bytes, median of fresh JVMs",
        "case",
        "jars",
        "ms",
        "peer's ms",
        "ratio");
    int starts = quick ? 11 : 51;
    for (int ours = 0; ours < 4; ours += 2) {
      for (boolean asPublished : new boolean[] {true, false}) {
        double[][] millis = new double[2][starts];
        for (int start = 0; start < starts; start++) {
          Set<String> values = new HashSet<>();
          for (int side = 0; side < 2; side++) {
            String path =
                asPublished
                    ? app + File.pathSeparator + libraries.get(ours + side)
                    : merged.toString();
            List<String> lines =
                Jvm.run(
                        "java",
                        "-cp",
                        path,
                        FirstCall.class.getName(),
                        Integer.toString(ours + side))
                    .lines()
                    .toList();
            millis[side][start] = Double.parseDouble(lines.get(0)) / 1e6;
            values.add(lines.get(lines.size() - 1));
          }
          if (values.size() != 1) {
            throw new IllegalStateException("the two sides disagree: " + values);
          }
        }
        double mine = Duels.median(millis[0]);
        double peer = Duels.median(millis[1]);
        Benchmarks.row(
            ours == 0 ? "MODBUS, commons-codec" : "CRC-64/XZ, xz-java",
            asPublished ? "as published" : "merged into one",
            mine,
            peer,
            mine / peer);
      }
    }
  }

  /** Packs the classes of some folders and jars into one jar. */
  private static Path jar(Path target, List<Path> sources) throws IOException {
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(target))) {
      for (Path source : sources) {
        if (Files.isDirectory(source)) {
          copyClasses(source, out);
        } else {
          try (FileSystem jar = FileSystems.newFileSystem(source)) {
            copyClasses(jar.getPath("/"), out);
          }
        }
      }
    }
    return target;
  }

  private static void copyClasses(Path root, JarOutputStream out) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.toList()) {
        String name = root.relativize(file).toString().replace(File.separatorChar, '/');
        if (name.endsWith(".class") && !name.contains("-")) {
          out.putNextEntry(new JarEntry(name));
          Files.copy(file, out);
        }
      }
    }
  }
}
