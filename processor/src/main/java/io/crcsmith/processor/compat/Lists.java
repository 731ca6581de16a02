package io.crcsmith.processor.compat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Supplies the list operations that the JDK has only from Java 21, since the processor also runs on
 * javac 17.
 */
public final class Lists {
  private Lists() {}

  /** Returns the last element of a list that is not empty. */
  public static <T> T last(List<T> list) {
    return list.get(list.size() - 1);
  }

  /** Returns a copy of a list in reverse order. */
  public static <T> List<T> reversed(List<T> list) {
    List<T> copy = new ArrayList<>(list);
    Collections.reverse(copy);
    return copy;
  }
}
