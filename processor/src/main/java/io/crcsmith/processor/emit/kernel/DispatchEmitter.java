package io.crcsmith.processor.emit.kernel;

import io.crcsmith.processor.emit.code.Body;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Helper;
import io.crcsmith.processor.plan.Plan;
import java.util.Locale;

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
   * Returns the register after a checked range. A class that has only one kernel may get its loop
   * here.
   */
  public Expr advance(Body body, ByteSource source, Expr crc, Expr data, Expr offset, Expr length) {
    return plan.tiers().isEmpty()
        ? StepEmitter.of(scope).bytewise(source).apply(body, crc, data, offset, length)
        : byLength(source).call(crc, data, offset, length);
  }

  /**
   * Returns the method from {@code (crc, data, offset, length)} to the next register, for a class
   * that has tiers.
   */
  Helper byLength(ByteSource source) {
    return source
        .kernel(
            scope
                .members()
                .helper(
                    "advance",
                    "Returns the register after a checked range, by the kernel that suits its"
                        + " length."),
            scope.register().type())
        .is(
            (body, arguments) -> {
              if (source == ByteSource.BUFFER) {
                throughArray(body, byLength(ByteSource.ARRAY));
              }
              // The shortest input is the first to leave, since each test is a large share of its
              // time.
              KernelEmitter kernel = StepEmitter.of(scope);
              for (Plan.Tier tier : plan.tiers()) {
                if (source == ByteSource.BUFFER && tier.buffersFrom() == Plan.Tier.NEVER) {
                  continue;
                }
                body.open("if (length < $L)", threshold(tier, source));
                body.add("return $L", run(body, kernel, source)).close();
                if (tier.equals(plan.tiers().get(0))) {
                  new CarrylessEmitter(scope).attempt(body, source);
                }
                kernel = KernelEmitter.of(tier.kernel(), scope);
              }
              return run(body, kernel, source);
            });
  }

  /** Adds the statement that hands a buffer with an array to a method for arrays. */
  static void throughArray(Body body, Helper forArrays) {
    body.open("if (data.hasArray())")
        .add(
            "return $L",
            forArrays.call("crc", "data.array()", "data.arrayOffset() + offset", "length"))
        .close();
  }

  /** Returns the constant that holds the shortest input for a tier. */
  Expr threshold(Plan.Tier tier, ByteSource source) {
    String kernel = KernelEmitter.of(tier.kernel(), scope).name();
    String constant = kernel.toUpperCase(Locale.ROOT);
    return source == ByteSource.BUFFER && tier.buffersFrom() != tier.from()
        ? scope
            .members()
            .constant(
                constant + "_MIN_BUFFER_BYTES",
                tier.buffersFrom(),
                "The shortest buffer for the " + kernel + " kernel.")
        : scope
            .members()
            .constant(
                constant + "_MIN_BYTES",
                tier.from(),
                "The shortest input for the " + kernel + " kernel.");
  }

  private Expr run(Body body, KernelEmitter kernel, ByteSource source) {
    if (plan.coldBytes() > 0 && kernel.loadsClass()) {
      new ColdStartEmitter(scope).divert(body, source, byLength(source));
    }
    if (!plan.nativeConstants().isEmpty() && kernel instanceof JdkEmitter) {
      new ColdStartEmitter(scope).spend(body);
    }
    return kernel.call(source);
  }
}
