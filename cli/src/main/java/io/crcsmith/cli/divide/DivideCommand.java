package io.crcsmith.cli.divide;

import io.crcsmith.cli.io.Terminal;
import io.crcsmith.math.BitStrings;
import io.crcsmith.math.Polynomial;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Implements {@code divide}, which prints a long division over GF(2). */
@Command(name = "divide", description = "Lays out a long division over GF(2), as on paper.")
public final class DivideCommand implements Callable<Integer> {
  /** The layout grows with the square of the length. */
  private static final int MAX_BITS = 1024;

  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "DIVIDEND",
      description = "Bits such as 110010, or a polynomial; at most 1024 bits.")
  private String dividend = "";

  @Parameters(
      index = "1",
      paramLabel = "GENERATOR",
      description = "Bits such as 1101, or a polynomial such as x^3+x^2+1.")
  private String divisor = "";

  @Option(names = "--encode", description = "Appends the zeros first, and prints the codeword.")
  private boolean encode;

  @Option(names = "--register", description = "Shows the shift register, clock by clock.")
  private boolean register;

  /** Takes the streams to use. */
  public DivideCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Polynomial generator = Polynomial.parse(divisor);
    if (generator.degree() < 1) {
      throw new IllegalArgumentException(
          "cannot divide by " + generator + "; a generator has degree 1 or more, as 11 has");
    }
    // Bits are taken as they are, to keep any leading zeros.
    String message =
        dividend.matches("[ _]*[01][01 _]*")
            ? dividend.replaceAll("[ _]", "")
            : Polynomial.parse(dividend).toBitString();
    if (message.length() > MAX_BITS || generator.degree() >= MAX_BITS) {
      throw new IllegalArgumentException(
          "a division is laid out for at most "
              + MAX_BITS
              + " bits; for longer messages use sum --bits");
    }
    String bits = encode ? message + "0".repeat(generator.degree()) : message;
    PrintWriter out = terminal.out();
    DivisionSteps.longDivision(bits, generator).forEach(out::println);
    if (register) {
      out.println();
      DivisionSteps.register(bits, generator).forEach(out::println);
    }
    out.println();
    out.println("quotient   " + Polynomial.parse(bits).divide(generator).quotient().toBitString());
    out.println("remainder  " + BitStrings.syndrome(bits, generator));
    if (encode) {
      out.println("codeword   " + BitStrings.encode(message, generator));
    }
    return Terminal.OK;
  }
}
