package io.crcsmith.cli.explain;

import io.crcsmith.CrcModel;
import io.crcsmith.analysis.ErrorAnalysis;
import io.crcsmith.cli.io.Terminal;
import io.crcsmith.cli.models.Engine;
import io.crcsmith.convert.Values;
import io.crcsmith.frame.Framing;
import io.crcsmith.frame.Geometry;
import io.crcsmith.math.Notation;
import io.crcsmith.math.Polynomial;
import io.crcsmith.model.Rocksoft;
import io.crcsmith.proof.FrameProof;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code explain} command. */
@Command(
    name = "explain",
    description = "Shows a CRC's parameters, mathematics, guarantees and circuit.")
public final class ExplainCommand implements Callable<Integer> {
  private static final Pattern POLYNOMIAL =
      Pattern.compile("(?s)\\s*([0-9\\[({].*|[^=]*[+^].*|[a-zA-Z])");

  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "MODEL|POLYNOMIAL",
      description = "A name, a RevEng line, or a polynomial such as x^3+x+1, 1011 or [3 1 0].")
  private @Nullable String subject;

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
    String text = subject == null ? svg : subject;
    String picture = subject == null ? "-" : svg;
    if (text == null || text.equals("-")) {
      throw new IllegalArgumentException(
          "explain needs a model or a polynomial, such as CRC-16/MODBUS or x^3+x+1");
    }
    if (notation != null && width == null) {
      throw new IllegalArgumentException("--notation needs --width");
    }
    Optional<CrcModel> model =
        width != null || POLYNOMIAL.matcher(text).matches()
            ? Optional.empty()
            : Optional.of(Engine.parse(text, terminal));
    Polynomial generator = model.isPresent() ? model.get().generator() : polynomial(text);
    ErrorAnalysis analysis = ErrorAnalysis.of(generator).withSearchLimit(searchLimit);
    // A bare polynomial has no bit order, so its frame is its codeword, at the top of whole bytes.
    Geometry geometry =
        new Geometry(
            Framing.parse(
                frame != null
                    ? frame
                    : model.isPresent() ? "" : "shift=" + (-generator.degree() & 7)),
            model
                .map(Values::parameters)
                .orElseGet(
                    () ->
                        new Rocksoft(
                            generator.degree(),
                            generator.toBigInteger(),
                            BigInteger.ZERO,
                            false,
                            false,
                            BigInteger.ZERO)));
    if ("-".equals(picture)) {
      terminal.out().print(CircuitSvg.draw(generator));
      return Terminal.OK;
    }
    if (picture != null) {
      try {
        Files.writeString(Path.of(picture), CircuitSvg.draw(generator));
      } catch (IOException e) {
        throw new IllegalArgumentException(Terminal.describe(picture, e), e);
      }
    }
    Facts facts = new Facts(terminal.out());
    model.ifPresent(facts::model);
    facts.generator(generator);
    FrameProof proof = new FrameProof(geometry, searchLimit);
    if (proof.obstacle().isPresent()) {
      terminal.out().printf("%nNothing is guaranteed, since %s.%n", proof.obstacle().get());
    } else {
      facts.guarantees(analysis, proof);
      facts.profile(analysis, generator, geometry);
    }
    terminal
        .out()
        .printf(
            "%nShift register (the message enters first bit first, then %d zeros)%n%n",
            generator.degree());
    CircuitText.draw(generator).forEach(terminal.out()::println);
    return Terminal.OK;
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
