package io.crcsmith.cli.io;

/** Writes a count with its noun in the singular or the plural. */
public final class Plurals {
  private Plurals() {}

  /** Returns "1 frame" or "2 frames". */
  public static String of(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns "frame" or "2 frames", to follow words such as "the last". */
  public static String afterArticle(long count, String noun) {
    return count == 1 ? noun : of(count, noun);
  }
}
