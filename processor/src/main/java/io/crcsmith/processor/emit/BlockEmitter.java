package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import java.util.Map;

/** Writes the code that walks and counts the blocks of a frame that has a CRC after each. */
final class BlockEmitter extends LayoutEmitter {
  BlockEmitter(ClassScope scope, FrameAccess access) {
    super(scope, access);
  }

  /**
   * Returns the loop over the blocks of a frame of {@code length} bytes. Its statements can use the
   * index {@code block} and the {@code size} of a block, and the index {@code at} of its CRC.
   */
  CodeBlock eachBlock(Expr offset, CodeBlock statements) {
    Expr first = offset.plus(header());
    Expr end = offset.plus(LENGTH).minus(trailer());
    return fill(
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
        Map.of("end", end, "first", first, "size", sizeOfBlock(first), "statements", statements));
  }

  private CodeBlock sizeOfBlock(Expr first) {
    if (geometry.lengths().hasTwoBlocks()) {
      return fill(
          "$index:T size = block == $first:L ? $firstBlockBytes:L + $crcBytes:L : end - block;",
          Map.of("first", first));
    }
    if (!firstBlockDiffers()) {
      return fill("$index:T size = $math:T.min(end - block, $blockBytes:L + $crcBytes:L);");
    }
    return fill(
        """
        int most = block == $first:L ? $firstBlockBytes:L : $blockBytes:L;
        $index:T size = $math:T.min(end - block, most + $crcBytes:L);
        """,
        Map.of("first", first));
  }

  /**
   * Returns the statements that declare {@code blocks}, the number of blocks in an array.
   *
   * @param field the bytes that each block of that array has for its CRC
   */
  CodeBlock countBlocks(String array, Expr field) {
    if (geometry.lengths().hasTwoBlocks()) {
      return fill("int blocks = 2;");
    }
    Expr inside = Expr.of(array + ".length").minus(header()).minus(trailer());
    return fill(
        """
        int afterFirst = $afterFirst:L;
        int blocks = afterFirst <= 0 ? 1 : $laterBlocks:L + 2;
        """,
        Map.of(
            "afterFirst", inside.minus(firstBlockBytes()).minus(field),
            "laterBlocks", Expr.of("afterFirst").minus(1).op("/", blockBytes().plus(field))));
  }
}
