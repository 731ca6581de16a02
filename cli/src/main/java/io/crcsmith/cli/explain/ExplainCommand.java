package io.crcsmith.cli.explain;

import io.crcsmith.CrcModel;
import io.crcsmith.analysis.ErrorAnalysis;
import io.crcsmith.analysis.LengthLimit;
import io.crcsmith.cli.io.Terminal;
import io.crcsmith.cli.models.AnyWidthCrc;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.math.Notation;
import io.crcsmith.math.Polynomial;
import io.crcsmith.model.CrcParameters;
import io.crcsmith.processor.proof.FrameProof;
import io.crcsmith.processor.spec.ModelConversions;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Implements {@code explain}, which describes a model or a generator. */
@Command(
    name = "explain",
    description = "Shows a CRC's parameters, mathematics, guarantees and circuit.")
public final class ExplainCommand implements Callable<Integer> {
  private static final Pattern POLYNOMIAL =
      Pattern.compile("(?s)\\s*([0-9\\[({].*|[^=]*[+^].*|[a-zA-Z])");

  private final Terminal terminal;

  @Parameters(
      paramLabel = "MODEL|POLYNOMIAL",
      description = "A name, a RevEng line, or a polynomial such as x^3+x+1, 1011 or [3 1 0].")
  private List<String> subjects = new ArrayList<>();

  @Option(
      names = "--chart",
      paramLabel = "FILE",
      description =
          "Draws the Hamming distance of each against the message's length, as SVG; - prints only"
              + " that.")
  private @Nullable String chart;

  @Option(
      names = "--width",
      description = "Reads the polynomial as hex of this width, without its implicit term.")
  private @Nullable Integer width;

  @Option(
      names = "--notation",
      description = "With --width: normal (the default), reversed or koopman.")
  private @Nullable Notation notation;

  @Option(
      names = "--svg",
      arity = "0..1",
      paramLabel = "FILE",
      fallbackValue = "-",
      description = "Writes the circuit as a picture; without FILE, prints only that.")
  private @Nullable String svg;

  @Option(
      names = "--search-limit",
      paramLabel = "STEPS",
      description = "The bound on the search for each distance (default: ${DEFAULT-VALUE}).")
  private long searchLimit = 1L << 26;

  @Option(
      names = "--frame",
      paramLabel = "LAYOUT",
      description =
          "Gives the guarantees for this layout, such as \"suffix=6b byteOrder=BIG_ENDIAN\".")
  private @Nullable String frame;

  /** Takes the streams to use. */
  public ExplainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    // In "explain --svg MODBUS" the option has taken the model for its file.
    List<String> texts = subjects.isEmpty() && svg != null ? List.of(svg) : subjects;
    String picture = subjects.isEmpty() ? "-" : svg;
    if (texts.isEmpty() || texts.contains("-")) {
      throw new IllegalArgumentException(
          "explain needs a model or a polynomial, such as CRC-16/MODBUS or x^3+x+1");
    }
    if (chart != null && frame != null) {
      throw new IllegalArgumentException(
          "--chart is about the generators alone; remove it or --frame");
    }
    if (notation != null && width == null) {
      throw new IllegalArgumentException("--notation needs --width");
    }
    if (texts.size() > (picture != null ? 1 : DistanceChart.COLOURS.size())) {
      throw new IllegalArgumentException(
          "--svg draws one circuit, and explain takes at most "
              + DistanceChart.COLOURS.size()
              + " models; give fewer, or put one that has spaces in quotes");
    }
    List<DistanceChart.Curve> curves = new ArrayList<>();
    PrintWriter out = "-".equals(chart) ? new PrintWriter(Writer.nullWriter()) : terminal.out();
    for (String text : texts) {
      out.print(curves.isEmpty() ? "" : System.lineSeparator());
      explain(text, picture, out).ifPresent(curves::add);
    }
    if (chart != null && !curves.isEmpty()) {
      write(chart, DistanceChart.draw(curves));
    }
    return Terminal.OK;
  }

  private Optional<DistanceChart.Curve> explain(
      String text, @Nullable String picture, PrintWriter out) {
    Optional<CrcModel> model =
        width != null || POLYNOMIAL.matcher(text).matches()
            ? Optional.empty()
            : Optional.of(AnyWidthCrc.parse(text, terminal));
    Polynomial generator = model.isPresent() ? model.get().generator() : polynomial(text);
    ErrorAnalysis analysis = ErrorAnalysis.of(generator).withSearchLimit(searchLimit);
    // A bare polynomial has no bit order, so its frame is its codeword, at the top of whole bytes.
    FrameGeometry geometry =
        new FrameGeometry(
            LayoutAttributes.parse(
                frame != null
                    ? frame
                    : model.isPresent() ? "" : "shift=" + (-generator.degree() & 7)),
            model
                .map(ModelConversions::parameters)
                .orElseGet(
                    () ->
                        new CrcParameters(
                            generator.degree(),
                            generator.toBigInteger(),
                            BigInteger.ZERO,
                            false,
                            false,
                            BigInteger.ZERO)));
    if (picture != null) {
      write(picture, CircuitSvg.draw(generator));
      if (picture.equals("-")) {
        return Optional.empty();
      }
    }
    ExplanationPrinter facts = new ExplanationPrinter(out);
    model.ifPresent(facts::model);
    facts.generator(generator);
    out.flush();
    List<LengthLimit> profile = ExplanationPrinter.profileOf(analysis, generator);
    FrameProof proof = new FrameProof(geometry, searchLimit);
    if (proof.whyUnprovable().isPresent()) {
      out.printf("%nNothing is guaranteed, since %s.%n", proof.whyUnprovable().get());
    } else {
      facts.guarantees(analysis, proof);
      facts.profile(profile, geometry);
    }
    if (model.isPresent()) {
      facts.lengthErrors(geometry);
    }
    out.printf(
        "%nShift register (the message enters first bit first, then %s zeros)%n%n",
        generator.degree());
    CircuitText.draw(generator).forEach(out::println);
    String name =
        model
            .flatMap(CrcModel::name)
            .orElse(Notation.NORMAL.format(generator) + ", width " + generator.degree());
    return Optional.of(
        new DistanceChart.Curve(name, profile, analysis.detectsSingleBits() ? 2 : 1));
  }

  private void write(String file, String picture) {
    try {
      if (file.equals("-")) {
        terminal.out().print(picture);
      } else {
        Files.writeString(Path.of(file), picture);
      }
    } catch (IOException e) {
      throw new IllegalArgumentException(Terminal.describe(file, e), e);
    }
  }

  private Polynomial polynomial(String text) {
    if (width != null) {
      return Objects.requireNonNullElse(notation, Notation.NORMAL).parse(width, text);
    }
    Polynomial generator = Polynomial.parse(text);
    if (text.strip().toLowerCase(Locale.ROOT).startsWith("0x")) {
      terminal.warn(
          "read with its top term, this has degree "
              + generator.degree()
              + "; if the top term is left out, as is usual, add --width");
    }
    return generator;
  }
}
