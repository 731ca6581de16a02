package io.crcsmith.processor.emit;

import io.crcsmith.CrcChecksum;
import io.crcsmith.CrcModel;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Emitter;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.emit.kernel.RunningRegisterEmitter;
import io.crcsmith.spi.RunningCrc;
import java.util.zip.Checksum;

/** Writes the nested class whose instances {@code newChecksum()} returns. */
final class ChecksumEmitter extends Emitter {
  ChecksumEmitter(ClassScope scope) {
    super(scope);
  }

  /** Returns the nested class, which a stream's CRC also uses for its state. */
  @Override
  protected Members owner() {
    return scope.nested("Running", "A running CRC, for one thread at a time.");
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "result" -> spec.standalone() ? Checksum.class : CrcChecksum.class;
      case "running" -> owner().type();
      case "runningCrc" -> RunningCrc.class;
      case "crcModel" -> CrcModel.class;
      case "model" -> new CrcApiEmitter(scope).modelConstant();
      case "addByte" -> state().addByte(Expr.of("value"));
      case "checkRange" -> new RangeChecks(scope, /* array= */ true).checkRange();
      case "addArray" -> state().addRange(DATA, OFFSET, LENGTH);
      case "addBuffer" ->
          RunningRegisterEmitter.of(scope, owner(), ByteSource.BUFFER)
              .addRange(DATA, DATA.invoke("position"), DATA.invoke("remaining"));
      case "release" -> new BufferRelease(scope).of(DATA, /* consumed= */ true);
      case "crc" ->
          new CrcConversions(scope, "long").toDeclared(register.finish(state().current()));
      case "reset" -> state().set(register.init());
      case "resume" -> state().set(register.resume(register.fromLong(Expr.of("value"))));
      default -> super.hole(name);
    };
  }

  /** Makes the class a checksum, and returns a new instance of it. */
  Expr create() {
    String create =
        method(
            """
            /** Returns a new instance. The outer class can so be verified without loading this one. */
            static $result:T create() {
              return new $running:T();
            }
            """);
    addChecksum();
    if (spec.standalone()) {
      owner().declaration().addSuperinterface(Checksum.class);
    } else {
      owner().declaration().superclass(RunningCrc.class);
      addRunningCrc();
    }
    return Expr.call(create);
  }

  /** Returns the state, as it takes everything but buffers. */
  RunningRegisterEmitter state() {
    return RunningRegisterEmitter.of(scope, owner(), ByteSource.ARRAY);
  }

  /** Adds the methods that {@link Checksum} has on Java 8. */
  private void addChecksum() {
    methods(
        """
        @Override
        public void update(int value) {
          $addByte:L
        }

        @Override
        public void update(byte[] data, int offset, int length) {
          $checkRange:N(data, offset, length);
          $addArray:L
        }

        @Override
        public long getValue() {
          return $crc:L;
        }

        @Override
        public void reset() {
          $reset:L
        }
        """);
  }

  /** Adds the update with a buffer, and what {@link RunningCrc} needs for its own methods. */
  private void addRunningCrc() {
    methods(
        """
        @Override
        public void update($byteBuffer:T data) {
          $addBuffer:L
          $release:L
        }

        @Override
        protected void setValue(long value) {
          $resume:L
        }

        @Override
        protected $crcModel:T model() {
          return $model:L;
        }

        @Override
        protected $runningCrc:T fresh() {
          return new $running:T();
        }
        """);
  }
}
