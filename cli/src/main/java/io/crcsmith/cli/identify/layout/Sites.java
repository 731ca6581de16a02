package io.crcsmith.cli.identify.layout;

import io.crcsmith.frame.Framing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lists the sites that some frames allow. A cost is minus the binary logarithm of a rough guess at
 * how often protocols make that choice, so the plain layouts come first and need the least
 * evidence.
 */
public final class Sites {
  /** The longest header that is tried. */
  public static final int MOST_HEADER = 16;

  /** The longest trailer. */
  public static final int MOST_TRAILER = 8;

  private static final int MOST_AT = 40;
  private static final int MOST_TRAILER_AFTER_AT = 4;
  private static final int[] SIZES = {1, 2, 3, 4, 5, 6, 7, 8, 11};
  private static final int[] BLOCKS = {
    1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 20, 24, 32, 64, 128, 256, 512
  };
  private static final int[] WORDS = {1, 2, 3, 4, 5, 6, 7, 8};

  /** The most that lengths or hex digits which suit a site bring its turn forward. */
  private static final double MOST_HINT = 7;

  /** How much later a site comes that some frames cannot have. */
  private static final double MISFIT_DELAY = 5;

  private final List<byte[]> frames;
  private final int[] lengths;
  private final boolean isText;
  private final int longest;
  private final double mostCost;
  private final List<Site> sites = new ArrayList<>();

  private Sites(List<byte[]> frames, double mostCost) {
    this.frames = frames;
    this.longest = frames.stream().mapToInt(frame -> frame.length).max().orElse(0);
    this.lengths = frames.stream().mapToInt(frame -> frame.length).distinct().toArray();
    this.isText = most(frame -> IntStream.range(0, frame.length).allMatch(i -> frame[i] > 0));
    this.mostCost = mostCost + MOST_HINT;
  }

  /** Returns the sites up to a turn, in order. A header or trailer that is given is free. */
  public static List<Site> of(
      List<byte[]> frames, @Nullable Integer header, @Nullable Integer trailer, double mostCost) {
    Sites all = new Sites(frames, mostCost);
    for (int before : choices(header, MOST_HEADER)) {
      for (int after : choices(trailer, MOST_TRAILER)) {
        double cost =
            (header != null ? 0 : before == 0 ? 0.7 : 2 + 2 * log(before))
                + (trailer != null ? 0 : after == 0 ? 0.5 : 2.5 + 2 * log(after));
        for (int size : SIZES) {
          all.addPlaces(
              before, after, size, cost, trailer != null || after <= MOST_TRAILER_AFTER_AT);
        }
      }
    }
    all.sites.sort(Comparator.comparingDouble(Site::turn));
    return all.sites;
  }

  /** Returns the binary logarithm. */
  public static double log(double value) {
    return Math.log(value) / Math.log(2);
  }

  private static int[] choices(@Nullable Integer given, int most) {
    return given != null ? new int[] {given} : IntStream.rangeClosed(0, most).toArray();
  }

  private void addPlaces(int header, int trailer, int size, double cost, boolean inside) {
    for (boolean hex : new boolean[] {false, true}) {
      int field = hex ? 2 * size : size;
      int room = longest - header - trailer - field;
      if (room < 1) {
        continue;
      }
      Layout last = new Layout(header, trailer, Framing.LAST, hex, 0, size);
      add(last, 0, cost);
      for (int gap = 1; gap <= 2 && gap < room; gap++) {
        int fromEnd = trailer + field + gap;
        if (IntStream.range(0, gap).allMatch(i -> isConstant(fromEnd - i))) {
          add(last, gap, cost + (hex ? 0 : 3) + 2 * gap);
        }
      }
      for (int at = header;
          inside && at < header + room && at <= header + MOST_AT && cost + 4 <= mostCost;
          at++) {
        add(
            new Layout(header, trailer, at, hex, 0, size),
            0,
            cost + 4 + 1.5 * log(at - header + 1));
      }
      for (int block : BLOCKS) {
        if (block + field < room && size <= Long.BYTES && cost + 7 <= mostCost) {
          add(
              new Layout(header, trailer, Framing.LAST, hex, block, size),
              0,
              cost + (Integer.bitCount(block) == 1 ? 7 : 8 + log(block) / 2));
        }
      }
    }
  }

