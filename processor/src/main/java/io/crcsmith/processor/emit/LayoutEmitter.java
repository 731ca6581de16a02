package io.crcsmith.processor.emit;

import io.crcsmith.frame.BlockOffset;
import io.crcsmith.frame.CoveredSpan;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Emitter;
import io.crcsmith.processor.emit.code.Expr;

/**
 * The base of the emitters for frames, of one {@link FrameAccess} each. It knows where the parts of
 * a frame are. The layout's numbers become named constants as they come to be used.
 */
abstract class LayoutEmitter extends Emitter {
  static final Expr FRAME = Expr.of("frame");
  static final Expr AT = Expr.of("at");

  final FrameAccess access;
  final FrameGeometry geometry;
  final LayoutAttributes layout;

  LayoutEmitter(ClassScope scope, FrameAccess access) {
    super(scope);
    this.access = access;
    this.geometry = spec.geometry();
    this.layout = geometry.layout();
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "frame" -> access.type();
      case "index" -> access.index();
      // A method that calls the user's byteOrder() needs the instance.
      case "static" -> spec.asksByteOrder() ? "" : "static";
      case "crcBytes" -> crcBytes();
      case "wordBytes" -> wordBytes();
      case "blockBytes" -> blockBytes();
      case "firstBlockBytes" -> firstBlockBytes();
      case "isBadLength" -> new LengthEmitter(scope, access).isBadLength();
      case "checkLength" -> new LengthEmitter(scope, access).checkLength();
      default -> super.hole(name);
    };
  }

  /** Returns the index of the CRC in a frame that has only one, given the frame's offset. */
  final Expr onlyCrc(Expr offset) {
    return geometry.field().fromEnd()
        ? offset.plus(LENGTH).minus(trailer()).minus(crcBytes())
        : offset.plus(crcOffset());
  }

  /**
   * Returns a run of covered bytes, from the variables {@code frame, offset, length}. Those give
   * one block with its CRC, or the whole frame if that has only one.
   */
  final ByteRange covered(CoveredSpan.Sent span) {
    boolean startsAfterCrc = span.from().bytes() > 0;
    Expr before = startsAfterCrc ? crcOffset() : beforeBlock();
    Expr skippedCrc = startsAfterCrc ? crcBytes() : Expr.ZERO;
    Expr end = span.to().fromEnd() ? endOfCovered(span.to()) : crcOffset();
    Expr length = end.minus(before).minus(skippedCrc);
    return new ByteRange(access, FRAME, OFFSET.plus(before).plus(skippedCrc), length);
  }

  private Expr beforeBlock() {
    return layout.hasBlocks() ? Expr.ZERO : header();
  }

  private Expr endOfCovered(BlockOffset end) {
    Expr endOfBlock = layout.hasBlocks() ? LENGTH : LENGTH.minus(trailer());
    return end.bytes() == 0 ? endOfBlock : endOfBlock.minus(crcBytes()).minus(gap());
  }

  final Expr crcBytes() {
    return size("CRC_BYTES", geometry.fieldBytes(), "The bytes that the CRC takes in a frame.");
  }

  final Expr wordBytes() {
    String javadoc = "The bytes of a covered word, which is taken last byte first.";
    return size("WORD_BYTES", layout.wordBytes(), javadoc);
  }

  final Expr header() {
    String javadoc = "The bytes at the start of a frame that are not covered.";
    return size("HEADER_BYTES", layout.header(), javadoc);
  }

  final Expr trailer() {
    String javadoc = "The bytes at the end of a frame that are not covered.";
    return size("TRAILER_BYTES", layout.trailer(), javadoc);
  }

  final Expr blockBytes() {
    String which = firstBlockDiffers() ? "a later" : "one";
    String javadoc = "The most bytes that " + which + " CRC of a frame covers.";
    return size("BLOCK_BYTES", layout.blockBytes(), javadoc);
  }

  final Expr firstBlockBytes() {
    String javadoc = "The most bytes that the first CRC of a frame covers.";
    return firstBlockDiffers()
        ? size("FIRST_BLOCK_BYTES", layout.firstBlockBytes(), javadoc)
        : blockBytes();
  }

  final boolean firstBlockDiffers() {
    return layout.bytesOfBlock(0) != layout.blockBytes();
  }

  private Expr gap() {
    return size("GAP_BYTES", layout.gap(), "The bytes just before the CRC that are not covered.");
  }

  private Expr crcOffset() {
    return size("CRC_OFFSET", layout.at(), "The index of the CRC in a frame.");
  }

  /** Returns a constant, or else a zero, which expressions leave out. */
  private Expr size(String name, int bytes, String javadoc) {
    return bytes == 0 ? Expr.ZERO : constant(name, bytes, javadoc);
  }
}
