package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.MethodDefinition;
import io.crcsmith.processor.emit.code.Template;
import io.crcsmith.processor.plan.KernelPlan;
import java.util.Map;
import java.util.Optional;

/** Writes the code that takes text as the bytes that {@code getBytes(UTF_8)} would give. */
public final class TextEmitter {
  private final ClassScope scope;

  /** Takes the class to write into. */
  public TextEmitter(ClassScope scope) {
    this.scope = scope;
  }

  /**
   * Returns the name of the method from {@code (crc, text)} to the register after that text. Only a
   * committed class builds the bytes, since that is far less code.
   */
  public String advance(String type) {
    MethodDefinition method =
        scope
            .members()
            .helper("advanceText", "Returns the register after some text in UTF-8.")
            .advances()
            .takes(type, "text");
    if (scope.isCommitted()) {
      return method.body(
          """
          byte[] bytes = $whole:L.getBytes($standardCharsets:T.UTF_8);
          return $advance:N(crc, bytes, 0, bytes.length);
          """,
          () ->
              Map.of(
                  "whole",
                  type.equals(String.class.getName()) ? "text" : "text.toString()",
                  "advance",
                  new DispatchEmitter(scope).advance(ByteSource.ARRAY)));
    }
    return method.body(
        """
        int length = text.length();
        int i = 0;
        $sliceAscii:L
        while (i < length) {
          char c = text.charAt(i++);
          if (c < 0x80) {
            crc = $step:N(crc, c);
          } else if (c < 0x800) {
            crc = $step:N(crc, 0xc0 | (c >>> 6));
            crc = $step:N(crc, 0x80 | (c & 0x3f));
          } else if (c < 0xd800 || c > 0xdfff) {
            crc = $step:N(crc, 0xe0 | (c >>> 12));
            crc = $step:N(crc, 0x80 | ((c >>> 6) & 0x3f));
            crc = $step:N(crc, 0x80 | (c & 0x3f));
          } else if (i < length && $character:T.isSurrogatePair(c, text.charAt(i))) {
            int point = $character:T.toCodePoint(c, text.charAt(i++));
            crc = $step:N(crc, 0xf0 | (point >>> 18));
            crc = $step:N(crc, 0x80 | ((point >>> 12) & 0x3f));
            crc = $step:N(crc, 0x80 | ((point >>> 6) & 0x3f));
            crc = $step:N(crc, 0x80 | (point & 0x3f));
          } else {
            // What getBytes gives for a surrogate that has no partner.
            crc = $step:N(crc, '?');
          }
        }
        return crc;
        """,
        () -> Map.of("sliceAscii", sliceAscii(), "step", StepEmitter.of(scope).step()));
  }

  /** Returns the loop that takes eight characters at a time while they are ASCII. */
  private CodeBlock sliceAscii() {
    Optional<KernelPlan.Slices> slices = scope.plan().kernel(KernelPlan.Slices.class);
    if (slices.isEmpty() || scope.register().isWide()) {
      return Template.NOTHING;
    }
    ColdStartEmitter cold = new ColdStartEmitter(scope);
    boolean startsCold = scope.plan().coldBytes() > 0;
    Expr more = Expr.of("length - i >= 8");
    return Template.fill(
        """
        $countColdBytes:L
        for (; $more:L; i += 8) {
          int c0 = text.charAt(i);
          int c1 = text.charAt(i + 1);
          int c2 = text.charAt(i + 2);
          int c3 = text.charAt(i + 3);
          int c4 = text.charAt(i + 4);
          int c5 = text.charAt(i + 5);
          int c6 = text.charAt(i + 6);
          int c7 = text.charAt(i + 7);
          if ((c0 | c1 | c2 | c3 | c4 | c5 | c6 | c7) >= 0x80) {
            break;
          }
          crc = $stepAscii:N(crc, c0, c1, c2, c3, c4, c5, c6, c7);
        }
        """,
        Map.of(
            "countColdBytes", startsCold ? cold.spend() : Template.NOTHING,
            "more", startsCold ? more.op("&&", cold.counter().op("==", 0)) : more,
            "stepAscii", new SlicesEmitter(slices.get(), scope).stepAscii()));
  }
}
