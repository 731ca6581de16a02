package io.crcsmith;

import io.crcsmith.model.Register;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that touch, with their CRC, as a node of an immutable treap. Merging m runs into n takes
 * time in m log(n / m), so any order and grouping of n parts takes n log n.
 */
final class Run {
  private final long start;
  private final long end;
  private final long crc;

  /** Random, so that no order of parts makes a deep tree. A parent's is the higher. */
  private final int priority;

  private final @Nullable Run before;
  private final @Nullable Run after;

  /** Where the first run of this tree starts, and its last one ends. */
  private final long low;

  private final long high;

  Run(long start, long end, long crc) {
    this(start, end, crc, ThreadLocalRandom.current().nextInt(), null, null);
  }

  private Run(
      long start, long end, long crc, int priority, @Nullable Run before, @Nullable Run after) {
    this.start = start;
    this.end = end;
    this.crc = crc;
    this.priority = priority;
    this.before = before;
    this.after = after;
    this.low = before == null ? start : before.low;
    this.high = after == null ? end : after.high;
  }

  /** Returns the runs of both trees, joined where they touch, or throws if any overlap. */
  static @Nullable Run union(@Nullable Run a, @Nullable Run b, Register math) {
    if (a == null || b == null) {
      return a == null ? b : a;
    }
    if (a.priority < b.priority) {
      return union(b, a, math);
    }
    Run before = union(a.before, below(b, a.start), math);
    Run after = union(a.after, from(b, a.start), math);
    long start = a.start;
    long end = a.end;
    long crc = a.crc;
    if (before != null && before.high >= start) {
      requireTouching(before.high, start);
      Run last = before;
      while (last.after != null) {
        last = last.after;
      }
      crc = math.combine(last.crc, crc, end - start);
      start = last.start;
      before = below(before, start);
    }
    if (after != null && after.low <= end) {
      requireTouching(end, after.low);
      Run first = after;
      while (first.before != null) {
        first = first.before;
      }
      crc = math.combine(crc, first.crc, first.end - end);
      end = first.end;
      after = from(after, end);
    }
    return new Run(start, end, crc, a.priority, before, after);
  }

  /** Adds the start, end and CRC of each run, ascending. */
  static void list(@Nullable Run tree, LongStream.Builder numbers) {
    if (tree != null) {
      list(tree.before, numbers);
      numbers.add(tree.start).add(tree.end).add(tree.crc);
      list(tree.after, numbers);
    }
  }

  private static void requireTouching(long end, long start) {
    if (end > start) {
      throw new IllegalArgumentException("two parts have byte " + start + "; sum each byte once");
    }
  }

  /** Returns the runs that start below an offset. */
  private static @Nullable Run below(@Nullable Run tree, long offset) {
    if (tree == null || tree.high <= offset) {
      return tree;
    }
    return tree.start >= offset
        ? below(tree.before, offset)
        : tree.with(tree.before, below(tree.after, offset));
  }

  /** Returns the others. */
  private static @Nullable Run from(@Nullable Run tree, long offset) {
    if (tree == null || tree.low >= offset) {
      return tree;
    }
    return tree.start < offset
        ? from(tree.after, offset)
        : tree.with(from(tree.before, offset), tree.after);
  }

  private Run with(@Nullable Run newBefore, @Nullable Run newAfter) {
    return new Run(start, end, crc, priority, newBefore, newAfter);
  }
}
