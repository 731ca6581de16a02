package io.crcsmith.cli.identify.location;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.crcsmith.frame.ByteAccess;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.model.CrcParameters;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;

/**
 * Holds a guess at where the checksum field is and which sent bytes it covers. The byte order, any
 * shared bits and the unsent bytes belong to the checksum rule.
 *
 * @param layout the layout
 * @param size the checksum's bytes, before any hex encoding
 * @param cost how unlikely it is beforehand, in bits
 */
public record FieldLocation(LayoutAttributes layout, int size, double cost) {
  /** Returns the checksums of all the frames whose length allows them. */
  public List<FieldSample> samples(List<byte[]> frames) {
    FrameGeometry geometry = geometry();
    List<FieldSample> samples = new ArrayList<>();
    for (int i = 0; i < frames.size(); i++) {
      byte[] frame = frames.get(i);
      int blocks = geometry.lengths().blocks(frame.length);
      int before = samples.size();
      for (int block = 0; block < blocks; block++) {
        int at = (int) geometry.field(frame.length, block);
        byte[] field = new byte[size];
        int invalid = 0;
        for (int place = 0; place < size; place++) {
          int value = geometry.encoding().load(ByteAccess.ARRAY, frame, at, place);
          field[size - 1 - place] = (byte) value;
          invalid |= value;
        }
        if (invalid < 0) {
          samples.subList(before, samples.size()).clear();
          break;
        }
        samples.add(
            new FieldSample(
                i, block, frame, geometry.coveredBytes(frame, 0, frame.length, block), field));
      }
    }
    return samples;
  }

  /** Returns the offsets of the bytes that hold a checksum, in a frame of this length. */
  public BitSet fields(int length) {
    return fields(geometry(), length);
  }

  private static BitSet fields(FrameGeometry geometry, int length) {
    BitSet offsets = new BitSet();
    for (int block = 0; block < geometry.lengths().blocks(length); block++) {
      int at = (int) geometry.field(length, block);
      offsets.set(at, at + geometry.fieldBytes());
    }
    return offsets;
  }

  /** Returns whether both locations share a checksum byte in a frame of any of these lengths. */
  public boolean overlaps(FieldLocation other, int... lengths) {
    FrameGeometry own = geometry();
    FrameGeometry others = other.geometry();
    return Arrays.stream(lengths)
        .anyMatch(length -> fields(own, length).intersects(fields(others, length)));
  }

  /** Writes a block's field. */
  public void store(byte[] frame, int block, byte[] field) {
    byte[] sent =
        layout.hex() ? HexFormat.of().withUpperCase().formatHex(field).getBytes(US_ASCII) : field;
    System.arraycopy(sent, 0, frame, (int) geometry().field(frame.length, block), sent.length);
  }

  /** Returns whether the checksum is one number in whole bytes, over bytes as they come. */
  public boolean isSimple() {
    return layout.wordBytes() == 1 && layout.blockBytes() == 0 && !layout.zeroed();
  }

  private FrameGeometry geometry() {
    return new FrameGeometry(
        layout,
        new CrcParameters(
            8 * size, BigInteger.ONE, BigInteger.ZERO, false, false, BigInteger.ZERO));
  }
}
