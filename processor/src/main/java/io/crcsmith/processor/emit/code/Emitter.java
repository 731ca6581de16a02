package io.crcsmith.processor.emit.code;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.CrcModel;
import io.crcsmith.processor.check.CheckedSpec;
import io.crcsmith.processor.plan.Plan;
import io.crcsmith.processor.plan.RegisterFormat;
import java.util.Map;

/**
 * The base of the classes that write one part of a generated class.
 *
 * <p>An emitter defines each member as a {@link Template}, and says in {@link #hole} what fills the
 * holes of all its templates. A hole is filled only when its template is written out. If its value
 * is another member, that is what emits the member.
 */
public abstract class Emitter implements Holes {
  protected static final Expr CRC = Expr.of("crc");
  protected static final Expr DATA = Expr.of("data");
  protected static final Expr OFFSET = Expr.of("offset");
  protected static final Expr LENGTH = Expr.of("length");

  protected final ClassScope scope;
  protected final CheckedSpec spec;
  protected final Plan plan;
  protected final CrcModel model;
  protected final RegisterFormat format;
  protected final RegisterCode register;

  /** Takes the class to write into. */
  protected Emitter(ClassScope scope) {
    this.scope = scope;
    this.spec = scope.spec();
    this.plan = scope.plan();
    this.model = spec.model();
    this.format = plan.format();
    this.register = scope.register();
  }

  /** Gives the types of the register and of a CRC's value, and those that any template may name. */
  @Override
  public Object hole(String name) {
    return switch (name) {
      case "register" -> register.type();
      case "value" -> register.valueType();
      default -> JavaTypes.known(name);
    };
  }

  /** Returns the class that gets this emitter's members. */
  protected Members owner() {
    return scope.members();
  }

  /**
   * Emits a method unless the class has it, and returns the name to call it by. A static method
   * that is not private is for code outside its nested class, so that name starts with the class's.
   */
  protected final String method(String template) {
    return owner().method(template, this);
  }

  /** Emits a method whose template has some holes of its own, and returns its name. */
  protected final String method(String template, Map<String, ?> values) {
    return owner().method(template, with(values));
  }

  /** Emits several methods, which have a blank line between them. */
  protected final void methods(String templates) {
    for (String template : templates.split("\n\n", -1)) {
      method(template);
    }
  }

  /** Emits a field unless the class has it, and returns it. */
  protected final Expr field(String template) {
    return owner().field(template, this);
  }

  /** Emits a field whose template has some holes of its own, and returns it. */
  protected final Expr field(String template, Map<String, ?> values) {
    return owner().field(template, with(values));
  }

  /** Emits a field of a nested class, and returns it as the code outside that class writes it. */
  protected final Expr sharedField(String template) {
    return Expr.format("$T.$L", owner().type(), field(template));
  }

  /** Emits a private {@code int} constant unless the class has it, and returns it. */
  protected final Expr constant(String name, int value, String javadoc) {
    return owner().constant(name, int.class, value, javadoc);
  }

  /** Returns the statements of a template. */
  protected final CodeBlock fill(String template) {
    return Template.statements(template, this);
  }

  /** Returns the statements of a template that has some holes of its own. */
  protected final CodeBlock fill(String template, Map<String, ?> values) {
    return Template.statements(template, with(values));
  }

  /** Returns the statements of a template if a condition holds, and otherwise none. */
  protected final CodeBlock fillIf(boolean condition, String template) {
    return condition ? fill(template) : Template.NOTHING;
  }

  /** Returns the expression of a template. It is never put in parentheses. */
  protected final Expr expression(String template) {
    return Expr.format("$L", Template.code(template, this));
  }

  /** Returns one statement, from a JavaPoet format that lacks its semicolon. */
  protected static CodeBlock statement(String format, Object... arguments) {
    return Expr.format(format + ";\n", arguments).code();
  }
}
