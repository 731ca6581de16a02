package io.crcsmith.processor.emit.kernel;

import io.crcsmith.processor.emit.code.Body;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Helper;
import io.crcsmith.processor.emit.code.RegisterCode;
import io.crcsmith.processor.plan.KernelPlan;
import io.crcsmith.processor.plan.ShiftSum;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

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
    RegisterCode register = scope.register();
    int padding = left ? Long.SIZE - scope.format().span() : 0;
    return source
        .kernel(
            scope
                .members()
                .helper(
                    "wordwise",
                    "Returns the register after a checked range, eight bytes at a time."),
            register.type())
        .is(
            (body, arguments) -> {
              Expr crc = arguments.get(0);
              Expr wide =
                  left && register.isInt()
                      ? crc.cast(long.class)
                      : register.toLong(crc, scope.format().span());
              Expr aligned =
                  register.isInt() || padding > 0
                      ? body.local(long.class, "aligned", wide.shift(padding))
                      : crc;
              body.open("for (; length >= 8; offset += 8, length -= 8)");
              // Bytes are gathered one by one, since a VarHandle would add milliseconds to the
              // first call.
              Expr word =
                  body.local(
                      long.class,
                      "word",
                      source.gather(arguments.get(1), arguments.get(2), long.class, !left));
              body.add("$L = $L", aligned, stepWord().call(word.xor(aligned))).close();
              Expr rest = aligned.shift(-padding);
              return StepEmitter.of(scope)
                  .bytewise(source)
                  .call(register.isInt() ? rest.cast(int.class) : rest, "data", "offset", "length");
            })
        .call("crc", "data", "offset", "length");
  }

  private Helper stepWord() {
    return scope
        .members()
        .helper("stepWord", "Divides 64 bits by the generator, then adds the quotient at each tap.")
        .returns(long.class)
        .takes(long.class, "q")
        .is(
            (body, arguments) -> {
              for (int round = 0; round < kernel.quotient().size(); round++) {
                body.add(
                    "q = $L",
                    product(
                        body,
                        kernel.quotient().get(round),
                        "abcdef".substring(round, round + 1),
                        left ? -1 : 1));
              }
              return product(body, kernel.feedback(), "t", left ? 1 : -1);
            });
  }

  /** Declares the shared values of a product with {@code q}, and returns the product. */
  private static Expr product(Body body, ShiftSum sum, String prefix, int direction) {
    List<Expr> values = new ArrayList<>(List.of(Expr.of("q")));
    Function<ShiftSum.Term, Expr> write =
        term -> values.get(term.value()).shift(direction * term.distance());
    for (ShiftSum.Pair pair : sum.shared()) {
      values.add(
          body.local(
              long.class,
              prefix + values.size(),
              write.apply(pair.first()).xor(write.apply(pair.second()))));
    }
    return Expr.xorTree(sum.terms().stream().map(write).toList());
  }
}
