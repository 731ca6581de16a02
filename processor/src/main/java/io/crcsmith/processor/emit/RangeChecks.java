package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.check.InputKind;
import io.crcsmith.processor.check.Operation;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Emitter;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Template;
import io.crcsmith.processor.spec.CrcTypes;
import io.crcsmith.processor.spec.Role;
import java.nio.ByteBuffer;

/**
 * Writes the checks that a call's sizes fit its data. They come first, so a call that throws has
 * changed nothing.
 */
final class RangeChecks extends Emitter {
  private final boolean array;

  RangeChecks(ClassScope scope, boolean array) {
    super(scope);
    this.array = array;
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "data" -> array ? byte[].class : ByteBuffer.class;
      case "input" -> array ? "array" : "buffer";
      case "size" -> array ? "data.length" : "data.limit()";
      case "outside" ->
          array ? ArrayIndexOutOfBoundsException.class : IndexOutOfBoundsException.class;
      case "doNotFit" -> array ? " do not fit " : " do not fit a limit of ";
      default -> super.hole(name);
    };
  }

  /** Returns the statement that checks a method's length, end or bit count, if it has one. */
  static CodeBlock of(ClassScope scope, Arguments arguments) {
    Operation operation = arguments.operation();
    if (operation.size().isEmpty()) {
      return Template.NOTHING;
    }
    RangeChecks checks = new RangeChecks(scope, operation.input() == InputKind.ARRAY);
    Expr size = arguments.get(operation.size().get());
    if (operation.input() == InputKind.NUMBER) {
      int bits = CrcTypes.bits(operation.parameter(Role.DATA).type());
      return statement("$N($L, $L)", checks.checkBitCount(), size, bits);
    }
    String check =
        switch (operation.size().get()) {
          case LENGTH -> checks.checkRange();
          case END -> checks.checkBounds();
          default -> checks.checkBits();
        };
    return statement("$N($L, $L, $L)", check, arguments.get(Role.DATA), arguments.offset(), size);
  }

  String checkRange() {
    if (array && !spec.standalone()) {
      return method(
          """
          /** Throws unless a range is inside its array. */
          private static void checkRange(byte[] data, int offset, int length) {
            if (offset < 0 || length < 0 || offset > data.length - length) {
              throw $support:T.outOfBounds(data, offset, length);
            }
          }
          """);
    }
    return method(
        """
        /** Throws unless a range is inside its $input:L. */
        private static void checkRange($data:T data, int offset, int length) {
          if (offset < 0 || length < 0 || offset > $size:L - length) {
            throw new $outside:T(
                "offset " + offset + " and length " + length + $doNotFit:S + $size:L + " bytes");
          }
        }
        """);
  }

  private String checkBounds() {
    return method(
        """
        /** Throws unless a range is inside its $input:L. */
        private static void checkBounds($data:T data, int offset, int end) {
          if (offset < 0 || end < offset || end > $size:L) {
            throw new $outside:T(
                "offset " + offset + " and end " + end + $doNotFit:S + $size:L + " bytes");
          }
        }
        """);
  }

  private String checkBits() {
    return method(
        """
        /** Throws unless a range is inside its array. */
        private static void checkBits(byte[] data, int offset, long bits) {
          if (offset < 0 || bits < 0 || bits > 8L * data.length - 8L * offset) {
            throw new $outside:T(
                "offset " + offset + " and bit count " + bits + " do not fit " + data.length + " bytes");
          }
        }
        """);
  }

  private String checkBitCount() {
    return method(
        """
        /** Throws unless a number of some size has this many bits. */
        private static void checkBitCount(long bits, int size) {
          if (bits < 0 || bits > size) {
            throw new $illegalArgumentException:T(
                "bit count is " + bits + "; it must be from 0 to " + size);
          }
        }
        """);
  }
}
