package io.crcsmith.cli.identify.model;

/**
 * Names what each piece of the search's work counts for against its budget. A step is one operation
 * on a word, and takes about a nanosecond. The search counts steps and not time, so that an answer
 * is the same on every machine. Each cost is a rough estimate: only their sum matters.
 */
public final class StepCosts {
  /** Queuing a hypothesis, which also bounds the queue's memory. */
  public static final long QUEUING = 800;

  /** Trying the usual values of init and xorOut. */
  static final long USUAL_CONSTANTS = 3000;

  /** Solving for any values, for each bit of the width. */
  static final long ANY_CONSTANTS_PER_BIT = 600;

  /** Solving for an unsent ID, for each sample. */
  static final long UNSENT_ID_PER_SAMPLE = 2000;

  /** Sorting the samples by such an ID, for each one. */
  static final long GROUPING_PER_SAMPLE = 100;

  /** Building a CRC's tables. */
  static final long NEW_CRC = 30_000;

  /** Multiplying the factors found so far by one more, for each product. */
  static final long PRODUCT = 150;

  private StepCosts() {}

  /** Taking in a new set of frames. */
  public static long newFrames(long bytes) {
    return 100_000 + 100 * bytes;
  }

  /** Proposing framings, which looks at the first 4096 bytes. */
  public static long framings(long bytes) {
    return 2000 * Math.min(bytes, 4096);
  }

  /** Cutting the samples out of the frames. */
  public static long sampling(int samples, int bytes) {
    return 2000 + samples * (100L + bytes);
  }

  /** Weighing the evidence in each byte of each field, against up to 64 covered bytes. */
  public static long scoring(int samples, int fieldBytes, int bytes) {
    return (long) samples * fieldBytes * (500 + 60L * Math.min(64, bytes));
  }

  static long tableCrc(int bytes) {
    return 40L + bytes;
  }

  static long sums(int samples, int bytes) {
    return samples * (40L + 3L * bytes);
  }

  static long remainders(int samples, int bytes) {
    return samples * (20L + 3L * bytes);
  }

  static long groupingByLength(int samples) {
    return 400 + GROUPING_PER_SAMPLE * samples;
  }

  static long equations(int width, int groups, int unknowns) {
    return 4L * width * groups + 150L * unknowns;
  }

  static long formats(int count) {
    return 1000 + 80L * count;
  }

  static long factoring(int degree) {
    return 60L * degree * degree;
  }

  static long trialDivisions(int degree, int generators) {
    return 20L * degree * generators;
  }
}
