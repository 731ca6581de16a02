package io.crcsmith.processor.emit;

import io.crcsmith.frame.BlockOffset;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.processor.emit.code.Body;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;

/**
 * Writes the arithmetic of a frame's layout. Its numbers become named constants as they come to be
 * used.
 */
final class FrameConstants {
  private final FrameGeometry geometry;
  private final LayoutAttributes layout;
  private final Members members;

  FrameConstants(FrameGeometry geometry, ClassScope scope) {
    this.geometry = geometry;
    this.layout = geometry.layout();
    this.members = scope.members();
  }

  Expr crcBytes() {
    return constant("CRC_BYTES", geometry.fieldBytes(), "The bytes that the CRC takes in a frame.");
  }

  Expr wordBytes() {
    return constant(
        "WORD_BYTES",
        layout.wordBytes(),
        "The bytes of a covered word, which is taken last byte first.");
  }

  Expr header() {
    return constant(
        "HEADER_BYTES", layout.header(), "The bytes at the start of a frame that are not covered.");
  }

  Expr trailer() {
    return constant(
        "TRAILER_BYTES", layout.trailer(), "The bytes at the end of a frame that are not covered.");
  }

  boolean hasBlocks() {
    return layout.blockBytes() > 0;
  }

  /** Returns whether the first block has another size than the later ones. */
  boolean firstBlockDiffers() {
    return layout.bytesOfBlock(0) != layout.blockBytes();
  }

  /** Returns the covered bytes of a full block, by its index. */
  Expr blockBytes(int block) {
    return block == 0 && firstBlockDiffers()
        ? constant(
            "FIRST_BLOCK_BYTES",
            layout.firstBlockBytes(),
            "The most bytes that the first CRC of a frame covers.")
        : constant(
            "BLOCK_BYTES",
            layout.blockBytes(),
            "The most bytes that "
                + (firstBlockDiffers() ? "a later" : "one")
                + " CRC of a frame covers.");
  }

  /** Returns a place in a block. */
  Expr place(BlockOffset place, ByteRange block) {
    if (place.fromEnd()) {
      return place.bytes() == 0 ? block.end() : block.end().minus(crcBytes());
    }
    if (place.bytes() == 0) {
      return block.offset();
    }
    if (!place.equals(geometry.field())) {
      return place(geometry.field(), block).plus(crcBytes());
    }
    return block
        .offset()
        .minus(header())
        .plus(constant("CRC_OFFSET", layout.at(), "The index of the CRC in a frame."));
  }

  /**
   * Returns the number of blocks in a message or a frame, whose blocks each have some bytes beside
   * the covered ones.
   */
  Expr blocks(Body body, Expr length, Expr beside) {
    Expr later =
        body.local(
            int.class,
            "afterFirst",
            length.minus(header()).minus(trailer()).minus(blockBytes(0)).minus(beside));
    return body.local(
        int.class,
        "blocks",
        later.op("<=", 0).choose(1, later.minus(1).op("/", blockBytes(1).plus(beside)).plus(2)));
  }

  /** Returns the condition under which no frame has a length. */
  Expr isBadLength(Body body, ByteRange frame) {
    if (!hasBlocks()) {
      return isShortOrRagged(
          frame.length(),
          constant(
              "MIN_FRAME_BYTES",
              geometry.lengths().shortest(),
              "The length of the shortest frame."));
    }
    Class<?> index = frame.access().index();
    return members
        .helper(
            "isBadLength", "Returns whether no frame has a length, which its last block decides.")
        .returns(boolean.class)
        .takes(index, "length")
        .is(
            (code, arguments) -> {
              Expr inside = arguments.get(0).minus(header()).minus(trailer());
              Expr stride = blockBytes(1).plus(crcBytes());
              Expr last =
                  code.local(
                      index,
                      "lastBlock",
                      firstBlockDiffers() ? inside : inside.minus(1).op("%", stride).plus(1));
              if (firstBlockDiffers()) {
                Expr first = blockBytes(0).plus(crcBytes());
                code.open("if ($L)", last.op(">", first))
                    .add("$L = $L", last, last.minus(first).minus(1).op("%", stride).plus(1))
                    .close();
              }
              return isShortOrRagged(
                  last, crcBytes().plus(layout.wordBytes() == 1 ? Expr.of(1) : wordBytes()));
            })
        .apply(body, frame.length());
  }

  private Expr isShortOrRagged(Expr length, Expr shortest) {
    Expr tooShort = length.op("<", shortest);
    return layout.wordBytes() == 1
        ? tooShort
        : tooShort.op("||", length.minus(shortest).op("%", wordBytes()).op("!=", 0));
  }

  private Expr constant(String name, int value, String javadoc) {
    return value == 0 ? Expr.ZERO : members.constant(name, value, javadoc);
  }
}
