package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.kernel.StepEmitter;
import java.util.Map;

/** Writes the code for a layout whose covered bytes are words, each taken last byte first. */
final class WordEmitter extends LayoutEmitter {
  WordEmitter(ClassScope scope, FrameAccess access) {
    super(scope, access);
  }

  String advanceWords() {
    CodeBlock.Builder steps = CodeBlock.builder();
    for (int at = layout.wordBytes() - 1; at >= 0; at--) {
      Expr value = access.get(scope, DATA, Expr.of("i").plus(at));
      steps.add(statement("crc = $N(crc, $L)", StepEmitter.of(scope).step(), value));
    }
    return method(
        """
        /** Returns the register after some words, each taken last byte first. */
        private static $register:T advanceWords(
            $register:T crc, $frame:T data, $index:T offset, $index:T length) {
          for ($index:T i = offset; i < offset + length; i += $wordBytes:L) {
            $steps:L
          }
          return crc;
        }
        """,
        Map.of("steps", steps.build()));
  }

  String checkWords() {
    return method(
        """
        /** Throws unless a prefix or a suffix is whole words. */
        private static void checkWords($string:T name, byte[] bytes) {
          if (bytes.length % $wordBytes:L != 0) {
            throw new $illegalArgumentException:T(
                "the " + name + " has " + bytes.length + " bytes; give whole words of " + $wordBytes:L);
          }
        }
        """);
  }
}
