package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Template;
import io.crcsmith.processor.plan.KernelPlan;
import java.util.Map;
import java.util.Optional;

/** Writes the code that takes text as the bytes that {@code getBytes(UTF_8)} would give. */
public final class TextEmitter extends RangeEmitter {
  private final String type;

  /** Takes the class to write into, and the name of the text's type. */
  public TextEmitter(ClassScope scope, String type) {
    super(scope, ByteSource.ARRAY);
    this.type = type;
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "text" -> type;
      case "whole" -> type.equals(String.class.getName()) ? "text" : "text.toString()";
      case "sliceAscii" -> sliceAscii();
      default -> super.hole(name);
    };
  }

  /**
   * Returns the name of the method from {@code (crc, text)} to the register after that text. Only a
   * committed class builds the bytes, since that is far less code.
   */
  public String advance() {
    if (scope.isCommitted()) {
      return method(
          """
          /** Returns the register after some text in UTF-8. */
          private static $register:T advanceText($register:T crc, $text:T text) {
            byte[] bytes = $whole:L.getBytes($standardCharsets:T.UTF_8);
            return $advance:N(crc, bytes, 0, bytes.length);
          }
          """);
    }
    return method(
        """
        /** Returns the register after some text in UTF-8. */
        private static $register:T advanceText($register:T crc, $text:T text) {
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
        }
        """);
  }

  /** Returns the loop that takes eight characters at a time while they are ASCII. */
  private CodeBlock sliceAscii() {
    Optional<KernelPlan.Slices> slices = plan.kernel(KernelPlan.Slices.class);
    if (slices.isEmpty() || register.isWide()) {
      return Template.NOTHING;
    }
    boolean startsCold = plan.coldBytes() > 0;
    return fill(
        """
        $countColdBytes:L
        for (; length - i >= 8$andWarm:L; i += 8) {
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
            "countColdBytes", startsCold ? coldStart().spend() : Template.NOTHING,
            "andWarm", startsCold ? expression(" && $coldBytes:L == 0") : "",
            "stepAscii", new SlicesEmitter(slices.get(), scope, source).stepAscii()));
  }
}
