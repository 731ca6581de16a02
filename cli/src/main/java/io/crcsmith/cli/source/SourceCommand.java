package io.crcsmith.cli.source;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.crcsmith.CrcModel;
import io.crcsmith.cli.io.OutputFile;
import io.crcsmith.cli.io.Terminal;
import io.crcsmith.cli.models.Engine;
import io.crcsmith.convert.Values;
import io.crcsmith.frame.Framing;
import io.crcsmith.frame.Geometry;
import io.crcsmith.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code source} command. */
@Command(
    name = "source",
    description = "Writes a CRC and its layout as a C header and source file.")
public final class SourceCommand implements Callable<Integer> {
  /** The keywords of C99, and the headers that the files include. */
  private static final List<String> TAKEN =
      List.of(
          ("auto break case char const continue default do double else enum extern float for goto"
                  + " if inline int long register restrict return short signed sizeof static struct"
                  + " switch typedef union unsigned void volatile while _Bool _Complex _Imaginary"
                  + " stdbool stddef stdint")
              .split(" "));

  /** The strategies that C has. */
  enum Strategy {
    SHIFT_REGISTER,
    NIBBLE_TABLE,
    BYTE_TABLE,
    SLICING_TABLE
  }

  private final Terminal terminal;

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
      description = "${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  private Strategy strategy = Strategy.BYTE_TABLE;

  @Option(
      names = "--name",
      paramLabel = "N",
      required = true,
      description = "Names the files, N.h and N.c, and starts each function's name.")
  private String name = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The folder for the files.")
  private String folder = "";

  /** Takes the streams to use. */
  public SourceCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (!name.matches("[A-Za-z_][A-Za-z0-9_]{0,199}") || TAKEN.contains(name)) {
      throw new IllegalArgumentException(
          "--name is "
              + Text.quote(name)
              + "; give a C identifier of up to 200 ASCII letters, digits and _ that is no keyword"
              + " or standard header, such as sensor_crc");
    }
    CrcModel model = Engine.parse(modelText, terminal);
    if (model.width() > Long.SIZE) {
      throw new IllegalArgumentException(
          "C has no integer of " + model.width() + " bits; give a model of up to 64");
    }
    Unit unit =
        new Unit(new Geometry(Framing.parse(frame), Values.parameters(model)), strategy, name);
    Path directory = Path.of(folder);
    try {
      Files.createDirectories(directory);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "cannot make the folder " + Terminal.describe(folder, e) + "; give another with -o", e);
    }
    OutputFile.replace(directory.resolve(name + ".c"), unit.source().getBytes(US_ASCII), false);
    OutputFile.replace(directory.resolve(name + ".h"), unit.header().getBytes(US_ASCII), false);
    return Terminal.OK;
  }
}
