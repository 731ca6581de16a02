package io.crcsmith.processor.emit;

import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;

import io.crcsmith.CrcChecksum;
import io.crcsmith.CrcModel;
import io.crcsmith.processor.check.CheckedSpec;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.emit.code.RegisterCode;
import io.crcsmith.processor.emit.kernel.RunningRegisterEmitter;
import io.crcsmith.spi.RunningCrc;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.zip.Checksum;

/** Writes the nested class whose instances {@code newChecksum()} returns. */
final class ChecksumEmitter {
  private static final Expr DATA = Expr.of("data");

  private final CheckedSpec spec;
  private final ClassScope scope;
  private final RegisterCode register;

  ChecksumEmitter(CheckedSpec spec, ClassScope scope) {
    this.spec = spec;
    this.scope = scope;
    this.register = scope.register();
  }

  /** Returns the nested class, which a stream's CRC also uses for its state. */
  static Members runningClass(ClassScope scope) {
    return scope.nested("Running", "A running CRC, for one thread at a time.");
  }

  /** Returns a new instance. */
  Expr create() {
    Members running = runningClass(scope);
    return Expr.call(
        running
            .helper(
                "create",
                "Returns a new instance. The outer class can so be verified without loading this"
                    + " one.")
            .returns(scope.standalone() ? Checksum.class : CrcChecksum.class)
            .calledFromOutside()
            .returning(() -> implement(running)));
  }

  /** Makes the class a checksum, and returns a new instance of it. */
  private Expr implement(Members running) {
    RunningRegisterEmitter state = RunningRegisterEmitter.of(scope, running);
    addChecksum(running, state);
    if (scope.standalone()) {
      running.declaration().addSuperinterface(Checksum.class);
    } else {
      addRunningCrc(running, state);
    }
    return Expr.format("new $T()", running.type());
  }

  /** Adds the methods that {@link Checksum} has on Java 8. */
  private void addChecksum(Members running, RunningRegisterEmitter state) {
    running
        .override(PUBLIC, "update")
        .takes(int.class, "value")
        .body(() -> state.addByte(Expr.of("value")));
    running
        .override(PUBLIC, "update")
        .takes(byte[].class, "data")
        .takes(int.class, "offset", "length")
        .body(
            """
            $checkRange:N(data, offset, length);
            $add:L
            """,
            () ->
                Map.of(
                    "checkRange", new RangeChecks(scope).checkRange(ByteSource.ARRAY),
                    "add",
                        state.addRange(
                            ByteSource.ARRAY, DATA, Expr.of("offset"), Expr.of("length"))));
    running
        .override(PUBLIC, "getValue")
        .returns(long.class)
        .returning(() -> new CrcConversions(scope).to("long", register.finish(state.current())));
    running.override(PUBLIC, "reset").body(() -> state.set(register.init()));
  }

  /** Adds the update with a buffer, and what {@link RunningCrc} needs for its own methods. */
  private void addRunningCrc(Members running, RunningRegisterEmitter state) {
    running.declaration().superclass(RunningCrc.class);
    running
        .override(PUBLIC, "update")
        .takes(ByteBuffer.class, "data")
        .body(
            """
            $add:L
            $release:L
            """,
            () ->
                Map.of(
                    "add",
                        state.addRange(
                            ByteSource.BUFFER,
                            DATA,
                            DATA.invoke("position"),
                            DATA.invoke("remaining")),
                    "release", new BufferRelease(scope).of(DATA, /* consumed= */ true)));
    running
        .override(PROTECTED, "setValue")
        .takes(long.class, "value")
        .body(() -> state.set(register.resume(register.fromLong(Expr.of("value")))));
    running
        .override(PROTECTED, "model")
        .returns(CrcModel.class)
        .returning(new CrcApiEmitter(spec, scope)::model);
    running
        .override(PROTECTED, "fresh")
        .returns(RunningCrc.class)
        .returning(() -> Expr.format("new $T()", running.type()));
  }
}
