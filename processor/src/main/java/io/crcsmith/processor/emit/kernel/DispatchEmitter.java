package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.emit.code.Template;
import io.crcsmith.processor.plan.Plan;
import java.util.Locale;
import java.util.Map;

/**
 * Writes the method that advances the register over a range, which picks a kernel by the input's
 * length.
 */
public final class DispatchEmitter {
  private final ClassScope scope;
  private final Plan plan;

  /** Takes the class to write into. */
  public DispatchEmitter(ClassScope scope) {
    this.scope = scope;
    this.plan = scope.plan();
  }

  /**
   * Returns the name of the method from {@code (crc, data, offset, length)} to the next register.
   */
  public String advance(ByteSource source) {
    if (plan.tiers().isEmpty()) {
      return StepEmitter.of(scope).bytewise(source);
    }
    return scope
        .members()
        .helper(
            "advance",
            "Returns the register after a checked range, by the kernel that suits its length.")
        .advancesOver(source)
        .body(() -> byLength(source));
  }

  /** Returns the statement that hands a buffer with an array to a method for arrays. */
  static CodeBlock throughArray(String forArrays) {
    return Template.fill(
        """
        if (data.hasArray()) {
          return $forArrays:N(crc, data.array(), data.arrayOffset() + offset, length);
        }
        """,
        Map.of("forArrays", forArrays));
  }

  /** The shortest input is the first to leave, since each test is a large share of its time. */
  private CodeBlock byLength(ByteSource source) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (source == ByteSource.BUFFER) {
      code.add(throughArray(advance(ByteSource.ARRAY)));
    }
    KernelEmitter kernel = StepEmitter.of(scope);
    for (Plan.Tier tier : plan.tiers()) {
      if (source == ByteSource.BUFFER && tier.buffersFrom() == Plan.Tier.NEVER) {
        continue;
      }
      code.add(
          Template.fill(
              """
              if (length < $threshold:L) {
                $run:L
              }
              """,
              Map.of("threshold", threshold(tier, source), "run", run(kernel, source))));
      if (kernel instanceof StepEmitter) {
        code.add(new CarrylessEmitter(scope).attempt(source));
      }
      kernel = KernelEmitter.of(tier.kernel(), scope);
    }
    return code.add(run(kernel, source)).build();
  }

  /** Returns the constant that holds the shortest input for a tier. */
  Expr threshold(Plan.Tier tier, ByteSource source) {
    String kernel = KernelEmitter.of(tier.kernel(), scope).name();
    String constant = kernel.toUpperCase(Locale.ROOT);
    Members members = scope.members();
    if (source == ByteSource.BUFFER && tier.buffersFrom() != tier.from()) {
      return members.constant(
          constant + "_MIN_BUFFER_BYTES",
          tier.buffersFrom(),
          "The shortest buffer for the " + kernel + " kernel.");
    }
    return members.constant(
        constant + "_MIN_BYTES", tier.from(), "The shortest input for the " + kernel + " kernel.");
  }

  /** Returns the statements that return the register after a kernel. */
  private CodeBlock run(KernelEmitter kernel, ByteSource source) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (plan.coldBytes() > 0 && kernel.loadsClass()) {
      code.add(new ColdStartEmitter(scope).divert(source));
    }
    if (new CarrylessEmitter(scope).isPossible() && kernel instanceof JdkEmitter) {
      code.add(new ColdStartEmitter(scope).spend());
    }
    return code.add(Template.statement("return $L", kernel.call(source))).build();
  }
}
