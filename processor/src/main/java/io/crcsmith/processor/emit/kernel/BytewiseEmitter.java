package io.crcsmith.processor.emit.kernel;

import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import java.util.Map;

/** Writes the kernel that takes a byte at a time. Every class has it for its shortest input. */
final class BytewiseEmitter extends KernelEmitter {
  BytewiseEmitter(ClassScope scope, ByteSource source) {
    super(scope, source, "bytewise", /* loadsClass= */ false);
  }

  @Override
  Expr call() {
    return passOn(bytewise());
  }

  String bytewise() {
    return method(
        """
        /** Returns the register after a checked range, a byte at a time. */
        private static $register:T bytewise($register:T crc, $data:T data, int offset, int length) {
          for (int i = offset; i < offset + length; i++) {
            crc = $step:N(crc, $byte:L);
          }
          return crc;
        }
        """,
        Map.of("byte", source.byteAt("i")));
  }
}
