package io.crcsmith.cli.identify.framing;

import io.crcsmith.Crc;
import io.crcsmith.CrcChecksum;
import io.crcsmith.CrcModel;
import io.crcsmith.cli.prior.CommonModels;
import io.crcsmith.cli.prior.CrcPrior;
import io.crcsmith.cli.prior.FramingPrior;
import io.crcsmith.cli.read.Frame;
import java.util.ArrayList;
import java.util.List;

/**
 * Proposes where to cut a stream that has nothing between its frames, by where a common CRC comes
 * out right.
 */
final class BareStreamRules {
  private static final int LONGEST = 260;
  private static final int MAX_STRAYS = 64;

  /** The narrowest CRC that is tried. A narrower CRC comes out right too often to show anything. */
  private static final int MIN_WIDTH = 16;

  private BareStreamRules() {}

  static List<FramingRule> rules(List<Frame> rows) {
    ByteStream stream = ByteStream.of(rows).start();
    FramingRule best = null;
    double most = FramingPrior.BARE_STREAM + CrcPrior.COMMON_MODEL;
    for (CrcModel model : CommonModels.ALL) {
      if (model.width() < MIN_WIDTH) {
        continue;
      }
      Crc crc = Crc.of(model);
      for (boolean little : new boolean[] {model.refOut(), !model.refOut()}) {
        List<Frame> frames = cut(stream, crc, little);
        double evidence = frames.stream().mapToDouble(frame -> model.width() - frame.cost()).sum();
        if (evidence > most) {
          most = evidence;
          best =
              new FramingRule(
                  "The bytes are one stream, and only the CRC shows where a frame ends; bytes in no"
                      + " frame are left out.",
                  FramingPrior.BARE_STREAM,
                  FramingRule.Kind.EXACT,
                  all -> cut(ByteStream.of(all), crc, little));
        }
      }
    }
    return best == null ? List.of() : List.of(best);
  }

  /**
   * Returns the frames with the most evidence after the cost of their cuts, working from the end.
   */
  private static List<Frame> cut(ByteStream stream, Crc crc, boolean little) {
    int size = stream.bytes().length;
    int field = crc.model().width() / 8;
    // The most evidence from here on, if a frame starts here, and if one has just ended here.
    float[] starting = new float[size + 1];
    float[] following = new float[size + 1];
    short[] lengths = new short[size + 1];
    byte[] strays = new byte[size + 1];
    CrcChecksum running = crc.newChecksum();
    for (int at = size - 1; at >= 0; at--) {
      running.reset();
      long stored = 0;
      for (int end = at + 1; end <= Math.min(size, at + LONGEST); end++) {
        long next = stream.at(end - 1);
        stored =
            little
                ? stored >>> 8 | next << (8 * field - 8)
                : (stored << 8 | next) & (-1L >>> (-8 * field));
        if (end - at > field) {
          running.update(stream.at(end - 1 - field));
        }
        // Zeros verify under any CRC whose init is 0.
        if (end - at > field + 1 && running.getValue() == stored && stored != 0) {
          float evidence = (float) (8 * field - FramingPrior.cut(end - at, 0)) + following[end];
          lengths[at] = evidence > starting[at] ? (short) (end - at) : lengths[at];
          starting[at] = Math.max(starting[at], evidence);
        }
      }
      for (int skip = 0; skip <= Math.min(MAX_STRAYS, size - at); skip++) {
        float onward = skip == MAX_STRAYS ? following[at + skip] : starting[at + skip];
        if (onward > following[at] && onward - FramingPrior.cut(1, skip) > following[at]) {
          following[at] = (float) (onward - FramingPrior.cut(1, skip));
          strays[at] = (byte) skip;
        }
      }
    }
    List<Frame> frames = new ArrayList<>();
    for (int at = 0, last = 0; following[at] > 0; ) {
      boolean starts = strays[at] < MAX_STRAYS;
      at += strays[at];
      if (starts) {
        frames.add(stream.frame(at, at + lengths[at], FramingPrior.cut(lengths[at], at - last)));
        at += lengths[at];
        last = at;
      }
    }
    return frames;
  }
}
