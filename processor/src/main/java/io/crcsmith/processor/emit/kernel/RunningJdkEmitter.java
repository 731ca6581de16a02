package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.emit.code.Template;
import io.crcsmith.processor.plan.KernelPlan;
import java.util.Map;

/** Writes a running CRC that keeps one of the JDK's CRC objects between its updates. */
final class RunningJdkEmitter extends RunningRegisterEmitter {
  private final DispatchEmitter dispatch;

  RunningJdkEmitter(ClassScope scope, Members owner) {
    super(scope, owner);
    this.dispatch = new DispatchEmitter(scope);
  }

  @Override
  String advance(ByteSource source) {
    return owner
        .helper(
            "advanceRunning",
            "Returns the register after a checked range, by the JDK's CRC where that is faster.")
        .advancesOver(source)
        .needsInstance(true)
        .body(() -> source == ByteSource.ARRAY ? throughJdk(source) : ofBuffer());
  }

  /** On Java 8 and Android, the JDK's CRC takes no buffer. */
  private CodeBlock ofBuffer() {
    CodeBlock direct =
        scope.standalone()
            ? Template.statement(
                "return $L", KernelEmitter.passOn(dispatch.advance(ByteSource.BUFFER)))
            : throughJdk(ByteSource.BUFFER);
    return DispatchEmitter.throughArray(advance(ByteSource.ARRAY)).toBuilder().add(direct).build();
  }

  private CodeBlock throughJdk(ByteSource source) {
    CarrylessEmitter kernel = new CarrylessEmitter(scope);
    Expr tooShort =
        Expr.of("length").op("<", dispatch.threshold(Lists.last(scope.plan().tiers()), source));
    Class<?> type = scope.plan().kernel(KernelPlan.Jdk.class).orElseThrow().type();
    String jdk =
        owner.transientField(
            "jdk",
            type,
            "Kept between updates, since giving a new one the register takes four slow bytes.");
    return Template.fill(
        """
        if ($anotherIsFaster:L) {
          return $advance:N(crc, data, offset, length);
        }
        $countColdBytes:L
        if ($jdk:N == null) {
          $jdk:N = new $type:T();
        } else if (crc == -1) {
          $jdk:N.reset();
        }
        $feed:L
        """,
        Map.of(
            "anotherIsFaster",
            kernel.isPossible()
                ? Expr.format("$L$W|| ($L)", tooShort, kernel.condition(source))
                : tooShort,
            "advance",
            dispatch.advance(source),
            "countColdBytes",
            kernel.isPossible() ? new ColdStartEmitter(scope).spend() : Template.NOTHING,
            "jdk",
            jdk,
            "type",
            type,
            "feed",
            JdkEmitter.feed(jdk, "crc ^ ~(int) " + jdk + ".getValue()", source)));
  }
}
