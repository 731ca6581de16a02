package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.plan.Plan;
import java.util.Locale;
import java.util.Map;

/** Writes the method that advances the register over a range, by a kernel for its length. */
public final class DispatchEmitter extends RangeEmitter {
  /** Takes the class to write into, and the kind of input. */
  public DispatchEmitter(ClassScope scope, ByteSource source) {
    super(scope, source);
  }

  @Override
  public Object hole(String name) {
    return name.equals("byLength") ? byLength() : super.hole(name);
  }

  /** Returns the name of the method from {@code (crc, data, offset, length)} to the register. */
  public String advance() {
    if (plan.tiers().isEmpty()) {
      return new BytewiseEmitter(scope, source).bytewise();
    }
    return method(
        """
        /** Returns the register after a checked range, by the kernel that suits its length. */
        private static $register:T advance($register:T crc, $data:T data, int offset, int length) {
          $byLength:L
        }
        """);
  }

  /** The shortest input is the first to leave, since each test is a large share of its time. */
  private CodeBlock byLength() {
    CodeBlock.Builder code = CodeBlock.builder();
    if (source == ByteSource.BUFFER) {
      code.add(throughArray(new DispatchEmitter(scope, ByteSource.ARRAY).advance()));
    }
    KernelEmitter kernel = new BytewiseEmitter(scope, source);
    for (Plan.Tier tier : plan.tiers()) {
      if (source == ByteSource.BUFFER && tier.buffersFrom() == Plan.Tier.NEVER) {
        continue;
      }
      code.add(ifShorter(tier, kernel));
      if (kernel instanceof BytewiseEmitter) {
        code.add(carryless().attempt());
      }
      kernel = KernelEmitter.of(tier.kernel(), scope, source);
    }
    return code.add(run(kernel)).build();
  }

  private CodeBlock ifShorter(Plan.Tier tier, KernelEmitter kernel) {
    return fill(
        """
        if (length < $threshold:L) {
          $run:L
        }
        """,
        Map.of("threshold", threshold(tier), "run", run(kernel)));
  }

  /** Returns the constant that holds the shortest input for a tier. */
  Expr threshold(Plan.Tier tier) {
    String kernel = KernelEmitter.of(tier.kernel(), scope, source).name;
    String prefix = kernel.toUpperCase(Locale.ROOT);
    String purpose = " for the " + kernel + " kernel.";
    return source == ByteSource.BUFFER && tier.buffersFrom() != tier.from()
        ? constant(
            prefix + "_MIN_BUFFER_BYTES", tier.buffersFrom(), "The shortest buffer" + purpose)
        : constant(prefix + "_MIN_BYTES", tier.from(), "The shortest input" + purpose);
  }

  /** Returns the statements that return the register after a kernel. */
  private CodeBlock run(KernelEmitter kernel) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (plan.coldBytes() > 0 && kernel.loadsClass) {
      code.add(coldStart().divert());
    }
    if (carryless().isPossible() && kernel instanceof JdkEmitter) {
      code.add(coldStart().spend());
    }
    return code.add(statement("return $L", kernel.call())).build();
  }
}
