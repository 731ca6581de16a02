package io.crcsmith.cli.sum;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crcsmith.CrcModel;
import io.crcsmith.bits.ArgumentChecks;
import io.crcsmith.bits.Bits;
import io.crcsmith.cli.io.Terminal;
import io.crcsmith.cli.models.AnyWidthCrc;
import io.crcsmith.cli.read.ByteSyntax;
import io.crcsmith.cli.read.MessageParser;
import io.crcsmith.model.ReferenceCrc;
import io.crcsmith.processor.spec.ModelConversions;
import io.crcsmith.text.UserText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Implements {@code sum}, which prints or checks the CRCs of files and messages. */
@Command(
    name = "sum",
    description = "Prints or checks CRCs, by default in the format of sha256sum.")
public final class SumCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = {"-m", "--model"},
      paramLabel = "MODEL",
      description = "A catalogue name or a RevEng line. SFV, cksum and BSD lists imply theirs.")
  private @Nullable String modelText;

  @Option(
      names = {"-c", "--check"},
      description = "Reads sums from the FILEs, in any format, and checks them.")
  private boolean check;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "plain (the default), sfv, bsd, base64 or cksum.")
  private @Nullable ListFormat format;

  @Option(
      names = "--hex",
      paramLabel = "BYTES",
      description = "Sums these bytes, such as \"01 03\", [1, -16] or b'\\x01A'.")
  private @Nullable String hex;

  @Option(
      names = "--input",
      paramLabel = "FORM",
      description = "How the bytes of --hex are written: ${COMPLETION-CANDIDATES}.")
  private @Nullable ByteSyntax syntax;

  @Option(
      names = "--text",
      paramLabel = "TEXT",
      description = "Sums this text in UTF-8, with no line end.")
  private @Nullable String text;

  @Option(
      names = "--bits",
      paramLabel = "BITS",
      description = "Sums these 0s and 1s, in the order that the register takes them.")
  private @Nullable String bits;

  @Option(
      names = "--word-bytes",
      paramLabel = "N",
      description =
          "Takes the data as little-endian words, each top byte first, as an STM32 does with 4.")
  private int wordBytes = 1;

  @Parameters(paramLabel = "FILE", description = "Files to read; none, or -, is standard input.")
  private List<String> files = new ArrayList<>();

  /** Takes the streams to use. */
  public SumCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /**
   * Returns the command for {@code sum -m MODEL FILE...} and nothing else. The parser of options
   * takes longer to start than most files take to sum, so this commonest form goes without it.
   */
  public static Optional<SumCommand> ofPlainArguments(Terminal terminal, String[] args) {
    if (args.length < 3
        || !args[0].equals("sum")
        || !(args[1].equals("-m") || args[1].equals("--model"))) {
      return Optional.empty();
    }
    for (int i = 2; i < args.length; i++) {
      if (args[i].startsWith("-") && args[i].length() > 1) {
        return Optional.empty();
      }
    }
    SumCommand command = new SumCommand(terminal);
    command.modelText = args[2];
    command.files = List.of(args).subList(3, args.length);
    return Optional.of(command);
  }

  @Override
  public Integer call() throws IOException {
    int kinds = (hex != null ? 1 : 0) + (text != null ? 1 : 0) + (bits != null ? 1 : 0);
    if (kinds + (check || !files.isEmpty() ? 1 : 0) > 1) {
      throw new IllegalArgumentException("give one kind of input: files, --hex, --text or --bits");
    }
    ArgumentChecks.inRange("--word-bytes", wordBytes, 1, Long.BYTES);
    if (syntax != null && hex == null) {
      throw new IllegalArgumentException(
          "--input is about the bytes of --hex; add that, or remove it");
    }
    Optional<CrcModel> given =
        modelText == null ? Optional.empty() : Optional.of(AnyWidthCrc.parse(modelText, terminal));
    FileCrcCalculator fileCrcs = new FileCrcCalculator(terminal, wordBytes, !check);
    List<String> names = files.isEmpty() ? List.of("-") : files;
    int status = Terminal.OK;
    if (check) {
      for (String list : names) {
        status =
            Math.max(
                status,
                new ListVerifier(
                        terminal,
                        list,
                        new ListParser(given, Optional.ofNullable(format)),
                        fileCrcs)
                    .run());
      }
      return status;
    }
    ListFormat form = format == null ? ListFormat.PLAIN : format;
    AnyWidthCrc calculator = new AnyWidthCrc(model(given, form));
    for (String name : names) {
      try {
        FileCrcCalculator.Result result =
            bits != null
                ? ofBits(bits, calculator.model(), form)
                : kinds > 0
                    ? fileCrcs.compute(inline(), calculator, form)
                    : fileCrcs.compute(name, calculator, form);
        terminal.out().println(form.write(calculator.model(), result.crc(), result.size(), name));
      } catch (IOException | IllegalArgumentException e) {
        terminal.warn(
            e instanceof IOException failed
                ? Terminal.describe(name, failed)
                : String.valueOf(e.getMessage()));
        status = Terminal.BAD_INPUT;
      }
    }
    return status;
  }

  private CrcModel model(Optional<CrcModel> given, ListFormat form) {
    Optional<CrcModel> usual = form.usualModel();
    if (given.isEmpty() && usual.isEmpty()) {
      throw new IllegalArgumentException(
          "sum needs --model, as in -m CRC-32; list shows the names");
    }
    CrcModel model = given.isPresent() ? given.get() : usual.get();
    if (usual.isPresent() && !usual.get().equals(model)) {
      terminal.report(
          Diagnostic.Kind.WARNING,
          "other tools take this format for "
              + usual.get().name().orElseThrow()
              + "; check it with the same -m");
    } else if (form != ListFormat.CKSUM && model.name().orElse("").equals(ListFormat.POSIX)) {
      terminal.report(
          Diagnostic.Kind.WARNING,
          "this is not what cksum prints, whose CRC also covers the length; for that, use --format"
              + " cksum");
    }
    return model;
  }

  private FileCrcCalculator.Result ofBits(String written, CrcModel model, ListFormat form) {
    String digits = written.replaceAll("[\\s_]", "");
    if (!digits.matches("[01]*")) {
      throw new IllegalArgumentException(
          "--bits takes only 0 and 1, not " + UserText.quote(written));
    }
    if (form == ListFormat.CKSUM || wordBytes > 1) {
      throw new IllegalArgumentException(
          "--format cksum and --word-bytes need bytes; use --hex in place of --bits");
    }
    byte[] packed = new byte[Bits.bytesFor(digits.length())];
    for (int i = 0; i < digits.length(); i++) {
      packed[i / 8] |= (byte) ((digits.charAt(i) - '0') << (model.refIn() ? i % 8 : 7 - i % 8));
    }
    return new FileCrcCalculator.Result(
        ReferenceCrc.compute(ModelConversions.parameters(model), packed, 0, digits.length()),
        packed.length);
  }

  private byte[] inline() {
    String written = hex != null ? hex : Objects.requireNonNull(text);
    if (written.indexOf('\ufffd') >= 0) {
      throw new IllegalArgumentException(
          "the locale lost some characters of the argument; use a UTF-8 locale, or hex digits in"
              + " --hex");
    }
    return hex != null
        ? MessageParser.read(written, syntax, terminal::warn)
        : written.getBytes(UTF_8);
  }
}
