package io.crcsmith.processor.emit;

import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;

/** Writes the helpers that read and write a CRC's bytes as pairs of ASCII hex digits. */
final class HexEmitter extends LayoutEmitter {
  HexEmitter(ClassScope scope, FrameAccess access) {
    super(scope, access);
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "hexByte" -> hexByte();
      case "first" -> access.get(scope, FRAME, AT);
      case "second" -> access.get(scope, FRAME, AT.plus(1));
      case "digits" -> geometry.encoding().digits();
      case "putFirst" -> put(AT, "(byte) digits.charAt((value >>> 4) & 0xf)");
      case "putSecond" -> put(AT.plus(1), "(byte) digits.charAt(value & 0xf)");
      default -> super.hole(name);
    };
  }

  String isHex() {
    return method(
        """
        /** Returns whether the CRC at an index is all hex digits. */
        private static boolean isHex($frame:T frame, $index:T at) {
          for (int i = 0; i < $crcBytes:L; i += 2) {
            if ($hexByte:N(frame, at + i) < 0) {
              return false;
            }
          }
          return true;
        }
        """);
  }

  String hexByte() {
    return method(
        """
        /** Returns the byte that two hex digits spell; negative if they are no digits. */
        private static int hexByte($frame:T frame, $index:T at) {
          int high = $character:T.digit($first:L & 0xff, 16);
          int low = $character:T.digit($second:L & 0xff, 16);
          return (high << 4) | low;
        }
        """);
  }

  String putHex() {
    return method(
        """
        /** Writes the low byte of a value as two hex digits. */
        private static void putHex($frame:T frame, $index:T at, int value) {
          $string:T digits = $digits:S;
          $putFirst:L;
          $putSecond:L;
        }
        """);
  }

  private Expr put(Expr index, String digit) {
    return access.put(scope, FRAME, index, Expr.of(digit));
  }
}
