package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.emit.code.Template;
import io.crcsmith.processor.plan.KernelPlan;
import java.util.Optional;

/**
 * Writes the state of a running CRC: the field that holds its register, and the code that adds
 * input to it. The class of a stateful interface and the one behind {@code newChecksum()} share it.
 * Subclasses keep more than the register, where that makes an update faster.
 */
public class RunningRegisterEmitter {
  final ClassScope scope;
  final Members owner;

  /** Keeps only the register, in the instances of the given class. */
  public RunningRegisterEmitter(ClassScope scope, Members owner) {
    this.scope = scope;
    this.owner = owner;
  }

  /** Returns the emitter that suits the plan, given the class whose instances have the state. */
  public static RunningRegisterEmitter of(ClassScope scope, Members owner) {
    if (scope.plan().kernel(KernelPlan.Jdk.class).isPresent()) {
      return new RunningJdkEmitter(scope, owner);
    }
    Optional<KernelPlan.Fold> fold = scope.plan().kernel(KernelPlan.Fold.class);
    if (fold.isPresent()) {
      return new RunningFoldEmitter(scope, owner, fold.get());
    }
    return new RunningRegisterEmitter(scope, owner);
  }

  /** Returns the name of the field. */
  public final String field() {
    return owner.instanceField(
        "register",
        scope.register().type(),
        "The register after the input so far.",
        scope.register().init());
  }

  /** Returns the register after the input so far. */
  public Expr current() {
    return scope.ownField(field());
  }

  /** Returns the statement that replaces the register. */
  public CodeBlock set(Expr register) {
    return Template.statement("$L = $L", scope.ownField(field()), register);
  }

  /** Returns the statement that adds the low byte of a value. */
  public CodeBlock addByte(Expr value) {
    return set(Expr.call(StepEmitter.of(scope).step(), current(), value));
  }

  /** Returns the statement that adds a checked range. */
  public CodeBlock addRange(ByteSource source, Expr data, Expr offset, Expr length) {
    return set(Expr.call(advance(source), current(), data, offset, length));
  }

  /** Adds what a serialisable class needs so that its register holds all of its state. */
  public void prepareForSerialisation() {}

  /** Returns the name of the method that advances the register over a range. */
  String advance(ByteSource source) {
    return new DispatchEmitter(scope).advance(source);
  }
}
