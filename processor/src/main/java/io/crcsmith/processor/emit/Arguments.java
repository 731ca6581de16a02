package io.crcsmith.processor.emit;

import io.crcsmith.processor.check.Action;
import io.crcsmith.processor.check.InputKind;
import io.crcsmith.processor.check.Operation;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.spec.DeclaredParameter;
import io.crcsmith.processor.spec.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Checksum;

/** Gives the parameters of one public method by their roles, and names its local variables. */
final class Arguments {
  /** The names that compilers make up for the parameters of a compiled interface. */
  private static final Pattern UNKNOWN_NAME = Pattern.compile("arg\\d+");

  private final Operation operation;
  private final ClassScope scope;
  private final List<String> names;

  Arguments(Operation operation, ClassScope scope) {
    this.operation = operation;
    this.scope = scope;
    this.names = names(operation, scope.isCommitted());
  }

  /**
   * Returns the user's own names for the parameters, or if those are unknown, their roles' names.
   */
  static List<String> names(Operation operation, boolean committed) {
    List<String> own = new ArrayList<>();
    List<String> ofRoles = new ArrayList<>();
    // Whether a compiler knows the names in the JDK's own methods depends on its release.
    boolean known = committed || !operation.method().isDeclaredBy(Checksum.class);
    for (DeclaredParameter parameter : operation.method().parameters()) {
      Role role = operation.roles().get(own.size());
      own.add(parameter.name());
      ofRoles.add(role == Role.DATA ? nameOfData(operation) : role.parameterName());
      known &= committed || !UNKNOWN_NAME.matcher(parameter.name()).matches();
    }
    return known ? own : ofRoles;
  }

  private static String nameOfData(Operation operation) {
    if (operation.input() == InputKind.NUMBER) {
      return "value";
    }
    if (operation.action() == Action.APPEND) {
      return "message";
    }
    return operation.action().takesFrame() ? "frame" : Role.DATA.parameterName();
  }

  Operation operation() {
    return operation;
  }

  List<String> names() {
    return names;
  }

  /** Returns a name for a local variable that no parameter has. */
  String localName(String wanted) {
    String name = wanted;
    for (int number = 2; names.contains(name); number++) {
      name = wanted + number;
    }
    return name;
  }

  /** Returns the parameter that has a role. */
  Expr get(Role role) {
    return Expr.of(names.get(operation.roles().indexOf(role)));
  }

  /** Returns a CRC parameter as an unsigned value. Evaluating that throws if it is too wide. */
  Expr crc(Role role) {
    return new CrcConversions(scope, operation.parameter(role).type()).fromDeclared(get(role));
  }

  /** Returns whether the prefix or the suffix is an array, and not one byte. */
  boolean isArray(Role role) {
    return operation.parameter(role).type().equals("byte[]");
  }

  /** Returns the index of the first byte of an array, or of a buffer that has a size. */
  Expr offset() {
    return operation.has(Role.OFFSET) ? get(Role.OFFSET) : Expr.ZERO;
  }

  /** Returns the data, which must be of a kind that can be a frame. */
  ByteRange range() {
    FrameAccess access = FrameAccess.valueOf(operation.input().name());
    Expr data = get(Role.DATA);
    if (operation.size().isEmpty()) {
      return access.all(scope, data);
    }
    Expr length = operation.has(Role.END) ? get(Role.END).minus(offset()) : get(Role.LENGTH);
    return new ByteRange(access, data, offset(), length);
  }
}
