package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.RegisterCode;
import io.crcsmith.processor.emit.code.Template;
import io.crcsmith.processor.plan.KernelPlan;
import io.crcsmith.processor.plan.ShiftSum;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes the table-free kernel that advances the shift register by 64 clocks at a time. */
final class WordShiftEmitter implements KernelEmitter {
  private final KernelPlan.WordShift kernel;
  private final ClassScope scope;
  private final boolean left;

  WordShiftEmitter(KernelPlan.WordShift kernel, ClassScope scope) {
    this.kernel = kernel;
    this.scope = scope;
    this.left = scope.format().shiftsLeft();
  }

  @Override
  public String name() {
    return "wordwise";
  }

  @Override
  public Expr call(ByteSource source) {
    return KernelEmitter.passOn(
        scope
            .members()
            .helper(
                "wordwise", "Returns the register after a checked range, eight bytes at a time.")
            .advancesOver(source)
            .body(() -> loop(source)));
  }

  /**
   * The bytes are gathered one by one, since a VarHandle would add milliseconds to the first call.
   */
  private CodeBlock loop(ByteSource source) {
    RegisterCode register = scope.register();
    int padding = left ? Long.SIZE - scope.format().span() : 0;
    Expr crc = Expr.of("crc");
    Expr asLong =
        left && register.isInt()
            ? crc.cast(long.class)
            : register.toLong(crc, scope.format().span());
    boolean needsAligning = register.isInt() || padding > 0;
    Expr aligned = needsAligning ? Expr.of("aligned") : crc;
    return Template.fill(
        """
        $align:L
        for (; length >= 8; offset += 8, length -= 8) {
          long word =
              $word:L;
          $aligned:L = $stepWord:N(word ^ $aligned:L);
        }
        return $bytewise:N($rest:L, data, offset, length);
        """,
        Map.of(
            "align",
                needsAligning
                    ? Template.statement("long aligned = $L", asLong.shift(padding))
                    : Template.NOTHING,
            "word", source.gather("offset", long.class, !left),
            "aligned", aligned,
            "stepWord", stepWord(),
            "bytewise", StepEmitter.of(scope).bytewise(source),
            "rest", register.fromLong(aligned.shift(-padding))));
  }

  private String stepWord() {
    return scope
        .members()
        .helper("stepWord", "Divides 64 bits by the generator, then adds the quotient at each tap.")
        .returns(long.class)
        .takes(long.class, "q")
        .body(this::network);
  }

  /** Returns the XOR network: a product for each round of the division, and one for the taps. */
  private CodeBlock network() {
    CodeBlock.Builder code = CodeBlock.builder();
    char prefix = 'a';
    for (ShiftSum round : kernel.quotient()) {
      Expr quotient = product(code, round, prefix++, left ? -1 : 1);
      code.add(Template.statement("q = $L", quotient));
    }
    Expr feedback = product(code, kernel.feedback(), 't', left ? 1 : -1);
    return code.add(Template.statement("return $L", feedback)).build();
  }

  /** Declares the shared values of a product with {@code q}, and returns the product. */
  private static Expr product(CodeBlock.Builder code, ShiftSum sum, char prefix, int direction) {
    int number = 1;
    for (ShiftSum.Pair pair : sum.shared()) {
      Expr value =
          term(pair.first(), prefix, direction).xor(term(pair.second(), prefix, direction));
      code.add(Template.statement("long $L$L = $L", prefix, number++, value));
    }
    List<Expr> terms = new ArrayList<>();
    for (ShiftSum.Term term : sum.terms()) {
      terms.add(term(term, prefix, direction));
    }
    return Expr.xorTree(terms);
  }

  private static Expr term(ShiftSum.Term term, char prefix, int direction) {
    return Expr.of(term.value() == 0 ? "q" : prefix + Integer.toString(term.value()))
        .shift(direction * term.distance());
  }
}
