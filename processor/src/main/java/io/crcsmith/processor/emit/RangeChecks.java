package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.check.InputKind;
import io.crcsmith.processor.check.Operation;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.MethodDefinition;
import io.crcsmith.processor.emit.code.Template;
import io.crcsmith.processor.spec.CrcTypes;
import io.crcsmith.processor.spec.Role;
import java.util.Map;

/**
 * Writes the checks that a call's sizes fit its data. They come first, so a call that throws has
 * changed nothing.
 */
final class RangeChecks {
  private final ClassScope scope;

  RangeChecks(ClassScope scope) {
    this.scope = scope;
  }

  /** Returns the statement that checks a method's length, end or bit count, if it has one. */
  CodeBlock of(Arguments arguments) {
    Operation operation = arguments.operation();
    if (operation.size().isEmpty()) {
      return Template.NOTHING;
    }
    Role size = operation.size().get();
    if (operation.input() == InputKind.NUMBER) {
      int bits = CrcTypes.bits(operation.parameter(Role.DATA).type());
      return Template.statement("$N($L, $L)", checkBitCount(), arguments.get(size), bits);
    }
    ByteSource source = ByteSource.valueOf(operation.input().name());
    String check =
        switch (size) {
          case LENGTH -> checkRange(source);
          case END -> checkBounds(source);
          default -> checkBits();
        };
    return Template.statement(
        "$N($L, $L, $L)", check, arguments.get(Role.DATA), arguments.offset(), arguments.get(size));
  }

  /** Returns the name of the method that checks {@code (data, offset, length)}. */
  String checkRange(ByteSource source) {
    MethodDefinition method = check("checkRange", source).takes(int.class, "length");
    if (source == ByteSource.ARRAY && !scope.standalone()) {
      return method.body(
          """
          if (offset < 0 || length < 0 || offset > data.length - length) {
            throw $support:T.outOfBounds(data, offset, length);
          }
          """);
    }
    return method.body(
        """
        if (offset < 0 || length < 0 || offset > $size:L - length) {
          throw new $outside:T(
              "offset " + offset + " and length " + length + $doNotFit:S + $size:L + " bytes");
        }
        """,
        () -> holes(source));
  }

  private String checkBounds(ByteSource source) {
    return check("checkBounds", source)
        .takes(int.class, "end")
        .body(
            """
            if (offset < 0 || end < offset || end > $size:L) {
              throw new $outside:T(
                  "offset " + offset + " and end " + end + $doNotFit:S + $size:L + " bytes");
            }
            """,
            () -> holes(source));
  }

  private String checkBits() {
    return check("checkBits", ByteSource.ARRAY)
        .takes(long.class, "bits")
        .body(
            """
            if (offset < 0 || bits < 0 || bits > 8L * data.length - 8L * offset) {
              throw new $arrayIndexOutOfBoundsException:T(
                  "offset " + offset + " and bit count " + bits + " do not fit " + data.length + " bytes");
            }
            """);
  }

  private String checkBitCount() {
    return scope
        .members()
        .helper("checkBitCount", "Throws unless a number of some size has this many bits.")
        .takes(long.class, "bits")
        .takes(int.class, "size")
        .body(
            """
            if (bits < 0 || bits > size) {
              throw new $illegalArgumentException:T(
                  "bit count is " + bits + "; it must be from 0 to " + size);
            }
            """);
  }

  private MethodDefinition check(String name, ByteSource source) {
    return scope
        .members()
        .helper(
            name,
            "Throws unless a range is inside its "
                + (source == ByteSource.ARRAY ? "array." : "buffer."))
        .takes(source.type(), "data")
        .takes(int.class, "offset");
  }

  private static Map<String, ?> holes(ByteSource source) {
    if (source == ByteSource.ARRAY) {
      return Map.of(
          "size", "data.length",
          "outside", ArrayIndexOutOfBoundsException.class,
          "doNotFit", " do not fit ");
    }
    return Map.of(
        "size", "data.limit()",
        "outside", IndexOutOfBoundsException.class,
        "doNotFit", " do not fit a limit of ");
  }
}
