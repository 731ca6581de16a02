package io.crcsmith.cli.explain;

import io.crcsmith.Catalogue;
import io.crcsmith.CrcModel;
import io.crcsmith.bits.Bits;
import io.crcsmith.catalogue.ModelNames;
import io.crcsmith.cli.io.Terminal;
import io.crcsmith.text.UserText;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Implements {@code list}, which prints the catalogue. */
@Command(name = "list", description = "Lists the catalogue.")
public final class ListCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILTER",
      description = "Part of a name or alias; case and punctuation do not matter.")
  private String filter = "";

  /** Takes the streams to use. */
  public ListCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of("name", "width", "poly", "init", "refin", "refout", "xorout", "check", "aliases"));
    for (CrcModel model : Catalogue.models()) {
      String name = model.name().orElseThrow();
      List<String> aliases = Catalogue.aliases(model);
      if (Stream.concat(Stream.of(name), aliases.stream())
          .anyMatch(each -> ModelNames.key(each).contains(ModelNames.key(filter)))) {
        int width = model.width();
        rows.add(
            List.of(
                name,
                Integer.toString(width),
                Bits.hex(model.poly(), width),
                Bits.hex(model.init(), width),
                Boolean.toString(model.refIn()),
                Boolean.toString(model.refOut()),
                Bits.hex(model.xorOut(), width),
                Bits.hex(model.check(), width),
                String.join(", ", aliases)));
      }
    }
    if (rows.size() == 1) {
      terminal.warn(
          "no name or alias contains "
              + UserText.quote(filter)
              + "; list without a filter shows them all");
      return Terminal.NO_MATCH;
    }
    String format =
        IntStream.range(0, rows.get(0).size())
            .mapToObj(
                column ->
                    "%-"
                        + rows.stream()
                            .mapToInt(row -> row.get(column).length())
                            .max()
                            .orElseThrow()
                        + "s")
            .collect(Collectors.joining("  "));
    rows.forEach(
        row -> terminal.out().println(String.format(format, row.toArray()).stripTrailing()));
    return Terminal.OK;
  }
}
