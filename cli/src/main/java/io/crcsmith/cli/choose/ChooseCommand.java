package io.crcsmith.cli.choose;

import io.crcsmith.CrcModel;
import io.crcsmith.bits.ArgumentChecks;
import io.crcsmith.bits.Bits;
import io.crcsmith.cli.io.Progress;
import io.crcsmith.cli.io.Terminal;
import io.crcsmith.cli.models.SpecText;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.math.Polynomial;
import io.crcsmith.processor.proof.LengthErrors;
import io.crcsmith.processor.spec.ModelConversions;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Implements {@code choose}, which finds the narrowest generator that detects the given errors. */
@Command(
    name = "choose",
    description = "Finds the narrowest generator that keeps a promise about errors.")
public final class ChooseCommand implements Callable<Integer> {
  private static final long MAX_BITS = 1L << 60;
  private static final int MAX_ERRORS = 64;

  private final Terminal terminal;

  @Option(
      names = "--message-bits",
      paramLabel = "N",
      description = "The longest message, without its CRC.")
  private @Nullable Long messageBits;

  @Option(names = "--message-bytes", paramLabel = "N", description = "The same in bytes.")
  private @Nullable Long messageBytes;

  @Option(
      names = "--bit-errors",
      paramLabel = "K",
      required = true,
      description = "Every error of up to K bits must be caught.")
  private int bitErrors;

  @Option(names = "--width", paramLabel = "W", description = "Only generators of this width.")
  private @Nullable Integer width;

  @Option(
      names = "--burst-bits",
      paramLabel = "B",
      description = "Every burst of up to B bits too.")
  private int burstBits;

  @Option(names = "--odd-errors", description = "Every error of an odd number of bits too.")
  private boolean oddErrors;

  /** Takes the streams to use. */
  public ChooseCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    DetectionGoal goal = goal();
    Optional<GeneratorSearch.Choice> choice;
    Optional<CrcModel> catalogued;
    boolean compiles;
    try (Progress progress = new Progress(0, terminal)) {
      GeneratorSearch chooser = new GeneratorSearch(goal, progress);
      choice = width == null ? chooser.narrowest() : chooser.ofWidth(width);
      catalogued =
          chooser.catalogued(
              choice.map(found -> found.generator().degree()).orElse(1), CrcModel.MAX_WIDTH);
      compiles = choice.filter(found -> goal.compilesWith(found.generator())).isPresent();
    }
    if (choice.isEmpty() || !(compiles || choice.get().isBch())) {
      terminal.warn(
          ((width != null && width <= GeneratorSearch.EXHAUSTIVE_WIDTH)
                      || !goal.mayFit(width == null ? CrcModel.MAX_WIDTH : width)
                  ? "no generator of "
                      + (width == null ? "up to 128" : width)
                      + " bits keeps that promise"
                  : "no generator of "
                      + (width == null ? "up to 128" : width)
                      + " bits was proved to keep that promise within the bound of "
                      + GeneratorSearch.STEPS_PER_WIDTH
                      + " steps, though one may exist")
              + "; ask for less"
              + (width == null ? "" : ", or leave out --width")
              + catalogued
                  .map(model -> ". " + model.name().orElseThrow() + " keeps it")
                  .orElse(""));
      return Terminal.NO_MATCH;
    }
    print(goal, choice.get(), compiles, catalogued);
    return Terminal.OK;
  }

  private void print(
      DetectionGoal goal,
      GeneratorSearch.Choice choice,
      boolean compiles,
      Optional<CrcModel> catalogued) {
    int bits = choice.generator().degree();
    CrcModel model = withLengthSensitiveConstants(choice.generator());
    PrintWriter out = terminal.out();
    out.println(model);
    out.println();
    out.println(
        "@CrcSpec("
            + (bits > Long.SIZE
                ? "model = \"" + ModelConversions.parameters(model) + '"'
                : String.join(", ", SpecText.attributes(model)))
            + ")");
    out.println(goal.annotation(compiles));
    out.println("interface ChosenCrc " + SpecText.body(model));
    out.println();
    out.println("This is " + choice.origin() + ".");
    List<String> missed =
        LengthErrors.missed(
            new FrameGeometry(LayoutAttributes.PLAIN, ModelConversions.parameters(model)));
    out.println(
        missed.isEmpty()
            ? "Keep its init and xorOut: they are what notices zero bytes added at either end."
            : "Check the length by other means, since it misses "
                + String.join("; ", missed)
                + ".");
    if (!compiles) {
      out.println(
          "The BCH bound proves "
              + goal.bitErrors()
              + " bit errors at "
              + goal.messageBits()
              + " bits. The compiler's search cannot, so @Detects leaves that out.");
    }
    if (width == null) {
      out.println(
          bits <= GeneratorSearch.EXHAUSTIVE_WIDTH + 1 || !goal.mayFit(bits - 1)
              ? "No narrower generator keeps the promise."
              : "A narrower one may exist: above "
                  + GeneratorSearch.EXHAUSTIVE_WIDTH
                  + " bits the search is bounded, at "
                  + GeneratorSearch.STEPS_PER_WIDTH
                  + " steps for each width.");
    }
    out.println(
        catalogued
            .map(
                known ->
                    "The nearest catalogue model that also keeps it is "
                        + known.name().orElseThrow()
                        + ".")
            .orElse("No catalogue model is proved to keep it."));
  }

  /**
   * Returns a model whose init and xorOut notice added zero bytes. An init of 0 misses leading
   * zeros, and an xorOut of 0 trailing ones. All ones is the custom for both, but can share a
   * factor with the generator, as 1 cannot.
   */
  private static CrcModel withLengthSensitiveConstants(Polynomial generator) {
    int bits = generator.degree();
    LayoutAttributes inOrder = LayoutAttributes.parse("shift=" + (-bits & 7));
    return Stream.of(Bits.ones(bits), BigInteger.ONE)
        .map(value -> CrcModel.of(bits, generator.toBigInteger(), value, false, false, value))
        .min(
            Comparator.comparingInt(
                model ->
                    LengthErrors.missed(
                            new FrameGeometry(inOrder, ModelConversions.parameters(model)))
                        .size()))
        .orElseThrow();
  }

  private DetectionGoal goal() {
    if ((messageBits == null) == (messageBytes == null)) {
      throw new IllegalArgumentException(
          "give the longest message once: as --message-bits or as --message-bytes");
    }
    long bits =
        messageBits != null
            ? ArgumentChecks.inRange("--message-bits", messageBits, 1, MAX_BITS)
            : 8
                * ArgumentChecks.inRange(
                    "--message-bytes", Objects.requireNonNull(messageBytes), 1, MAX_BITS / 8);
    ArgumentChecks.inRange("--bit-errors", bitErrors, 1, MAX_ERRORS);
    ArgumentChecks.inRange("--burst-bits", burstBits, 0, CrcModel.MAX_WIDTH);
    ArgumentChecks.inRange("--width", width == null ? 1 : width, 1, CrcModel.MAX_WIDTH);
    return new DetectionGoal(bits, bitErrors, burstBits, oddErrors);
  }
}
