package io.crcsmith.processor.emit;

import io.crcsmith.processor.check.CheckedSpec;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.MethodDefinition;
import java.util.Map;

/** Writes the helpers that read and write a CRC's bytes as pairs of ASCII hex digits. */
final class HexEmitter {
  private static final Expr FRAME = Expr.of("frame");
  private static final Expr AT = Expr.of("at");

  private final CheckedSpec spec;
  private final ClassScope scope;

  HexEmitter(CheckedSpec spec, ClassScope scope) {
    this.spec = spec;
    this.scope = scope;
  }

  /** Returns the name of the method from {@code (frame, at)} to whether the field is all digits. */
  String isHex(FrameAccess access) {
    return helper("isHex", "Returns whether the CRC at an index is all hex digits.", access)
        .returns(boolean.class)
        .body(
            """
            for (int i = 0; i < $crcBytes:L; i += 2) {
              if ($hexByte:N(frame, at + i) < 0) {
                return false;
              }
            }
            return true;
            """,
            () ->
                Map.of(
                    "crcBytes", new FrameConstants(spec.geometry(), scope).crcBytes(),
                    "hexByte", hexByte(access)));
  }

  /** Returns the name of the method from {@code (frame, at)} to the byte that two digits spell. */
  String hexByte(FrameAccess access) {
    return helper(
            "hexByte",
            "Returns the byte that two hex digits spell; negative if they are no digits.",
            access)
        .returns(int.class)
        .body(
            """
            int high = $character:T.digit($first:L & 0xff, 16);
            int low = $character:T.digit($second:L & 0xff, 16);
            return (high << 4) | low;
            """,
            () ->
                Map.of(
                    "first", access.get(scope, FRAME, AT),
                    "second", access.get(scope, FRAME, AT.plus(1))));
  }

  /** Returns the name of the method from {@code (frame, at, value)} that writes two digits. */
  String putHex(FrameAccess access) {
    return helper("putHex", "Writes the low byte of a value as two hex digits.", access)
        .takes(int.class, "value")
        .body(
            """
            $string:T digits = $digits:S;
            $first:L;
            $second:L;
            """,
            () ->
                Map.of(
                    "digits", spec.geometry().encoding().digits(),
                    "first",
                        access.put(
                            scope, FRAME, AT, Expr.of("(byte) digits.charAt((value >>> 4) & 0xf)")),
                    "second",
                        access.put(
                            scope,
                            FRAME,
                            AT.plus(1),
                            Expr.of("(byte) digits.charAt(value & 0xf)"))));
  }

  private MethodDefinition helper(String name, String javadoc, FrameAccess access) {
    return scope
        .members()
        .helper(name, javadoc)
        .takes(access.type(), "frame")
        .takes(access.index(), "at");
  }
}
