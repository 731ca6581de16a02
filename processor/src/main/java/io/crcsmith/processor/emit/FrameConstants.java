package io.crcsmith.processor.emit;

import io.crcsmith.frame.BlockOffset;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.FrameLengths;
import io.crcsmith.processor.emit.code.ClassScope;

/**
 * Declares the numbers of a frame's layout as named constants in the generated class, as they come
 * to be used.
 */
final class FrameConstants {
  private final FrameGeometry geometry;
  private final FrameLengths lengths;
  private final ClassScope scope;

  FrameConstants(FrameGeometry geometry, ClassScope scope) {
    this.geometry = geometry;
    this.lengths = geometry.lengths();
    this.scope = scope;
  }

  String crcBytes() {
    return scope.constant(
        "CRC_BYTES", geometry.fieldBytes(), "The bytes that the CRC takes in a frame.");
  }

  String stride() {
    return scope.constant(
        "BLOCK_STRIDE", lengths.stride(), "The bytes of a full block, its CRC included.");
  }

  String wordBytes() {
    return scope.constant(
        "WORD_BYTES",
        lengths.wordBytes(),
        "The bytes of a covered word, which is taken last byte first.");
  }

  /** Returns where the first block starts, in a frame that starts at {@code start} or else at 0. */
  String afterHeader(String start) {
    int header = geometry.layout().header();
    if (header == 0) {
      return start.isEmpty() ? "0" : start;
    }
    return (start.isEmpty() ? "" : start + " + ")
        + scope.constant(
            "HEADER_BYTES", header, "The bytes at the start of a frame that are not covered.");
  }

  /** Returns where the last block ends, in a frame that ends at {@code end}. */
  String beforeTrailer(String end) {
    int trailer = geometry.layout().trailer();
    return trailer == 0
        ? end
        : end
            + " - "
            + scope.constant(
                "TRAILER_BYTES", trailer, "The bytes at the end of a frame that are not covered.");
  }

  /** Returns the distance of a place from its end of the block. */
  String distance(BlockOffset offset) {
    BlockOffset field = geometry.field();
    if (offset.bytes() == geometry.fieldBytes() && (offset.fromEnd() || field.bytes() == 0)) {
      return crcBytes();
    }
    if (offset.equals(field)) {
      return scope.constant("CRC_OFFSET", field.bytes(), "The covered bytes before the CRC.");
    }
    return offset.equals(field.plus(geometry.fieldBytes()))
        ? distance(field) + " + " + crcBytes()
        : Integer.toString(offset.bytes());
  }

  /** Returns the condition under which no frame has this {@code length}. */
  String isBadLength() {
    String shortest =
        scope.constant("MIN_FRAME_BYTES", lengths.shortest(), "The length of the shortest frame.");
    String condition = "length < " + shortest;
    String excess = "(length - " + shortest + ")";
    if (lengths.stride() > 0) {
      excess += " % " + stride();
      condition +=
          "\n|| "
              + excess
              + " > "
              + scope.constant(
                  "MAX_EXCESS_BYTES",
                  lengths.maxExcess(),
                  "The most by which a last block can be longer than the shortest.");
    }
    return lengths.wordBytes() == 1
        ? condition
        : condition + "\n|| " + excess + " % " + wordBytes() + " != 0";
  }
}
