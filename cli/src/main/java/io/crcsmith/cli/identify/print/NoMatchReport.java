package io.crcsmith.cli.identify.print;

import io.crcsmith.cli.read.Frame;
import io.crcsmith.search.LinearSpan;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Describes frames in which no checksum was found, and says what to capture next. */
public final class NoMatchReport {
  /** An unknown CRC needs about this many frames. */
  private static final int ENOUGH = 4;

  private final List<byte[]> frames;
  private final int length;

  private NoMatchReport(List<byte[]> frames) {
    this.frames = frames;
    this.length = frames.get(0).length;
  }

  /** Returns the sentences, given some of the different frames, and how many there are in all. */
  public static List<String> of(List<Frame> frames, int count, boolean tooAlike) {
    List<String> notes = new ArrayList<>();
    notes.add(
        "no CRC fits "
            + (count == 1
                ? "the frame"
                : count == 2 ? "both frames" : "most of the " + count + " frames")
            + ", nor does a known sum");
    Collection<List<byte[]>> byLength =
        frames.stream()
            .map(Frame::bytes)
            .collect(Collectors.groupingBy(frame -> frame.length))
            .values();
    List<byte[]> alike = Collections.max(byLength, Comparator.comparingInt(List::size));
    if (alike.size() >= ENOUGH) {
      new NoMatchReport(alike.subList(0, Math.min(alike.size(), 512))).describe(notes);
    }
    notes.add(
        count < ENOUGH
            ? "an unknown CRC needs three frames of one length, or four in all; capture a dozen"
            : tooAlike
                    && alike.size() >= ENOUGH
                    && 2 * new NoMatchReport(alike).constant().size() > alike.get(0).length
                ? "the frames are so alike that some widths had too many generators to list;"
                    + " capture frames that differ in more bytes"
                : "next, capture frames of one length that differ in a single bit, and some of"
                    + " another length. Keep to one kind of frame and one direction");
    return notes;
  }

  private void describe(List<String> notes) {
    List<Integer> constant = constant();
    List<Integer> counting =
        columns(at -> values(at) > 2 && (counts(at, 0xff) || counts(at, 0x0f) || counts(at, 0xf0)));
    // A checksum takes about as many values as there are frames, and is at one end of what varies.
    IntPredicate noisy =
        at ->
            !counting.contains(at) && values(at) > 0.75 * 256 * -Math.expm1(-frames.size() / 256.0);
    List<Integer> varying = columns(at -> values(at) > 1);
    List<Integer> checksum = new ArrayList<>();
    for (int at = varying.get(varying.size() - 1); at >= 0 && noisy.test(at); at--) {
      checksum.add(0, at);
    }
    boolean atEnd = !checksum.isEmpty();
    for (int at = varying.get(0); !atEnd && at < length && noisy.test(at); at++) {
      checksum.add(at);
    }
    boolean standsOut =
        !checksum.isEmpty() && checksum.size() <= Integer.BYTES && checksum.size() < varying.size();
    // A byte of data beside a check can look like a part of it, and make it seem not linear.
    for (int size = checksum.size() - 1; standsOut && size > 0 && isRefuted(checksum); size--) {
      List<Integer> outer =
          atEnd
              ? checksum.subList(checksum.size() - size, checksum.size())
              : checksum.subList(0, size);
      if (!isRefuted(outer)) {
        checksum.retainAll(List.copyOf(outer));
      }
    }
    StringJoiner facts =
        new StringJoiner(
            "; ",
            "in the " + frames.size() + " frames of " + length + " bytes, counting from 0: ",
            "");
    facts.add(
        constant.isEmpty()
            ? "no byte is constant"
            : bytes(constant, "is constant", "are constant"));
    if (!counting.isEmpty()) {
      facts.add(bytes(counting, "counts", "count"));
    }
    facts.add(
        standsOut
            ? bytes(checksum, "looks like a check", "look like a check")
            : "no byte stands out as a check");
    notes.add(facts.toString());
    if (standsOut) {
      notes.add(linearity(checksum));
    }
  }

  /** Says whether the suspected checksum is linear. */
  private String linearity(List<Integer> checksum) {
    if (isRefuted(checksum)) {
      return "that check is not linear, so unless frames are damaged it is no CRC of these bytes"
          + " alone: it may be a sum, or depend on a key or on bytes that are not sent";
    }
    return rankWithout(checksum) == frames.size() - 1
        ? "these frames cannot show whether that check is linear, as a CRC is; four with each"
            + " combination of two bits would"
        : "that check is linear, as a CRC is, so it may be only a part of a CRC, take the bits in"
            + " another order, or be a hash from a shift register";
  }

  /**
   * Returns whether some bytes cannot be a linear checksum of the others. Where the messages of
   * some frames XOR to zero, so do their checksums, if those are linear.
   */
  private boolean isRefuted(List<Integer> checksum) {
    return rankWithout(List.of()) > rankWithout(checksum);
  }

  /** Returns the rank of the differences between the frames, with some bytes left out. */
  private int rankWithout(List<Integer> offsets) {
    LinearSpan differences = new LinearSpan();
    for (byte[] frame : frames) {
      byte[] difference = new byte[length];
      for (int at = 0; at < length; at++) {
        difference[at] = offsets.contains(at) ? 0 : (byte) (frame[at] ^ frames.get(0)[at]);
      }
      differences.add(new BigInteger(1, difference));
    }
    return differences.rank();
  }

  private List<Integer> columns(IntPredicate test) {
    return IntStream.range(0, length).filter(test).boxed().toList();
  }

  private List<Integer> constant() {
    return columns(at -> values(at) == 1);
  }

  private long values(int at) {
    return frames.stream().map(frame -> frame[at]).distinct().count();
  }

  private boolean counts(int at, int mask) {
    List<Integer> steps =
        IntStream.range(1, frames.size())
            .mapToObj(i -> ((frames.get(i)[at] & mask) - (frames.get(i - 1)[at] & mask)) & mask)
            .toList();
    return steps.size() >= ENOUGH
        && steps.stream()
            .limit(3)
            .anyMatch(
                step -> step != 0 && 4 * Collections.frequency(steps, step) >= 3 * steps.size());
  }

  private static String bytes(List<Integer> offsets, String one, String several) {
    StringJoiner runs = new StringJoiner(", ");
    for (int i = 0, first = 0; i < offsets.size(); i++) {
      if (i + 1 == offsets.size() || offsets.get(i + 1) != offsets.get(i) + 1) {
        runs.add(offsets.get(first) + (i == first ? "" : " to " + offsets.get(i)));
        first = i + 1;
      }
    }
    return offsets.size() == 1 ? "byte " + runs + " " + one : "bytes " + runs + " " + several;
  }
}
