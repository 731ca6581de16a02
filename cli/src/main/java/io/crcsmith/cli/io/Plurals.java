package io.crcsmith.cli.io;

/** Numbers with their nouns. */
public final class Plurals {
  private Plurals() {}

  /** Returns "1 frame" or "2 frames". */
  public static String of(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
