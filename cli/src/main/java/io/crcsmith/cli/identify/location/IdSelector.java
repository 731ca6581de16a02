package io.crcsmith.cli.identify.location;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Names some bits of a frame, such as a counter or a message type, that may select an ID which is
 * covered but not sent.
 *
 * @param offset their byte
 * @param mask their place in it
 */
public record IdSelector(int offset, int mask) {
  private static final int MAX_OFFSET = 8;
  private static final int MAX_VALUES = 32;
  private static final int MIN_REPEATS = 2;

  /** Returns the value in a frame; -1 if it is too short. */
  public int of(byte[] frame) {
    return offset < frame.length
        ? (frame[offset] & mask) >> Integer.numberOfTrailingZeros(mask)
        : -1;
  }

  /**
   * Returns those that take several values, and often the same one again; one for each grouping.
   */
  public static List<IdSelector> candidates(List<byte[]> frames) {
    Map<List<Integer>, IdSelector> byGrouping = new LinkedHashMap<>();
    for (int offset = 0; offset < MAX_OFFSET; offset++) {
      for (int mask : new int[] {0x0f, 0xf0, 0xff, 0x01}) {
        IdSelector selector = new IdSelector(offset, mask);
        List<Integer> values = frames.stream().map(selector::of).toList();
        int distinct = Set.copyOf(values).size();
        boolean counts =
            IntStream.range(1, values.size())
                        .filter(i -> values.get(i) == values.get(i - 1) + 1 || values.get(i) == 0)
                        .count()
                    * 4
                >= 3L * (values.size() - 1);
        // Random nibbles repeat too, so what does not count must be a whole byte with few values.
        if (distinct > 1
            && distinct <= MAX_VALUES
            && values.size() - distinct >= MIN_REPEATS
            && !values.contains(-1)
            && (counts || (mask == 0xff && 2 * distinct <= values.size()))) {
          byGrouping.putIfAbsent(values.stream().map(values::indexOf).toList(), selector);
        }
      }
    }
    return List.copyOf(byGrouping.values());
  }
}
