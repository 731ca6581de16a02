package io.crcsmith.processor.emit.kernel;

import io.crcsmith.bits.Bits;
import io.crcsmith.processor.emit.code.Body;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Helper;
import io.crcsmith.processor.emit.code.RegisterCode;
import io.crcsmith.processor.plan.KernelPlan;
import io.crcsmith.processor.plan.RegisterFormat;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Writes the kernel that takes a byte at a time: the loop, around a step that a subclass fills in.
 */
public abstract class StepEmitter implements KernelEmitter {
  final ClassScope scope;
  final RegisterCode register;
  final RegisterFormat format;

  StepEmitter(ClassScope scope) {
    this.scope = scope;
    this.register = scope.register();
    this.format = scope.format();
  }

  /** Lists the emitters of the base kernel. */
  public static StepEmitter of(ClassScope scope) {
    KernelPlan kernel = scope.plan().base();
    Map<Class<?>, Supplier<StepEmitter>> emitters =
        Map.of(
            KernelPlan.BitLoop.class, () -> new BitLoopEmitter(scope),
            KernelPlan.MaskedShift.class,
                () -> new MaskedShiftEmitter((KernelPlan.MaskedShift) kernel, scope),
            KernelPlan.SparseShift.class,
                () -> new SparseShiftEmitter((KernelPlan.SparseShift) kernel, scope),
            KernelPlan.Table.class, () -> new TableEmitter((KernelPlan.Table) kernel, scope));
    return Objects.requireNonNull(
            emitters.get(kernel.getClass()), "no emitter is listed for this kernel")
        .get();
  }

  /**
   * Adds any statements, and returns the register after the low byte of a value. Both may be
   * written twice.
   */
  abstract Expr afterByte(Body body, Expr crc, Expr value);

  /** Returns the method from {@code (crc, value)} to the register after that byte. */
  public final Helper step() {
    return scope
        .members()
        .helper("step", "Returns the register after the low byte of a value.")
        .advances(register.type())
        .takes(int.class, "value")
        .is(
            (body, arguments) ->
                afterByte(
                    body,
                    arguments.get(0).isSimple()
                        ? arguments.get(0)
                        : variable(body, arguments.get(0)),
                    arguments.get(1)));
  }

  final Helper bytewise(ByteSource source) {
    return source
        .kernel(
            scope
                .members()
                .helper(
                    "bytewise", "Returns the register after a checked range, a byte at a time."),
            register.type())
        .is(
            (body, arguments) -> {
              Expr crc = variable(body, arguments.get(0));
              Expr i =
                  body.loop(
                      int.class,
                      "i|j",
                      arguments.get(2),
                      arguments.get(2).plus(arguments.get(3)),
                      1);
              variable(body, step().apply(body, crc, source.byteAt(arguments.get(1), i)));
              body.close();
              return crc;
            });
  }

  @Override
  public String name() {
    return "bytewise";
  }

  @Override
  public Expr call(ByteSource source) {
    return bytewise(source).call("crc", "data", "offset", "length");
  }

  final Expr variable(Body body, Expr value) {
    return body.register(register.type(), value);
  }

  /** Returns the next {@code bits} to leave the register XORed with the low bits of the input. */
  final Expr leaving(Expr crc, int bits, Expr input) {
    String mask = Bits.hex(Bits.ones(bits), 1);
    if (!format.shiftsLeft()) {
      return register.toInt(register.isWide() ? crc.at(0) : crc).xor(input).and(mask);
    }
    int below = format.span() - bits;
    Expr top =
        !register.isWide()
            ? crc.shift(-below)
            : below >= Long.SIZE
                ? crc.at(1).shift(Long.SIZE - below)
                : crc.at(1).shift(Long.SIZE - below).op("|", crc.at(0).shift(-below));
    return register.toInt(top).xor(input.and(mask));
  }

  /**
   * Returns the register shifted by {@code bits}, XOR the feedback for each half, 0 being the low
   * one.
   */
  final Expr shiftAndXor(Body body, Expr crc, int bits, IntFunction<Expr> feedback) {
    boolean left = format.shiftsLeft();
    if (!register.isWide()) {
      Expr kept =
          format.usedBits() <= bits
              ? Expr.ZERO
              : left ? register.lowBits(crc.shift(bits), format.span()) : crc.shift(-bits);
      return kept.xor(feedback.apply(0));
    }
    int ahead = left ? 1 : 0;
    int places = left ? bits : -bits;
    Expr front =
        crc.at(ahead)
            .shift(places)
            .op("|", crc.at(1 - ahead).shift(left ? bits - Long.SIZE : Long.SIZE - bits));
    body.add(
        "$L = $L",
        crc.at(ahead),
        (left ? register.lowBits(front, format.span() - Long.SIZE) : front)
            .xor(feedback.apply(ahead)));
    body.add(
        "$L = $L",
        crc.at(1 - ahead),
        crc.at(1 - ahead).shift(places).xor(feedback.apply(1 - ahead)));
    return crc;
  }
}
