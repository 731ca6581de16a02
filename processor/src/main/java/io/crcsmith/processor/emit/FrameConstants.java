package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.frame.BlockOffset;
import io.crcsmith.frame.CoveredSpan;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.emit.code.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Writes the arithmetic of a frame's layout: where its parts are, and which lengths it can have.
 * The layout's numbers become named constants as they come to be used.
 */
final class FrameConstants {
  private static final Expr OFFSET = Expr.of("offset");
  private static final Expr LENGTH = Expr.of("length");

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
    return layout.hasBlocks();
  }

  /** Returns the index of the CRC in a frame that has only one, given the frame's offset. */
  Expr onlyCrc(Expr offset) {
    if (geometry.field().fromEnd()) {
      return offset.plus(LENGTH).minus(trailer()).minus(crcBytes());
    }
    return offset.plus(crcOffset());
  }

  /**
   * Returns a run of covered bytes, from the variables {@code frame, offset, length}. Those give
   * one block with its CRC, or the whole frame if that has only one.
   */
  ByteRange covered(CoveredSpan.Sent span, FrameAccess access) {
    boolean startsAfterCrc = span.from().bytes() > 0;
    Expr before = startsAfterCrc ? crcOffset() : beforeBlock();
    Expr skippedCrc = startsAfterCrc ? crcBytes() : Expr.ZERO;
    Expr end = span.to().fromEnd() ? endOfCovered(span.to()) : crcOffset();
    return new ByteRange(
        access,
        Expr.of("frame"),
        OFFSET.plus(before).plus(skippedCrc),
        end.minus(before).minus(skippedCrc));
  }

  private Expr beforeBlock() {
    return hasBlocks() ? Expr.ZERO : header();
  }

  private Expr endOfCovered(BlockOffset end) {
    Expr endOfBlock = hasBlocks() ? LENGTH : LENGTH.minus(trailer());
    return end.bytes() == 0
        ? endOfBlock
        : endOfBlock
            .minus(crcBytes())
            .minus(
                constant(
                    "GAP_BYTES",
                    layout.gap(),
                    "The bytes just before the CRC that are not covered."));
  }

  /**
   * Returns the loop over the blocks of a frame of {@code length} bytes. Its statements can use the
   * index {@code block} and the {@code size} of a block, and the index {@code at} of its CRC.
   */
  CodeBlock eachBlock(Class<?> index, Expr offset, CodeBlock statements) {
    Expr first = offset.plus(header());
    return Template.fill(
        """
        $index:T end = $end:L;
        $index:T block = $first:L;
        while (block < end) {
          $size:L
          $index:T at = block + size - $crcBytes:L;
          $statements:L
          block += size;
        }
        """,
        Map.of(
            "index",
            index,
            "end",
            offset.plus(LENGTH).minus(trailer()),
            "first",
            first,
            "size",
            sizeOfBlock(index, first),
            "crcBytes",
            crcBytes(),
            "statements",
            statements));
  }

  private CodeBlock sizeOfBlock(Class<?> index, Expr first) {
    if (geometry.lengths().hasTwoBlocks()) {
      return Template.statement(
          "$T size = block == $L ? $L + $L : end - block",
          index,
          first,
          firstBlockBytes(),
          crcBytes());
    }
    if (!firstBlockDiffers()) {
      return Template.statement(
          "$T size = $T.min(end - block, $L + $L)", index, Math.class, blockBytes(), crcBytes());
    }
    return Template.fill(
        """
        int most = block == $first:L ? $firstBlockBytes:L : $blockBytes:L;
        $index:T size = $math:T.min(end - block, most + $crcBytes:L);
        """,
        Map.of(
            "first", first,
            "firstBlockBytes", firstBlockBytes(),
            "blockBytes", blockBytes(),
            "index", index,
            "crcBytes", crcBytes()));
  }

  /**
   * Returns the statements that declare {@code blocks}, the number of blocks in an array.
   *
   * @param field the bytes that each block of that array has for its CRC
   */
  CodeBlock countBlocks(String array, Expr field) {
    if (geometry.lengths().hasTwoBlocks()) {
      return Template.statement("int blocks = 2");
    }
    return Template.fill(
        """
        int afterFirst = $afterFirst:L;
        int blocks = afterFirst <= 0 ? 1 : $laterBlocks:L + 2;
        """,
        Map.of(
            "afterFirst",
                Expr.of(array + ".length")
                    .minus(header())
                    .minus(trailer())
                    .minus(firstBlockBytes())
                    .minus(field),
            "laterBlocks", Expr.of("afterFirst").minus(1).op("/", blockBytes().plus(field))));
  }

  /** Returns the condition under which no frame has {@code length} bytes. */
  Expr isBadLength(Class<?> index) {
    if (layout.blockBytes() == 0) {
      return isShortOrRagged(
          LENGTH,
          constant(
              "MIN_FRAME_BYTES",
              geometry.lengths().shortest(),
              "The length of the shortest frame."));
    }
    String isBadLength =
        members
            .helper(
                "isBadLength",
                "Returns whether no frame has a length, which its last block decides.")
            .returns(boolean.class)
            .takes(index, "length")
            .body(() -> checkLastBlock(index));
    return Expr.call(isBadLength, LENGTH);
  }

  private CodeBlock checkLastBlock(Class<?> index) {
    Expr shortest = crcBytes().plus(layout.wordBytes() == 1 ? Expr.of(1) : wordBytes());
    return Template.fill(
        """
        $index:T lastBlock = $inside:L;
        if (lastBlock > $first:L + $crcBytes:L) {
          lastBlock = (lastBlock - $first:L - $crcBytes:L - 1) % ($later:L + $crcBytes:L) + 1;
        }
        return $isBad:L;
        """,
        Map.of(
            "index", index,
            "inside", LENGTH.minus(header()).minus(trailer()),
            "first", firstBlockBytes(),
            "later", blockBytes(),
            "crcBytes", crcBytes(),
            "isBad", isShortOrRagged(Expr.of("lastBlock"), shortest)));
  }

  /** Returns the name of the method that throws unless a frame can have some length. */
  String checkLength(Class<?> index) {
    return members
        .helper("checkLength", "Throws unless a frame can have this length.")
        .takes(index, "length")
        .body(
            """
            if ($isBadLength:L) {
              throw new $illegalArgumentException:T(
                  "a frame of "
                      + length
                      + " bytes does not fit the layout; "
                      + $rule:L);
            }
            """,
            () -> Map.of("isBadLength", isBadLength(index), "rule", rule()));
  }

  /** Returns the name of the method that throws unless a prefix or a suffix is whole words. */
  String checkWords() {
    return members
        .helper("checkWords", "Throws unless a prefix or a suffix is whole words.")
        .takes(String.class, "name")
        .takes(byte[].class, "bytes")
        .body(
            """
            if (bytes.length % $wordBytes:L != 0) {
              throw new $illegalArgumentException:T(
                  "the " + name + " has " + bytes.length + " bytes; give whole words of " + $wordBytes:L);
            }
            """,
            () -> Map.of("wordBytes", wordBytes()));
  }

  /** Returns the advice for a bad length as string literals, a clause on each line. */
  private CodeBlock rule() {
    List<CodeBlock> clauses = new ArrayList<>();
    for (String clause : geometry.lengths().rule().split("(?<=, )(?=and)", -1)) {
      clauses.add(CodeBlock.of("$S", clause));
    }
    return CodeBlock.join(clauses, "\n+ ");
  }

  private Expr isShortOrRagged(Expr length, Expr shortest) {
    Expr tooShort = length.op("<", shortest);
    return layout.wordBytes() == 1
        ? tooShort
        : tooShort.op("||", length.minus(shortest).op("%", wordBytes()).op("!=", 0));
  }

  private Expr crcOffset() {
    return constant("CRC_OFFSET", layout.at(), "The index of the CRC in a frame.");
  }

  private boolean firstBlockDiffers() {
    return layout.bytesOfBlock(0) != layout.blockBytes();
  }

  private Expr firstBlockBytes() {
    return firstBlockDiffers()
        ? constant(
            "FIRST_BLOCK_BYTES",
            layout.firstBlockBytes(),
            "The most bytes that the first CRC of a frame covers.")
        : blockBytes();
  }

  private Expr blockBytes() {
    return constant(
        "BLOCK_BYTES",
        layout.blockBytes(),
        "The most bytes that "
            + (firstBlockDiffers() ? "a later" : "one")
            + " CRC of a frame covers.");
  }

  private Expr constant(String name, int value, String javadoc) {
    return value == 0 ? Expr.ZERO : members.constant(name, value, javadoc);
  }
}
