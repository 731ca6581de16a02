package io.crcsmith.cli;

import io.crcsmith.cli.io.Terminal;
import io.crcsmith.cli.sum.SumCommand;
import java.io.IOException;
import java.util.Optional;

/** Starts the command line, and turns a failure into a message and an exit status. */
public final class Main {
  private Main() {}

  /** Runs one command, and exits with its status. */
  public static void main(String[] args) {
    // Linking a downcall takes a tenth of a second, and pays back only over millions of calls.
    System.getProperties().putIfAbsent("crcsmith.native", "jni");
    System.exit(run(Terminal.system(), args));
  }

  static int run(Terminal terminal, String... args) {
    int status;
    try {
      Optional<SumCommand> plain = SumCommand.ofPlainArguments(terminal, args);
      status = plain.isPresent() ? plain.get().call() : Commands.run(terminal, args);
    } catch (IOException | RuntimeException e) {
      status = terminal.fail(e);
    } catch (OutOfMemoryError e) {
      terminal.warn("out of memory; give Java more with -Xmx");
      status = Terminal.BAD_INPUT;
    }

    if (terminal.out().checkError()) {
      terminal.warn("cannot write to standard output");
      return Terminal.BAD_INPUT;
    }
    return status;
  }
}
