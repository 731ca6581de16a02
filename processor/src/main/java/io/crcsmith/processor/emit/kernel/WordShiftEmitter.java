package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.plan.KernelPlan;
import io.crcsmith.processor.plan.ShiftSum;

/** Writes the table-free kernel that advances the shift register by 64 clocks at a time. */
final class WordShiftEmitter extends KernelEmitter {
  private final KernelPlan.WordShift kernel;
  private final boolean left;
  private final int padding;

  /** The variable that holds the register as a {@code long}, at the end that input enters. */
  private final Expr aligned;

  WordShiftEmitter(KernelPlan.WordShift kernel, ClassScope scope, ByteSource source) {
    super(scope, source, "wordwise", /* loadsClass= */ false);
    this.kernel = kernel;
    this.left = format.shiftsLeft();
    this.padding = left ? Long.SIZE - format.span() : 0;
    this.aligned = register.isInt() || padding > 0 ? Expr.of("aligned") : CRC;
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "align" -> fillIf(!aligned.equals(CRC), "long aligned = $asLong:L;");
      case "asLong" -> asLong().shift(padding);
      case "aligned" -> aligned;
      // The bytes are gathered singly, since a VarHandle would add milliseconds to the first call.
      case "word" -> source.gather("offset", long.class, !left);
      case "stepWord" -> stepWord();
      case "network" -> network();
      case "rest" -> register.fromLong(aligned.shift(-padding));
      default -> super.hole(name);
    };
  }

  @Override
  Expr call() {
    return passOn(
        method(
            """
            /** Returns the register after a checked range, eight bytes at a time. */
            private static $register:T wordwise($register:T crc, $data:T data, int offset, int length) {
              $align:L
              for (; length >= 8; offset += 8, length -= 8) {
                long word =
                    $word:L;
                $aligned:L = $stepWord:N(word ^ $aligned:L);
              }
              return $bytewise:N($rest:L, data, offset, length);
            }
            """));
  }

  private Expr asLong() {
    return left && register.isInt() ? CRC.cast(long.class) : register.toLong(CRC, format.span());
  }

  private String stepWord() {
    return method(
        """
        /** Divides 64 bits by the generator, then adds the quotient at each tap. */
        private static long stepWord(long q) {
          $network:L
        }
        """);
  }

  /** Returns the XOR network: a product for each round of the division, and one for the taps. */
  private CodeBlock network() {
    CodeBlock.Builder code = CodeBlock.builder();
    char prefix = 'a';
    for (ShiftSum round : kernel.quotient()) {
      Expr quotient = product(code, round, prefix++, left ? -1 : 1);
      code.add(statement("q = $L", quotient));
    }
    Expr feedback = product(code, kernel.feedback(), 't', left ? 1 : -1);
    return code.add(statement("return $L", feedback)).build();
  }

  /** Declares the shared values of a product with {@code q}, and returns the product. */
  private static Expr product(CodeBlock.Builder code, ShiftSum sum, char prefix, int direction) {
    int number = 1;
    for (ShiftSum.Pair pair : sum.shared()) {
      Expr value =
          term(pair.first(), prefix, direction).xor(term(pair.second(), prefix, direction));
      code.add(statement("long $L$L = $L", prefix, number++, value));
    }
    return Expr.xorTree(sum.terms().stream().map(term -> term(term, prefix, direction)).toList());
  }

  private static Expr term(ShiftSum.Term term, char prefix, int direction) {
    return Expr.of(term.value() == 0 ? "q" : prefix + Integer.toString(term.value()))
        .shift(direction * term.distance());
  }
}
