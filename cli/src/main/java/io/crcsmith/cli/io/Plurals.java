package io.crcsmith.cli.io;

/** Writes a count with its noun in the singular or the plural. */
public final class Plurals {
  private Plurals() {}

  /** Returns "1 frame" or "2 frames". */
  public static String of(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