  private record Layout(int header, int trailer, int at, boolean hex, int block, int size) {}

  private void add(Layout layout, int gap, double cost) {
    if (cost > mostCost || (layout.hex && !most(frame -> holdsDigits(frame, layout)))) {
      return;
    }
    int field = layout.hex ? 2 * layout.size : layout.size;
    for (int word : WORDS) {
      if (word > 1
          && (gap > 0
              || Math.max(0, layout.at - layout.header) % word != 0
              || layout.block % word != 0)) {
        continue;
      }
      double withWords = cost + (word == 1 ? 0 : word == 4 ? 4 : word == 2 ? 5 : 7);
      double delay = withWords > mostCost ? MOST_HINT : delay(layout, field, word);
      // Zeros after the last covered byte are a suffix, which is the model's to find.
      for (int zeroed = 0;
          zeroed <= (layout.at == Framing.LAST || field % word != 0 ? 0 : 1);
          zeroed++) {
        if (withWords + zeroed + delay + MOST_HINT <= mostCost) {
          Framing framing =
              new Framing(
                  layout.header,
                  layout.trailer,
                  layout.at,
                  zeroed > 0,
                  "",
                  "",
                  layout.hex,
                  0,
                  word,
                  layout.block,
                  Framing.Order.BIG_ENDIAN);
          sites.add(
              new Site(framing, layout.size, gap, withWords + zeroed, withWords + zeroed + delay));
        }
      }
    }
  }

  /** Lengths that only few layouts allow, and hex digits among binary data, are strong hints. */
  private double delay(Layout layout, int field, int word) {
    double hint = layout.hex && !isText ? layout.size + 2 : 0;
    if (word == 1 && layout.block == 0) {
      return -Math.min(MOST_HINT, hint);
    }
    int possible = 0;
    for (int length : lengths) {
      possible += isPossible(length, layout, field, word) ? 1 : 0;
    }
    if (possible < lengths.length) {
      return most(frame -> isPossible(frame.length, layout, field, word))
          ? MISFIT_DELAY
          : Double.POSITIVE_INFINITY;
    }
    double perLength = log(word) + (layout.block == 0 ? 0 : log(1 + (double) field / layout.block));
    return -Math.min(MOST_HINT, hint + (lengths.length - 1) * perLength);
  }

  private static boolean isPossible(int length, Layout layout, int field, int word) {
    int covered = length - layout.header - layout.trailer - field;
    int last = layout.block == 0 ? covered : covered % (layout.block + field);
    return last % word == 0 && (layout.block == 0 || (last > 0 && last <= layout.block));
  }

  private static boolean holdsDigits(byte[] frame, Layout layout) {
    int at =
        layout.at == Framing.LAST ? frame.length - layout.trailer - 2 * layout.size : layout.at;
    int end = at + 2 * layout.size;
    while (at >= 0 && at < Math.min(end, frame.length) && HexFormat.isHexDigit(frame[at])) {
      at++;
    }
    return at == end;
  }

  private boolean isConstant(int fromEnd) {
    return frames.stream()
        .limit(3)
        .filter(first -> first.length >= fromEnd)
        .anyMatch(
            first ->
                most(
                    frame ->
                        frame.length >= fromEnd
                            && frame[frame.length - fromEnd] == first[first.length - fromEnd]));
  }

  private boolean most(Predicate<byte[]> test) {
    int count = 0;
    for (byte[] frame : frames) {
      count += test.test(frame) ? 1 : 0;
    }
    return 2 * count > frames.size();
  }
}
