package io.crcsmith.cli.identify;

import io.crcsmith.bits.Ranges;
import io.crcsmith.cli.identify.evidence.Answer;
import io.crcsmith.cli.identify.evidence.Ranking;
import io.crcsmith.cli.identify.layout.Sites;
import io.crcsmith.cli.identify.print.AnswerPrinter;
import io.crcsmith.cli.io.Terminal;
import io.crcsmith.cli.io.TextFile;
import io.crcsmith.cli.read.Reading;
import io.crcsmith.cli.read.Readings;
import io.crcsmith.cli.read.Split;
import io.crcsmith.cli.read.Syntax;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The {@code identify} command. The input is <b>read</b> in each way that it allows; each reading
 * has its <b>layouts</b>; at each, the families of <b>models</b> offer what fits; the
 * <b>evidence</b> ranks it all; and the best is <b>printed</b>.
 */
@Command(
    name = "identify",
    description = "Finds the check in some frames, and prints a CRC as a @CrcSpec and @CrcFrame.")
public final class IdentifyCommand implements Callable<Integer> {
  private static final int MAX_MEBIBYTES = 4;

  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      description = "Frames as they were captured, or a look-up table; - is standard input.")
  private String file = "";

  @Option(
      names = "--header",
      paramLabel = "N",
      description =
          "The bytes before what the check covers (default: try 0 to " + Sites.MOST_HEADER + ").")
  private @Nullable Integer header;

  @Option(
      names = "--trailer",
      paramLabel = "N",
      description =
          "The bytes at the end that it does not cover (default: try 0 to "
              + Sites.MOST_TRAILER
              + ").")
  private @Nullable Integer trailer;

  @Option(
      names = "--input",
      paramLabel = "FORM",
      description = "How the bytes are written: ${COMPLETION-CANDIDATES} (default: try each).")
  private @Nullable Syntax syntax;

  @Option(
      names = "--split",
      paramLabel = "UNIT",
      description =
          "What makes a frame: a line, a group on a line, or a paragraph (default: try each).")
  private @Nullable Split split;

  @Option(
      names = "--skip-columns",
      paramLabel = "N",
      description = "Leaves out the first N words or cells of each line.")
  private int skippedColumns;

  /** Takes the streams to use. */
  public IdentifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    requireCount("--header", header);
    requireCount("--trailer", trailer);
    requireCount("--skip-columns", skippedColumns);
    List<String> lines = TextFile.lines(terminal, file, MAX_MEBIBYTES);
    Optional<List<String>> table =
        syntax == null && split == null ? LookupTable.read(lines) : Optional.empty();
    if (table.isPresent()) {
      terminal.warn(file + ": read as a look-up table; to read it as frames, add --input");
      table.get().forEach(terminal.out()::println);
      return Terminal.OK;
    }
    List<Reading> readings;
    try {
      readings =
          Readings.of(
              lines, syntax, split, skippedColumns, note -> terminal.warn(file + ", " + note));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
    Search search = new Search(header, trailer);
    Ranking ranking = search.run(readings);
    Optional<Answer> leader =
        ranking.best().stream()
            .findFirst()
            .filter(answer -> 2 * answer.misfits().size() < answer.reading().distinct().size());
    Reading reading = leader.map(Answer::reading).orElse(readings.get(0));
    terminal.warn(
        file + ": " + reading.summary() + " (--input, --split and --skip-columns override this)");
    if (search.reachedBound()) {
      terminal.warn(
          "the search stopped at its bound of "
              + Search.WORK_LIMIT
              + " steps, before the rarest layouts; shorter frames, or --header and --trailer, take"
              + " fewer");
    }
    if (search.hasPassedOver() && !ranking.isEstablished()) {
      terminal.warn(
          "the frames are so alike that some widths, with too many generators to list, were passed"
              + " over; add frames that differ in more bytes");
    }
    if (leader.isEmpty()) {
      terminal.warn(
          "no CRC fits most of the "
              + reading.distinct().size()
              + " frames, nor does a known sum. "
              + (reading.distinct().size() < 4
                  ? "An unknown CRC needs three frames of one length, or four in all, and twelve"
                      + " are better."
                  : "Look for escaped bytes, a longer header or trailer (--header, --trailer), or"
                      + " frames of several kinds."));
      return Terminal.NO_MATCH;
    }
    new AnswerPrinter(terminal.out()).print(ranking);
    return Terminal.OK;
  }

  private static void requireCount(String option, @Nullable Integer given) {
    if (given != null) {
      Ranges.inRange(option, given, 0, Readings.MAX_FRAME_BYTES);
    }
  }
}
