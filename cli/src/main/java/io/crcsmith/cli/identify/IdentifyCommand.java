package io.crcsmith.cli.identify;

import io.crcsmith.cli.io.Terminal;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code identify} command. */
@Command(
    name = "identify",
    description = "Finds the CRC that some frames end in, and prints it as a @CrcSpec.")
public final class IdentifyCommand implements Callable<Integer> {
  private static final int SKIPPED_BYTES = 4;

  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      description = "Frames in hex, one on each line; - is standard input.")
  private String file = "";

  @Option(
      names = "--header",
      paramLabel = "N",
      description = "The bytes before what the CRC covers (default: try 0 to 4).")
  private @Nullable Integer header;

  @Option(
      names = "--trailer",
      paramLabel = "N",
      description = "The bytes after the CRC (default: try 0 to 4).")
  private @Nullable Integer trailer;

  /** Takes the streams to use. */
  public IdentifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<Margins> margins =
        choices("--header", header)
            .flatMap(
                before -> choices("--trailer", trailer).map(after -> new Margins(before, after)))
            .sorted(Comparator.comparingInt(each -> each.header() + each.trailer()))
            .toList();
    List<Frame> frames = FrameReader.read(terminal, file);
    List<Match> matches = CatalogueSearch.find(frames, margins);
    Recovery recovery = new Recovery(frames);
    if (matches.isEmpty()) {
      matches = recovery.find(margins);
    }
    recovery.boundReached().ifPresent(terminal::warn);
    if (matches.isEmpty()) {
      terminal.warn(
          "no CRC fits all "
              + frames.size()
              + " frames. "
              + advice(frames, margins.get(0), recovery));
      return Terminal.NO_MATCH;
    }
    new MatchPrinter(terminal.out(), frames).print(matches);
    return Terminal.OK;
  }

  private static String advice(List<Frame> frames, Margins margins, Recovery recovery) {
    return CatalogueSearch.nearMiss(frames, margins)
        .orElse(
            recovery.hasEnoughFrames()
                ? "Look for a damaged or escaped frame, a longer header or trailer (--header,"
                    + " --trailer), or a check that is no CRC."
                : "Only the catalogue was tried: an unknown CRC needs three frames of one length,"
                    + " or four in all, and eight are better.");
  }

  private static Stream<Integer> choices(String option, @Nullable Integer given) {
    if (given != null && (given < 0 || given > FrameReader.MAX_FRAME_BYTES)) {
      throw new IllegalArgumentException(
          option + " is " + given + "; it must be from 0 to " + FrameReader.MAX_FRAME_BYTES);
    }
    return given != null ? Stream.of(given) : IntStream.rangeClosed(0, SKIPPED_BYTES).boxed();
  }
}
