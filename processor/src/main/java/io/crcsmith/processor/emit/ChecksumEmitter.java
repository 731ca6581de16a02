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
import io.crcsmith.processor.emit.kernel.StepEmitter;
import io.crcsmith.processor.spec.Role;
import io.crcsmith.spi.RunningCrc;
import java.nio.ByteBuffer;
import java.util.Optional;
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

  /** Returns a new instance. */
  Expr create() {
    Members running =
        scope.nested("Running", "A running CRC, for one thread at a time.", this::define);
    return running
        .helper("create", "Lets the outer class be verified without loading this one.")
        .returns(scope.standalone() ? Checksum.class : CrcChecksum.class)
        .is((body, arguments) -> Expr.format("new $T()", running.type()))
        .callQualified();
  }

  private void define(Members running) {
    RunningRegisterEmitter state = new RunningRegisterEmitter(scope, running);
    running.override(
        PUBLIC,
        void.class,
        "update",
        body -> state.set(body, StepEmitter.of(scope).step().apply(body, state.field(), "value")),
        int.class,
        "value");
    running.override(
        PUBLIC,
        void.class,
        "update",
        body -> {
          Expr offset = Expr.of("offset");
          Expr length = Expr.of("length");
          new RangeChecks(scope).check(body, ByteSource.ARRAY, Role.LENGTH, DATA, offset, length);
          state.set(
              body, state.advance(body, ByteSource.ARRAY, state.field(), DATA, offset, length));
        },
        byte[].class,
        "data",
        int.class,
        "offset",
        int.class,
        "length");
    running.override(
        PUBLIC,
        long.class,
        "getValue",
        body ->
            body.add(
                "return $L",
                new CrcConversions(scope).to("long", register.finish(body, state.field()))));
    running.override(PUBLIC, void.class, "reset", body -> state.set(body, register.init()));
    if (scope.standalone()) {
      running.declaration().addSuperinterface(Checksum.class);
      return;
    }
    running.declaration().superclass(RunningCrc.class);
    running.override(
        PUBLIC,
        void.class,
        "update",
        body -> {
          InputEmitter input = new InputEmitter(spec, scope);
          state.set(
              body,
              input.afterRange(
                  body, state.field(), FrameAccess.BUFFER.all(scope, DATA), Optional.of(state)));
          input.release(body, DATA, /* consumed= */ true);
        },
        ByteBuffer.class,
        "data");
    running.override(
        PROTECTED,
        void.class,
        "setValue",
        body ->
            state.set(
                body,
                register.resume(
                    body, register.isInt() ? Expr.of("value").cast(int.class) : Expr.of("value"))),
        long.class,
        "value");
    running.override(
        PROTECTED,
        CrcModel.class,
        "model",
        body -> body.add("return $L", new CrcApiEmitter(spec, scope).model()));
    running.override(
        PROTECTED, RunningCrc.class, "fresh", body -> body.add("return new $T()", running.type()));
  }
}
