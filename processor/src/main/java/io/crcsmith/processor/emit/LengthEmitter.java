package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import java.util.ArrayList;
import java.util.List;

/** Writes the code that says whether a frame can have some length. */
final class LengthEmitter extends LayoutEmitter {
  LengthEmitter(ClassScope scope, FrameAccess access) {
    super(scope, access);
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "rule" -> rule();
      case "inside" -> LENGTH.minus(header()).minus(trailer());
      case "isBadBlock" -> isShortOrRagged(Expr.of("lastBlock"), shortestBlock());
      default -> super.hole(name);
    };
  }

  /** Returns the condition under which no frame has {@code length} bytes. */
  Expr isBadLength() {
    if (layout.blockBytes() > 0) {
      return Expr.call(checkLastBlock(), LENGTH);
    }
    int shortest = geometry.lengths().shortest();
    return isShortOrRagged(
        LENGTH, constant("MIN_FRAME_BYTES", shortest, "The length of the shortest frame."));
  }

  String checkLength() {
    return method(
        """
        /** Throws unless a frame can have this length. */
        private static void checkLength($index:T length) {
          if ($isBadLength:L) {
            throw new $illegalArgumentException:T(
                "a frame of "
                    + length
                    + " bytes does not fit the layout; "
                    + $rule:L);
          }
        }
        """);
  }

  private String checkLastBlock() {
    return method(
        """
        /** Returns whether no frame has a length, which its last block decides. */
        private static boolean isBadLength($index:T length) {
          $index:T lastBlock = $inside:L;
          if (lastBlock > $firstBlockBytes:L + $crcBytes:L) {
            lastBlock = (lastBlock - $firstBlockBytes:L - $crcBytes:L - 1) % ($blockBytes:L + $crcBytes:L) + 1;
          }
          return $isBadBlock:L;
        }
        """);
  }

  private Expr shortestBlock() {
    return crcBytes().plus(layout.wordBytes() == 1 ? 1 : wordBytes());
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
}
