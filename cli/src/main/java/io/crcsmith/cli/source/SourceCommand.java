package io.crcsmith.cli.source;

import io.crcsmith.CrcModel;
import io.crcsmith.Strategy;
import io.crcsmith.cli.io.Terminal;
import io.crcsmith.cli.models.AnyWidthCrc;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.processor.spec.ModelConversions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import javax.tools.Diagnostic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Implements {@code source}, which writes a CRC and its layout as C or Java source. */
@Command(
    name = "source",
    description = "Writes a CRC and its layout as C files, or as a Java class that needs no jar.")
public final class SourceCommand implements Callable<Integer> {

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
    try {
      return write();
    } catch (IllegalArgumentException e) {
      terminal.report(Diagnostic.Kind.ERROR, String.valueOf(e.getMessage()));
      return Terminal.BAD_INPUT;
    }
  }

  private int write() {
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
      Optional<String> source =
          file.source(geometry, strategy, methods, packagePrivate, terminal::report);
      if (source.isEmpty()) {
        return Terminal.BAD_INPUT;
      }
      new GeneratedFile(file.pathIn(directory), file.opening()).write(source.get());
    } else {
      CSourceFiles files = new CSourceFiles(geometry, strategy, name);
      GeneratedFile source =
          new GeneratedFile(directory.resolve(name + ".c"), files.openingPattern());
      GeneratedFile header =
          new GeneratedFile(directory.resolve(name + ".h"), files.openingPattern());
      source.write(files.source());
      header.write(files.header());
    }
    return Terminal.OK;
  }
}
