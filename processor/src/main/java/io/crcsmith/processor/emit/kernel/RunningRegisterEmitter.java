package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.plan.KernelPlan;
import java.util.Optional;

/**
 * Writes the state of a running CRC: the field that holds its register, and the code that adds
 * input to it. The class of a stateful interface and the one behind {@code newChecksum()} share it.
 * Subclasses keep more than the register, where that makes an update faster.
 */
public class RunningRegisterEmitter extends RangeEmitter {
  private final Members owner;

  /** Keeps only the register, in the instances of a class, and adds ranges of one kind to it. */
  public RunningRegisterEmitter(ClassScope scope, Members owner, ByteSource source) {
    super(scope, source);
    this.owner = owner;
  }

  /** Returns the emitter that suits the plan, given the class whose instances have the state. */
  public static RunningRegisterEmitter of(ClassScope scope, Members owner, ByteSource source) {
    if (scope.plan().kernel(KernelPlan.Jdk.class).isPresent()) {
      return new RunningJdkEmitter(scope, owner, source);
    }
    Optional<KernelPlan.Fold> fold = scope.plan().kernel(KernelPlan.Fold.class);
    return fold.isPresent()
        ? new RunningFoldEmitter(fold.get(), scope, owner, source)
        : new RunningRegisterEmitter(scope, owner, source);
  }

  @Override
  protected final Members owner() {
    return owner;
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "state" -> state();
      case "init" -> register.init();
      default -> super.hole(name);
    };
  }

  /** Returns the field that holds the register. */
  public final Expr state() {
    return field(
        """
        /** The register after the input so far. */
        private $register:T register = $init:L;
        """);
  }

  /** Returns the register after the input so far. */
  public Expr current() {
    return scope.ownField(state());
  }

  /** Returns the statement that replaces the register. */
  public CodeBlock set(Expr crc) {
    return statement("$L = $L", scope.ownField(state()), crc);
  }

  /** Returns the statement that adds the low byte of a value. */
  public CodeBlock addByte(Expr value) {
    return set(Expr.call(StepEmitter.of(scope).step(), current(), value));
  }

  /** Returns the statement that adds a checked range. */
  public CodeBlock addRange(Expr data, Expr offset, Expr length) {
    return set(Expr.call(advance(), current(), data, offset, length));
  }

  /** Adds what a serialisable class needs so that its register holds all of its state. */
  public void prepareForSerialisation() {}

  /** Returns the name of the method that advances the register over a range. */
  String advance() {
    return new DispatchEmitter(scope, source).advance();
  }
}
