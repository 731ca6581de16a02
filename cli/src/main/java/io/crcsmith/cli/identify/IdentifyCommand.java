package io.crcsmith.cli.identify;

import io.crcsmith.bits.ArgumentChecks;
import io.crcsmith.cli.identify.evidence.Answer;
import io.crcsmith.cli.identify.evidence.Ranking;
import io.crcsmith.cli.identify.framing.FramedInput;
import io.crcsmith.cli.identify.framing.PartRules;
import io.crcsmith.cli.identify.location.FieldLocator;
import io.crcsmith.cli.identify.print.AnswerPrinter;
import io.crcsmith.cli.identify.print.NoMatchReport;
import io.crcsmith.cli.io.Terminal;
import io.crcsmith.cli.io.TextFile;
import io.crcsmith.cli.read.ByteSyntax;
import io.crcsmith.cli.read.Frame;
import io.crcsmith.cli.read.FrameSplit;
import io.crcsmith.cli.read.Reading;
import io.crcsmith.cli.read.ReadingFinder;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Implements {@code identify}, which finds the checksum in captured frames. It reads the text in
 * each way that it allows, cuts or decodes the rows into frames, tries each location of the
 * checksum field with each family of checksums, ranks what fits by its evidence, and prints the
 * best.
 */
@Command(
    name = "identify",
    description = "Finds the check in some frames, and prints a CRC as a @CrcSpec and @CrcFrame.")
public final class IdentifyCommand implements Callable<Integer> {
  private static final int MAX_MEBIBYTES = 4;

  /** A header is short, so its checksum gets this share of a search's budget. */
  private static final int HEADER_SHARE = 100;

  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      description = "Frames as they were captured, or a look-up table; - is standard input.")
  private String file = "";

  @Option(
      names = "--header",
      paramLabel = "N",
      description =
          "The bytes before what the check covers (default: try 0 to "
              + FieldLocator.MAX_HEADER
              + ").")
  private @Nullable Integer header;

  @Option(
      names = "--trailer",
      paramLabel = "N",
      description =
          "The bytes at the end that it does not cover (default: try 0 to "
              + FieldLocator.MAX_TRAILER
              + ").")
  private @Nullable Integer trailer;

  @Option(
      names = "--input",
      paramLabel = "FORM",
      description = "How the bytes are written: ${COMPLETION-CANDIDATES} (default: try each).")
  private @Nullable ByteSyntax syntax;

  @Option(
      names = "--split",
      paramLabel = "UNIT",
      description =
          "What makes a frame: a line, a group on a line, or a paragraph (default: try each).")
  private @Nullable FrameSplit split;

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
        syntax == null && split == null ? PastedTable.read(lines) : Optional.empty();
    if (table.isPresent()) {
      terminal.warn(file + ": read as a look-up table; to read it as frames, add --input");
      table.get().forEach(terminal.out()::println);
      return Terminal.OK;
    }
    List<Reading> readings;
    try {
      readings =
          ReadingFinder.of(
              lines, syntax, split, skippedColumns, note -> terminal.warn(file + ", " + note));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
    return identify(readings);
  }

  private int identify(List<Reading> readings) {
    HypothesisSearch search = new HypothesisSearch(header, trailer, HypothesisSearch.BUDGET);
    Ranking ranking =
        search.run(
            readings.stream().map(reading -> FramedInput.of(reading, split == null)).toList());
    Optional<Answer> leader = ranking.best().stream().findFirst();
    FramedInput framed =
        leader.map(Answer::framed).orElseGet(() -> FramedInput.of(readings.get(0), false));
    terminal.warn(
        file
            + ": "
            + framed.source().whole().summary()
            + " (--input, --split and --skip-columns override this)");
    Optional<Ranking> inHeader = header == null ? headerCheck(framed, leader) : Optional.empty();
    if (search.reachedLimit()
        && framed.sample().distinct().size() > 3
        && leader.stream().allMatch(Answer::hasSystematicMisfits)) {
      terminal.warn(
          "there was no time for the rarest layouts; if you know where the covered bytes start and"
              + " end, give --header and --trailer");
    }
    AnswerPrinter printer = new AnswerPrinter(terminal.out());
    if (leader.isPresent()) {
      printer.print(ranking);
      inHeader.ifPresent(second -> printer.printSecond(second.best().get(0)));
    } else if (inHeader.isPresent()) {
      printer.print(inHeader.get());
    } else {
      NoMatchReport.of(
              framed.sample().distinct(),
              framed.whole().distinct().size(),
              search.skippedGenerators())
          .forEach(terminal::warn);
      return Terminal.NO_MATCH;
    }
    return Terminal.OK;
  }

  /**
   * Looks for a checksum of the first bytes alone, which must end before the leader's own begins.
   */
  private static Optional<Ranking> headerCheck(FramedInput framed, Optional<Answer> leader) {
    List<Frame> frames = framed.sample().distinct();
    int shortest = frames.stream().mapToInt(Frame::length).min().orElseThrow();
    int room =
        leader.map(answer -> answer.location().fields(shortest).nextSetBit(0)).orElse(shortest - 1);
    if (frames.size() < 3 || !framed.isBytes()) {
      return Optional.empty();
    }
    return Optional.of(
            new HypothesisSearch(null, null, HypothesisSearch.BUDGET / HEADER_SHARE)
                .run(PartRules.headers(room).stream().map(framed::withRule).toList()))
        .filter(Ranking::isEstablished);
  }

  private static void requireCount(String option, @Nullable Integer given) {
    if (given != null) {
      ArgumentChecks.inRange(option, given, 0, ReadingFinder.MAX_FRAME_BYTES);
    }
  }
}
