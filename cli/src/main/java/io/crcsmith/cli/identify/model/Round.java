package io.crcsmith.cli.identify.model;

/** One pass over the sites. Guesses are tried from the plain to the exotic, a band in each pass. */
public interface Round {
  /** Returns whether a guess belongs to this pass, given its cost without that of the site. */
  boolean takes(double cost);

  /** Returns the highest cost that this pass takes. */
  double room();

  /** Returns whether a check with this much evidence at most, less its cost, could be shown. */
  boolean isWorth(double bits);

  /** Counts work, in operations on words, and returns whether the search may go on. */
  boolean spend(long steps);

  /** Returns whether an answer that leaves frames out could still lead. */
  boolean allowsDamage();

  /** Notes that there were too many generators to list. */
  void passedOver();

  /** Takes a check to be weighed. */
  void offer(Check check);
}
