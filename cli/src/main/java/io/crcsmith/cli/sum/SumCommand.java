package io.crcsmith.cli.sum;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crcsmith.CrcModel;
import io.crcsmith.cli.io.Hex;
import io.crcsmith.cli.io.Terminal;
import io.crcsmith.cli.io.TextFile;
import io.crcsmith.cli.models.Engine;
import io.crcsmith.convert.Values;
import io.crcsmith.model.Definition;
import io.crcsmith.text.Text;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code sum} command. */
@Command(name = "sum", description = "Prints or checks CRCs, in the format of sha256sum.")
public final class SumCommand implements Callable<Integer> {
  private static final int LIST_LIMIT_MEBIBYTES = 64;

  private final Terminal terminal;

  @Option(
      names = {"-m", "--model"},
      required = true,
      paramLabel = "MODEL",
      description = "A catalogue name or a RevEng line.")
  private String modelText = "";

  @Option(
      names = {"-c", "--check"},
      description = "Reads sums from the FILEs, and checks them.")
  private boolean check;

  @Option(
      names = "--hex",
      paramLabel = "BYTES",
      description = "Sums these bytes, such as \"01 03\".")
  private @Nullable String hex;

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

  @Parameters(paramLabel = "FILE", description = "Files to read; none, or -, is standard input.")
  private List<String> files = new ArrayList<>();

  /** Takes the streams to use. */
  public SumCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    CrcModel model = Engine.parse(modelText, terminal);
    Engine engine = new Engine(model);
    if (Stream.of(hex != null, text != null, bits != null, check || !files.isEmpty())
            .filter(given -> given)
            .count()
        > 1) {
      throw new IllegalArgumentException("give one kind of input: files, --hex, --text or --bits");
    }
    Optional<BigInteger> inline = inline(model, engine);
    if (inline.isPresent()) {
      terminal.out().println(new SumLine(inline.get(), "-").format(model.width()));
      return Terminal.OK;
    }
    int status = Terminal.OK;
    for (String name : files.isEmpty() ? List.of("-") : files) {
      if (check) {
        status = Math.max(status, checkList(name, model, engine));
      } else {
        Optional<BigInteger> crc = sum(name, engine);
        crc.ifPresent(
            value -> terminal.out().println(new SumLine(value, name).format(model.width())));
        status = crc.isPresent() ? status : Terminal.BAD_INPUT;
      }
    }
    return status;
  }

  private Optional<BigInteger> inline(CrcModel model, Engine engine) {
    if (bits != null) {
      String digits = bits.replaceAll("[\\s_]", "");
      if (!digits.matches("[01]*")) {
        throw new IllegalArgumentException("--bits takes only 0 and 1, not " + Text.quote(bits));
      }
      byte[] packed = new byte[(digits.length() + 7) / 8];
      for (int i = 0; i < digits.length(); i++) {
        packed[i / 8] |= (byte) ((digits.charAt(i) - '0') << (model.refIn() ? i % 8 : 7 - i % 8));
      }
      return Optional.of(Definition.compute(Values.parameters(model), packed, 0, digits.length()));
    }
    if (text != null && text.indexOf('\ufffd') >= 0) {
      throw new IllegalArgumentException(
          "the locale lost some characters of --text; use a UTF-8 locale, or --hex");
    }
    byte[] bytes = hex != null ? Hex.parse(hex) : text != null ? text.getBytes(UTF_8) : null;
    return bytes == null ? Optional.empty() : Optional.of(engine.sum(bytes, 0, bytes.length));
  }

  /** Returns the CRC of a file, or says why there is none. */
  private Optional<BigInteger> sum(String name, Engine engine) {
    terminal.out().flush();
    try (InputStream file = terminal.open(name);
        InputStream in =
            terminal.interactive()
                ? new ProgressStream(
                    file, new File(name).length(), terminal.err(), System::nanoTime)
                : file) {
      return Optional.of(engine.sum(in));
    } catch (IOException e) {
      terminal.warn(Terminal.describe(name, e));
      return Optional.empty();
    }
  }

  private int checkList(String list, CrcModel model, Engine engine) {
    List<String> lines = TextFile.lines(terminal, list, LIST_LIMIT_MEBIBYTES);
    int checked = 0;
    int failed = 0;
    boolean malformed = false;
    for (int i = 0; i < lines.size(); i++) {
      Optional<SumLine> line = SumLine.parse(lines.get(i), model.width());
      if (line.isPresent()) {
        Optional<BigInteger> actual = sum(line.get().name(), engine);
        boolean same = actual.isPresent() && actual.get().equals(line.get().crc());
        terminal
            .out()
            .println(
                line.get()
                    .verdict(same ? "OK" : actual.isPresent() ? "FAILED" : "FAILED open or read"));
        checked++;
        failed += same ? 0 : 1;
      } else if (!lines.get(i).isBlank() && !lines.get(i).startsWith("#")) {
        terminal.warn(
            list
                + ", line "
                + (i + 1)
                + ": expected "
                + (model.width() + 3) / 4
                + " hex digits, two spaces and a file name");
        malformed = true;
      }
    }
    if (failed > 0 || checked == 0) {
      terminal.warn(
          list
              + ": "
              + (checked == 0 ? "no sums to check" : failed + " of " + checked + " did not match"));
    }
    return malformed || checked == 0
        ? Terminal.BAD_INPUT
        : failed > 0 ? Terminal.NO_MATCH : Terminal.OK;
  }
}
