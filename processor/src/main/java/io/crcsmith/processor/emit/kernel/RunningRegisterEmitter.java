package io.crcsmith.processor.emit.kernel;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.TRANSIENT;

import com.palantir.javapoet.TypeName;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.emit.code.Body;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Helper;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.plan.Plan;

/**
 * Writes the state of a running CRC: the field that holds its register, and the code that adds
 * input to it. The class of a stateful interface and the one behind {@code newChecksum()} share it.
 */
public final class RunningRegisterEmitter {
  private final ClassScope scope;
  private final Plan plan;
  private final Members owner;

  /** Takes the class whose instances have the state. */
  public RunningRegisterEmitter(ClassScope scope, Members owner) {
    this.scope = scope;
    this.plan = scope.plan();
    this.owner = owner;
  }

  /** Returns the field. */
  public Expr field() {
    return owner.field(
        "register",
        scope.register().type(),
        "The register after the input so far.",
        scope.register()::init,
        PRIVATE);
  }

  /** Adds the statement that replaces the register. */
  public void set(Body body, Expr value) {
    body.add("$L = $L", field(), value);
  }

  /** Returns the register after a checked range. */
  public Expr advance(Body body, ByteSource source, Expr crc, Expr data, Expr offset, Expr length) {
    return plan.jdk().isEmpty()
        ? new DispatchEmitter(scope).advance(body, source, crc, data, offset, length)
        : throughJdk(source).call(crc, data, offset, length);
  }

  private Helper throughJdk(ByteSource source) {
    return source
        .kernel(
            owner.helper(
                "advanceRunning",
                "Returns the register after a checked range, by the JDK's CRC where that is"
                    + " faster."),
            TypeName.INT)
        .needsInstance(true)
        .is(
            (body, arguments) -> {
              DispatchEmitter dispatch = new DispatchEmitter(scope);
              Expr stateless = dispatch.byLength(source).call(arguments.toArray());
              if (source == ByteSource.BUFFER) {
                DispatchEmitter.throughArray(body, throughJdk(ByteSource.ARRAY));
                if (scope.standalone()) {
                  return stateless;
                }
              }
              Expr tooShort =
                  Expr.of("length").op("<", dispatch.threshold(Lists.last(plan.tiers()), source));
              body.open(
                      "if ($L)",
                      new CarrylessEmitter(scope)
                          .condition(source)
                          .map(taken -> tooShort.op("||", taken))
                          .orElse(tooShort))
                  .add("return $L", stateless)
                  .close();
              if (!plan.nativeConstants().isEmpty()) {
                new ColdStartEmitter(scope).spend(body);
              }
              Class<?> type = plan.jdk().orElseThrow().type();
              Expr jdk =
                  owner.field(
                      "jdk",
                      type,
                      "Kept between updates, since giving a new one the register takes four slow"
                          + " bytes.",
                      () -> "",
                      PRIVATE,
                      TRANSIENT);
              body.open("if ($L == null)", jdk)
                  .add("$L = new $T()", jdk, type)
                  .next("else if (crc == -1)")
                  .add("$L.reset()", jdk)
                  .close();
              return JdkEmitter.feed(
                  body,
                  jdk,
                  Expr.of("crc").xor(jdk.invoke("getValue").cast(int.class).unary("~")),
                  source);
            });
  }
}
