package io.crcsmith.cli.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.crcsmith.CrcModel;
import io.crcsmith.Strategy;
import io.crcsmith.cli.io.OutputFile;
import io.crcsmith.cli.io.Terminal;
import io.crcsmith.cli.models.AnyWidthCrc;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.processor.spec.ModelConversions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Implements {@code source}, which writes a CRC and its layout as C or Java source. */
@Command(
    name = "source",
    description = "Writes a CRC and its layout as C files, or as a Java class that needs no jar.")
public final class SourceCommand implements Callable<Integer> {
  /** A generated file is far shorter than this, so no more is read to recognise one. */
  private static final int MAX_GENERATED_BYTES = 1 << 20;

  /** The languages that can be written. */
  enum Language {
    C,
    JAVA
  }

  private final Terminal terminal;

  @Option(names = "--language", paramLabel = "LANGUAGE", description = "c (the default) or java.")
  private Language language = Language.C;

  @Option(
      names = {"-m", "--model"},
      paramLabel = "MODEL",
      required = true,
      description = "A catalogue name or a RevEng line, of up to 64 bits.")
  private String modelText = "";

  @Option(
      names = "--frame",
      paramLabel = "LAYOUT",
      description = "Where a frame keeps its CRC, such as \"header=2 byteOrder=BIG_ENDIAN\".")
  private String frame = "";

  @Option(
      names = "--strategy",
      paramLabel = "STRATEGY",
      description = "${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}). AUTO is for Java only.")
  private Strategy strategy = Strategy.BYTE_TABLE;

  @Option(
      names = "--name",
      paramLabel = "N",
      required = true,
      description =
          "In C, names the files, N.h and N.c, and starts each function's name. In Java, the class"
              + " with its package, such as com.acme.DeviceCrc.")
  private String name = "";

  @Option(
      names = "--method",
      paramLabel = "SIGNATURE",
      description =
          "In Java, a method of the class, as an interface would declare it. May be repeated; the"
              + " class then has no others.")
  private List<String> methods = new ArrayList<>();

  @Option(names = "--package-private", description = "In Java, leaves public off the class.")
  private boolean packagePrivate;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The folder for the files; in Java, the root of the packages.")
  private String folder = "";

  /** Takes the streams to use. */
  public SourceCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    CrcModel model = AnyWidthCrc.parse(modelText, terminal);
    if (language == Language.C && (packagePrivate || !methods.isEmpty())) {
      throw new IllegalArgumentException(
          "--method and --package-private are for Java; add --language java");
    }
    if (model.width() > Long.SIZE && methods.isEmpty()) {
      throw new IllegalArgumentException(
          language == Language.C
              ? "C has no integer of " + model.width() + " bits; give a model of up to 64"
              : "a Checksum returns long, which cannot hold "
                  + model.width()
                  + " bits; give a model of up to 64, or a --method that returns BigInteger");
    }
    FrameGeometry geometry =
        new FrameGeometry(LayoutAttributes.parse(frame), ModelConversions.parameters(model));
    Path directory = Path.of(folder);
    if (language == Language.JAVA) {
      JavaSourceFile file = new JavaSourceFile(name);
      Path path = file.pathIn(directory);
      String source = file.source(geometry, strategy, methods, packagePrivate, terminal::warn);
      write(path, JavaSourceFile.replacing(replaceable(path, file.signature()), source));
    } else {
      CSourceFiles files = new CSourceFiles(geometry, strategy, name);
      Path source = directory.resolve(name + ".c");
      Path header = directory.resolve(name + ".h");
      replaceable(source, files.signature());
      replaceable(header, files.signature());
      write(source, files.source());
      write(header, files.header());
    }
    return Terminal.OK;
  }

  /** Writes a byte for each character, so that a kept comment stays as it was in any encoding. */
  private static void write(Path file, String text) {
    Path parent = Objects.requireNonNull(file.toAbsolutePath().getParent());
    try {
      Files.createDirectories(parent);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "cannot make the folder "
              + Terminal.describe(parent.toString(), e)
              + "; give another with -o",
          e);
    }
    OutputFile.replace(file, text.getBytes(ISO_8859_1), false);
  }

  /**
   * Returns the text of a file, which is empty if there is none. Throws if the file lacks our
   * signature.
   */
  private static String replaceable(Path file, Pattern signature) {
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return "";
    }
    try {
      String text =
          Files.isRegularFile(file) && Files.size(file) <= MAX_GENERATED_BYTES
              ? Files.readString(file, ISO_8859_1)
              : "";
      if (signature.matcher(text).find()) {
        return text;
      }
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "cannot read " + Terminal.describe(file.toString(), e) + ", so nothing was written", e);
    }
    throw new IllegalArgumentException(
        file
            + " exists, and source did not write it, so nothing was written; move it away, or give"
            + " another --name or -o");
  }
}
