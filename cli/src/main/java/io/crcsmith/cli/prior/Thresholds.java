package io.crcsmith.cli.prior;

/**
 * Holds the costs and scores, in bits, at which the search stops trying and an answer is believed.
 */
public final class Thresholds {
  // Which hypotheses are tried.

  /**
   * A reading and framing that cost this much are a guess. Rare choices seldom come together, so
   * only usual ones follow a guess.
   */
  public static final double GUESS = 3;

  /** A hypothesis that starts with a guess may cost this much in all. */
  public static final double AFTER_GUESS = 22;

  /** A location up to this cost is usual. A header and a trailer of two bytes each still are. */
  public static final double USUAL_LOCATION = 9;

  /** At a location past this cost, only a CRC that algebra finds in undamaged frames is sought. */
  public static final double RARE_LOCATION = 17;

  /**
   * A rule that implies an established one, and should replace it, costs at most this much more.
   */
  public static final double REFINEMENT = 12;

  // Which answers are believed.

  /** An answer is beyond chance with this many bits left: odds of a thousand to one. */
  public static final double ESTABLISHED = 10;

  /** An answer this far behind the leader is no rival. */
  public static final double MARGIN = 7;

  private Thresholds() {}
}
