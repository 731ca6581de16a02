package io.crcsmith.cli.identify;

import io.crcsmith.bits.ArgumentChecks;
import io.crcsmith.cli.identify.evidence.Answer;
import io.crcsmith.cli.identify.evidence.Ranking;
import io.crcsmith.cli.identify.framing.FramedInput;
import io.crcsmith.cli.identify.location.FieldLocator;
import io.crcsmith.cli.identify.print.AnswerPrinter;
import io.crcsmith.cli.identify.print.NoMatchReport;
import io.crcsmith.cli.io.Terminal;
import io.crcsmith.cli.io.TextFile;
import io.crcsmith.cli.read.ByteSyntax;
import io.crcsmith.cli.read.Frame;
import io.crcsmith.cli.read.FrameSplit;
import io.crcsmith.cli.read.PastedCode;
import io.crcsmith.cli.read.Reading;
import io.crcsmith.cli.read.Readings;
import java.util.ArrayList;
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
    boolean isCode = syntax == null && PastedCode.isCode(lines);
    List<Reading> readings;
    try {
      readings =
          Readings.of(
              isCode ? PastedCode.possibleFrames(lines) : lines,
              syntax,
              split,
              skippedColumns,
              note -> terminal.warn(file + ", " + note));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
    return identify(readings, isCode);
  }

  private int identify(List<Reading> readings, boolean isCode) {
    HypothesisSearch search = new HypothesisSearch(header, trailer, HypothesisSearch.BUDGET);
    Ranking ranking =
        search.run(
            readings.stream().map(reading -> FramedInput.of(reading, split == null)).toList());
    Optional<Answer> leader = ranking.best().stream().findFirst();
    if (isCode && leader.isEmpty()) {
      // What looked like frames was the code's constants and strings.
      throw new IllegalArgumentException(
          file + ": this is source code, and no test frame was found in it. " + PastedCode.ADVICE);
    }
    FramedInput framed =
        leader.map(Answer::framed).orElseGet(() -> FramedInput.of(readings.get(0), false));
    terminal.warn(
        file
            + ": "
            + framed.source().whole().summary()
            + " (--input, --split and --skip-columns override this)");
    FollowUp followUp = new FollowUp(header, trailer);
    AnswerPrinter printer = new AnswerPrinter(terminal.out());
    List<Answer> kinds = followUp.byKind(framed, ranking.beyondChance());
    if (!kinds.isEmpty()) {
      printer.printKinds(kinds, framed.whole().distinct().size());
      return Terminal.OK;
    }
    if (leader.stream().allMatch(Answer::hasSystematicMisfits)) {
      warnAboutBounds(search, framed.sample().distinct());
    }
    Optional<Ranking> inHeader = followUp.headerChecksum(framed, leader);
    if (leader.isPresent()) {
      Optional<Answer> second =
          inHeader.isPresent()
              ? Optional.empty()
              : ranking.beyondChance().flatMap(followUp::secondChecksum);
      second.ifPresent(ranking::dropRivalsLike);
      printer.print(ranking, second);
      inHeader.ifPresent(found -> printer.printHeaderChecksum(found.best().get(0)));
    } else if (inHeader.isPresent()) {
      printer.print(inHeader.get(), Optional.empty());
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

  /** Names each bound that may have kept the search from an answer. */
  private void warnAboutBounds(HypothesisSearch search, List<Frame> frames) {
    int shortest = frames.stream().mapToInt(Frame::length).min().orElseThrow();
    List<String> bounds = new ArrayList<>();
    if (header == null && shortest > FieldLocator.MAX_HEADER + 2) {
      bounds.add("no header longer than " + FieldLocator.MAX_HEADER + " bytes was tried");
    }
    if (trailer == null && shortest > 2 * FieldLocator.MAX_TRAILER) {
      bounds.add("no trailer longer than " + FieldLocator.MAX_TRAILER + " bytes was tried");
    }
    if (search.reachedLimit()) {
      bounds.add(
          "the search reached its bound of "
              + search.budget()
              + " steps before the rarest layouts");
    }
    if (!bounds.isEmpty() && frames.size() > 3) {
      terminal.warn(
          String.join(", and ", bounds)
              + "; if you know where the covered bytes start and end, give --header and --trailer");
    }
  }

  private static void requireCount(String option, @Nullable Integer given) {
    if (given != null) {
      ArgumentChecks.inRange(option, given, 0, Readings.MAX_FRAME_BYTES);
    }
  }
}
