package io.crcsmith.processor.proof;

import io.crcsmith.bits.Bits;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.LayoutAttribute;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.model.ReferenceCrc;
import io.crcsmith.search.LinearSpan;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Finds the changes of length that a model and layout miss far more often than a random error.
 *
 * <p>Whether a changed frame verifies is an affine condition on its message. So the share of frames
 * that do is 2^-rank, or none, and a message with each bit set in turn decides it.
 */
public final class LengthErrors {
  /**
   * A change of length moves a word at most, so a longer gap than this behaves as this one does.
   */
  private static final int MAX_GAP = 2 * Long.BYTES;

  /** One block of the layout, without header and trailer. */
  private final FrameGeometry geometry;

  private final LayoutAttributes layout;
  private final int word;

  /** The covered bytes before a CRC at a fixed offset; more of them would change nothing. */
  private final int bytesBeforeCrc;

  private LengthErrors(FrameGeometry geometry) {
    this.layout = geometry.layout();
    this.word = layout.wordBytes();
    this.bytesBeforeCrc =
        geometry.field().fromEnd()
            ? LayoutAttributes.LAST
            : Math.min(Math.max(0, geometry.field().bytes()), 16 * word);
    LayoutAttributes oneBlock =
        layout
            .with(LayoutAttribute.HEADER, 0)
            .with(LayoutAttribute.TRAILER, 0)
            .with(LayoutAttribute.BLOCK_BYTES, 0)
            .with(LayoutAttribute.FIRST_BLOCK_BYTES, 0)
            .with(LayoutAttribute.AT, bytesBeforeCrc)
            .with(LayoutAttribute.GAP, Math.min(layout.gap(), MAX_GAP));
    this.geometry = new FrameGeometry(oneBlock, geometry.model());
  }

  /** Returns a phrase for each change that is missed; none for a layout that no proof knows. */
  public static List<String> missed(FrameGeometry geometry) {
    // What holds for a field that stays in its place holds however that field is encoded.
    LayoutAttributes plainField =
        geometry
            .layout()
            .with(LayoutAttribute.HEX, false)
            .with(LayoutAttribute.LOWER_CASE, false)
            .with(LayoutAttribute.MASKED, false);
    if (!FrameGeometry.isLinear(plainField)) {
      return List.of();
    }
    return new LengthErrors(geometry).phrases();
  }

  private List<String> phrases() {
    String unit = word == 1 ? "byte" : "word";
    String end = layout.trailer() > 0 ? "before the trailer" : "at the end";
    // In frames of several blocks, bytes that move meet another block's CRC.
    String where = layout.hasBlocks() ? ", in a block that has room" : "";
    String spare = layout.shift() > 0 ? ", if the bits below the CRC are 0" : "";
    // A field that moves is read from other bytes, which only a linear encoding lets us predict.
    boolean unpredictable = geometry.encoding().whyNotLinear().isPresent() && bytesBeforeCrc < 0;
    int added = unpredictable ? -1 : rank(frame -> Arrays.copyOf(frame, frame.length + word));
    int lost = unpredictable ? -1 : rank(frame -> Arrays.copyOf(frame, frame.length - word));
    // Before a CRC at a fixed offset, more bytes would push it out of its place.
    int leading = bytesBeforeCrc > 0 ? -1 : rank(this::withLeadingZeros);
    int likely = geometry.model().width() - 1;
    List<String> phrases = new ArrayList<>();
    if (added == 0 || (added > 0 && added < likely)) {
      phrases.add(
          (added == 0 ? "zero " + unit + "s" : "a zero " + unit)
              + " added "
              + end
              + share(added)
              + where
              + spare);
    }
    if (lost >= 0 && (lost < likely || added == 0)) {
      phrases.add(
          "the loss of the last "
              + unit
              + (layout.trailer() > 0 ? " " + end : "")
              + share(lost)
              + spare);
    }
    if (leading == 0) {
      phrases.add("leading zero " + unit + "s, added or lost" + share(0) + where);
    }
    return phrases;
  }

  private static String share(int rank) {
    return rank == 0 ? ", in every frame" : ", in 1 frame in " + BigInteger.ONE.shiftLeft(rank);
  }

  private byte[] withLeadingZeros(byte[] frame) {
    int first = bytesBeforeCrc == 0 ? geometry.fieldBytes() : 0;
    byte[] longer = Arrays.copyOf(Arrays.copyOf(frame, first), frame.length + word);
    System.arraycopy(frame, first, longer, first + word, frame.length - first);
    return longer;
  }

  /** Returns r if 1 changed frame in 2^r verifies, and -1 if none does. */
  private int rank(UnaryOperator<byte[]> change) {
    int covered =
        geometry.layout().gap() + Math.max(bytesBeforeCrc, 0) + word * (2 + crcBytes() / word);
    BigInteger constant = syndrome(change.apply(sealed(covered, -1)));
    LinearSpan effects = new LinearSpan();
    for (int bit = 0; bit < 8 * covered; bit++) {
      effects.add(syndrome(change.apply(sealed(covered, bit))).xor(constant));
    }
    return effects.solve(constant).isPresent() ? effects.rank() : -1;
  }

  /** Returns a frame without header and trailer, whose message has this one bit set, or none. */
  private byte[] sealed(int covered, int bit) {
    byte[] frame = new byte[covered + geometry.fieldBytes()];
    int field = field(frame);
    if (bit >= 0) {
      frame[bit / 8 + (bit / 8 >= field ? geometry.fieldBytes() : 0)] = (byte) (1 << bit % 8);
    }
    BigInteger number = syndrome(frame).shiftLeft(layout.shift());
    for (int place = 0; place < crcBytes(); place++) {
      frame[field + geometry.encoding().offsetOf(place)] = number.shiftRight(8 * place).byteValue();
    }
    return frame;
  }

  /**
   * Returns the bits in which a frame's stored number differs from its CRC, as if it were plain.
   */
  private BigInteger syndrome(byte[] frame) {
    int field = field(frame);
    byte[] covered = geometry.coveredBytes(frame, 0, frame.length, 0);
    BigInteger number = BigInteger.ZERO;
    for (int place = 0; place < crcBytes(); place++) {
      number =
          number.or(
              BigInteger.valueOf(frame[field + geometry.encoding().offsetOf(place)] & 0xff)
                  .shiftLeft(8 * place));
    }
    return ReferenceCrc.compute(geometry.model(), covered, 0, 8L * covered.length)
        .xor(number.shiftRight(layout.shift()));
  }

  private int field(byte[] frame) {
    return (int) geometry.field(frame.length, 0);
  }

  private int crcBytes() {
    return Bits.bytesFor(geometry.model().width());
  }
}
