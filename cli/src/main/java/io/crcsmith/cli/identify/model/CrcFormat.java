package io.crcsmith.cli.identify.model;

import io.crcsmith.cli.identify.location.FieldLocation;
import io.crcsmith.cli.identify.location.FieldSample;
import io.crcsmith.cli.prior.CrcPrior;
import io.crcsmith.cli.prior.Prior;
import io.crcsmith.frame.LayoutAttributes;
import java.util.ArrayList;
import java.util.List;

/**
 * Says how a CRC is stored in its field, and how many unsent bytes it covers after the last sent
 * one.
 *
 * @param width its bits
 * @param shift the bits below it that are not its own
 * @param littleEndian whether the field has its low byte first
 * @param refIn as in the model
 * @param refOut likewise
 * @param suffix the unsent bytes after the covered ones
 */
public record CrcFormat(
    int width, int shift, boolean littleEndian, boolean refIn, boolean refOut, int suffix) {
  /** The narrowest CRC that is tried. */
  static final int MIN_WIDTH = 3;

  /** The most unsent bytes after the covered ones, a zeroed field included. */
  static final int MAX_SUFFIX = 24;

  /**
   * The fewest fields that show a narrower width. A bit that is 0 in this many fields is unlikely
   * to be a CRC's.
   */
  private static final int EVIDENT_FROM = 8;

  /**
   * Returns the formats without a suffix that leave room for the numbers in most of the fields: the
   * usual ones, which fill their bytes with equal reflections, or the others.
   */
  static List<CrcFormat> candidates(
      FieldLocation location, List<FieldSample> samples, boolean usual) {
    List<CrcFormat> shapes = new ArrayList<>();
    int bits = 8 * location.size();
    for (boolean little :
        location.size() == 1 ? new boolean[] {false} : new boolean[] {false, true}) {
      int[] lengths =
          samples.stream()
              .mapToInt(sample -> Long.SIZE - Long.numberOfLeadingZeros(sample.stored(little)))
              .sorted()
              .toArray();
      // A few foreign frames may be longer, and among a few frames the top bits may all be 0.
      int least = lengths[lengths.length - 1 - lengths.length / 5];
      int most = Math.min(bits, lengths[lengths.length - 1] + Math.max(1, 12 / lengths.length));
      for (int top = Math.max(least, bits - 7); top <= bits; top++) {
        for (int width = top;
            width > bits - 8 && width >= MIN_WIDTH && (top <= most || top == bits);
            width--) {
          boolean evident =
              top < bits && top == lengths[lengths.length - 1] && lengths.length >= EVIDENT_FROM;
          if (usual == (width == bits || evident)
              && (width == top || (!location.layout().hex() && location.layout().gap() == 0))) {
            for (int mix = 0; mix < 4; mix++) {
              shapes.add(new CrcFormat(width, top - width, little, mix % 2 == 1, mix >= 2, 0));
            }
          }
        }
      }
    }
    return shapes;
  }

  CrcFormat withSuffix(int bytes) {
    return new CrcFormat(width, shift, littleEndian, refIn, refOut, bytes);
  }

  /** Returns the bytes of the suffix that may be a zeroed field. */
  public int zeroed(FieldLocation location) {
    int field = location.layout().fieldBytes(width);
    return location.layout().at() == LayoutAttributes.LAST
            && suffix >= field
            && field % location.layout().wordBytes() == 0
        ? field
        : 0;
  }

  /** Returns whether it is stored in the byte order that a spec has by default. */
  public boolean hasUsualOrder(FieldLocation location) {
    return location.size() == 1 || littleEndian == (refOut && !location.layout().hex());
  }

  /** Returns the cost of the choices that are about the frame. */
  double frameCost(FieldLocation location) {
    return (hasUsualOrder(location) ? 0 : CrcPrior.OTHER_ORDER)
        + (shift == 0 ? 0 : (width + shift) % 8 == 0 ? Prior.EITHER : CrcPrior.MID_FIELD)
        + (suffix == 0 ? 0 : CrcPrior.UNSENT + Prior.log2(suffix == zeroed(location) ? 2 : suffix))
        // A suffix in place of a constant trailer only hides the constants.
        + (suffix > 0 && location.layout().at() >= 0 && location.layout().trailer() > 0
            ? CrcPrior.UNSENT
            : 0);
  }

  /** Returns the cost of the width and the reflections. */
  double modelCost() {
    return CrcPrior.width(width)
        + (refIn == refOut ? CrcPrior.EQUAL_REFLECTION : CrcPrior.MIXED_REFLECTION);
  }

  /** Returns a sample's CRC as the register holds it: unreflected, in the low bits. */
  long register(FieldSample sample) {
    long crc = sample.stored(littleEndian) >>> shift;
    return refOut ? Long.reverse(crc) >>> (Long.SIZE - width) : crc & (-1L >>> (Long.SIZE - width));
  }
}
