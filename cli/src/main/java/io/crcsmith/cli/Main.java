package io.crcsmith.cli;

import io.crcsmith.cli.divide.DivideCommand;
import io.crcsmith.cli.explain.ExplainCommand;
import io.crcsmith.cli.explain.ListCommand;
import io.crcsmith.cli.identify.IdentifyCommand;
import io.crcsmith.cli.io.Terminal;
import io.crcsmith.cli.sum.SumCommand;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. */
@Command(
    name = "crcsmith",
    description = "Finds, explains and checks a CRC.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    footer = "%nExit status: 0 success, 1 a mismatch or no match, 2 bad usage or input.")
public final class Main {
  private Main() {}

  /** Runs one command, and exits with its status. */
  public static void main(String[] args) {
    System.exit(run(Terminal.system(), args));
  }

  static int run(Terminal terminal, String... args) {
    CommandLine commands =
        new CommandLine(new Main())
            .addSubcommand(new IdentifyCommand(terminal))
            .addSubcommand(new SumCommand(terminal))
            .addSubcommand(new ExplainCommand(terminal))
            .addSubcommand(new DivideCommand(terminal))
            .addSubcommand(new ListCommand(terminal))
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOut(terminal.out())
            .setErr(terminal.err())
            .setExecutionExceptionHandler(
                (exception, command, parsed) -> {
                  terminal.warn(Objects.toString(exception.getMessage(), exception.toString()));
                  return Terminal.BAD_INPUT;
                });
    String version = "crcsmith " + Main.class.getPackage().getImplementationVersion();
    commands.getCommandSpec().version(version);
    commands
        .getSubcommands()
        .values()
        .forEach(command -> command.getCommandSpec().version(version));
    int status = commands.execute(args);
    if (terminal.out().checkError()) {
      terminal.warn("cannot write to standard output");
      return Terminal.BAD_INPUT;
    }
    return status;
  }
}
