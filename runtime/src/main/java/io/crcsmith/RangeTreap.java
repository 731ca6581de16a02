package io.crcsmith;

import io.crcsmith.model.RegisterArithmetic;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A contiguous byte range and its CRC, stored as a node of an immutable treap keyed by offset.
 * {@link CrcPart} keeps its ranges in one. Merging m ranges into n takes time in m log(n / m), so
 * any order and grouping of n parts takes n log n.
 */
final class RangeTreap {
  private final long start;
  private final long end;
  private final long crc;

  /**
   * The priority is random, so that no order of parts makes a deep tree. A parent has a higher one
   * than its children.
   */
  private final int priority;

  private final @Nullable RangeTreap before;
  private final @Nullable RangeTreap after;

  /** Where the first run of this tree starts, and its last one ends. */
  private final long low;

  private final long high;

  RangeTreap(long start, long end, long crc) {
    this(start, end, crc, ThreadLocalRandom.current().nextInt(), null, null);
  }

  private RangeTreap(
      long start,
      long end,
      long crc,
      int priority,
      @Nullable RangeTreap before,
      @Nullable RangeTreap after) {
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
  static @Nullable RangeTreap union(
      @Nullable RangeTreap a, @Nullable RangeTreap b, RegisterArithmetic arithmetic) {
    if (a == null || b == null) {
      return a == null ? b : a;
    }
    if (a.priority < b.priority) {
      return union(b, a, arithmetic);
    }
    RangeTreap before = union(a.before, below(b, a.start), arithmetic);
    RangeTreap after = union(a.after, from(b, a.start), arithmetic);
    long start = a.start;
    long end = a.end;
    long crc = a.crc;
    if (before != null && before.high >= start) {
      requireTouching(before.high, start);
      RangeTreap last = before;
      while (last.after != null) {
        last = last.after;
      }
      crc = arithmetic.combine(last.crc, crc, end - start);
      start = last.start;
      before = below(before, start);
    }
    if (after != null && after.low <= end) {
      requireTouching(end, after.low);
      RangeTreap first = after;
      while (first.before != null) {
        first = first.before;
      }
      crc = arithmetic.combine(crc, first.crc, first.end - end);
      end = first.end;
      after = from(after, end);
    }
    return new RangeTreap(start, end, crc, a.priority, before, after);
  }

  /** Adds the start, end and CRC of each run, ascending. */
  static void list(@Nullable RangeTreap tree, LongStream.Builder numbers) {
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
  private static @Nullable RangeTreap below(@Nullable RangeTreap tree, long offset) {
    if (tree == null || tree.high <= offset) {
      return tree;
    }
    return tree.start >= offset
        ? below(tree.before, offset)
        : tree.with(tree.before, below(tree.after, offset));
  }

  /** Returns the runs that start at an offset or above it. */
  private static @Nullable RangeTreap from(@Nullable RangeTreap tree, long offset) {
    if (tree == null || tree.low >= offset) {
      return tree;
    }
    return tree.start < offset
        ? from(tree.after, offset)
        : tree.with(from(tree.before, offset), tree.after);
  }

  private RangeTreap with(@Nullable RangeTreap newBefore, @Nullable RangeTreap newAfter) {
    return new RangeTreap(start, end, crc, priority, newBefore, newAfter);
  }
}
