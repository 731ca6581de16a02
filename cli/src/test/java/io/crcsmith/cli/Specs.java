package io.crcsmith.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Crc;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/** Compiles the source that the command line prints. */
final class Specs {
  private Specs() {}

  /** Returns the class generated for the first interface of each run. */
  static List<Crc> compile(List<Run> runs, Path folder) throws Exception {
    StringBuilder source = new StringBuilder("import io.crcsmith.*; public class Found {\n");
    for (int i = 0; i < runs.size(); i++) {
      Matcher spec =
          Pattern.compile("(?s)@CrcSpec\\((.*?(?:extends Crc \\{}|\n  }))")
              .matcher(runs.get(i).out());
      assertTrue(spec.find(), runs.get(i).out());
      source
          .append("@CrcSpec(strategy = Strategy.NIBBLE_TABLE, ")
          .append(spec.group(1).replaceFirst("interface \\w+", "public interface M" + i));
    }
    Path file = Files.writeString(folder.resolve("Found.java"), source + "}");
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-proc:full",
                "-Werror",
                "-d",
                folder.toString(),
                file.toString()));
    ClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()});
    List<Crc> crcs = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      crcs.add((Crc) loader.loadClass("Found_M" + i + "Impl").getField("INSTANCE").get(null));
    }
    return crcs;
  }
}
