package io.crcsmith.examples.protocols;

import io.crcsmith.CrcSpec;
import io.crcsmith.Detects;

/** An invented sensor network: two polynomials of its own behind one {@link Envelope}. */
public final class Greenhouse {
  private static final long LONGEST_MESSAGE = 8L * (1 + Envelope.MAX_PAYLOAD);

  /** Readings are frequent, and the next one soon replaces a wrong one. */
  @CrcSpec(polynomial = "x^12 + x^9 + x^2 + 1", init = -1, className = "Readings")
  @Detects(bitErrors = 3, messageBits = LONGEST_MESSAGE)
  public interface Reading extends Envelope {}

  /** A command opens a valve, so it gets a stronger promise. */
  @CrcSpec(polynomial = "[24 21 20 17 13 12 3 0]", init = -1, className = "Commands")
  @Detects(bitErrors = 5, messageBits = LONGEST_MESSAGE, burstBits = 24)
  public interface Command extends Envelope {}

  private Greenhouse() {}
}
