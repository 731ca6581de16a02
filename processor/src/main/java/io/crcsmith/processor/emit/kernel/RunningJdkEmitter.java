package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.emit.code.Template;
import io.crcsmith.processor.plan.KernelPlan;

/** Writes a running CRC that keeps one of the JDK's CRC objects between its updates. */
final class RunningJdkEmitter extends RunningRegisterEmitter {
  RunningJdkEmitter(ClassScope scope, Members owner, ByteSource source) {
    super(scope, owner, source);
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "throughArray" ->
          source == ByteSource.BUFFER
              ? throughArray(new RunningJdkEmitter(scope, owner(), ByteSource.ARRAY).advance())
              : Template.NOTHING;
      case "throughJdk" -> throughJdk();
      case "threshold" -> new DispatchEmitter(scope, source).threshold(Lists.last(plan.tiers()));
      case "orNative" ->
          carryless().isPossible() ? Expr.format("$W|| ($L)", carryless().takesIt()) : "";
      case "countColdBytes" -> carryless().isPossible() ? coldStart().spend() : Template.NOTHING;
      case "jdk" -> jdk();
      case "type" -> plan.kernel(KernelPlan.Jdk.class).orElseThrow().type();
      case "feed" -> JdkEmitter.feed(jdk(), expression("crc ^ ~(int) $jdk:L.getValue()"), source);
      default -> super.hole(name);
    };
  }

  @Override
  String advance() {
    return method(
        """
        /** Returns the register after a checked range, by the JDK's CRC where that is faster. */
        private int advanceRunning(int crc, $data:T data, int offset, int length) {
          $throughArray:L
          $throughJdk:L
        }
        """);
  }

  private CodeBlock throughJdk() {
    // On Java 8 and Android, the JDK's CRC takes no buffer.
    if (spec.standalone() && source == ByteSource.BUFFER) {
      return fill("return $advance:N(crc,$Wdata,$Woffset,$Wlength);");
    }
    return fill(
        """
        if (length < $threshold:L$orNative:L) {
          return $advance:N(crc, data, offset, length);
        }
        $countColdBytes:L
        if ($jdk:L == null) {
          $jdk:L = new $type:T();
        } else if (crc == -1) {
          $jdk:L.reset();
        }
        $feed:L
        """);
  }

  private Expr jdk() {
    return field(
        """
        /** Kept between updates, since giving a new one the register takes four slow bytes. */
        private transient $type:T jdk;
        """);
  }
}
