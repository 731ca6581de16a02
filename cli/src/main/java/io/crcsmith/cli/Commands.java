package io.crcsmith.cli;

import io.crcsmith.Crc;
import io.crcsmith.cli.choose.ChooseCommand;
import io.crcsmith.cli.divide.DivideCommand;
import io.crcsmith.cli.explain.ExplainCommand;
import io.crcsmith.cli.explain.ListCommand;
import io.crcsmith.cli.identify.IdentifyCommand;
import io.crcsmith.cli.io.Terminal;
import io.crcsmith.cli.source.SourceCommand;
import io.crcsmith.cli.stamp.StampCommand;
import io.crcsmith.cli.sum.SumCommand;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Parses the options, and runs the command that they name. */
@Command(
    name = "crcsmith",
    description = "Finds, explains and checks a CRC.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    footer = "%nExit status: 0 success, 1 a mismatch or no match, 2 bad usage or input.")
final class Commands {
  private Commands() {}

  static int run(Terminal terminal, String... args) {
    List<Object> all =
        List.of(
            new IdentifyCommand(terminal),
            new SumCommand(terminal),
            new ExplainCommand(terminal),
            new ChooseCommand(terminal),
            new SourceCommand(terminal),
            new StampCommand(terminal),
            new DivideCommand(terminal),
            new ListCommand(terminal));
    // Describing a command to the parser is slow, so only the one that is named is, if any is.
    List<Object> named =
        all.stream()
            .filter(
                command ->
                    args.length > 0
                        && command.getClass().getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    CommandLine commands = new CommandLine(new Commands());
    (named.isEmpty() ? all : named).forEach(commands::addSubcommand);
    CommandLine.IVersionProvider version =
        () ->
            new String[] {
              "crcsmith " + Main.class.getPackage().getImplementationVersion(),
              "kernel: " + Crc.kernel()
            };
    commands.getCommandSpec().versionProvider(version);
    commands
        .getSubcommands()
        .values()
        .forEach(command -> command.getCommandSpec().versionProvider(version));
    return commands
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setExecutionExceptionHandler((exception, command, parsed) -> terminal.fail(exception))
        .execute(args);
  }
}
