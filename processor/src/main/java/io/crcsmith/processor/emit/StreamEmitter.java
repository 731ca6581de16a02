package io.crcsmith.processor.emit;

import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Emitter;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.emit.code.Template;
import io.crcsmith.processor.emit.kernel.DispatchEmitter;
import io.crcsmith.processor.emit.kernel.RunningRegisterEmitter;
import io.crcsmith.processor.plan.KernelPlan;
import java.io.IOException;

/**
 * Writes the code that reads a stream or a file to its end. If the class has a fold, it reads into
 * a running CRC, which keeps that fold between the reads.
 */
final class StreamEmitter extends Emitter {
  private static final Expr BUFFER = Expr.of("buffer");
  private static final Expr COUNT = Expr.of("count");

  private final boolean folds;

  StreamEmitter(ClassScope scope) {
    super(scope);
    this.folds = plan.kernel(KernelPlan.Fold.class).isPresent();
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "ioException" -> IOException.class;
      case "drain" -> drainStream();
      case "running" -> new ChecksumEmitter(scope).owner().type();
      case "readAll" -> readAll(new ChecksumEmitter(scope).owner());
      case "static" -> folds ? "" : "static";
      case "start" -> folds ? state().set(CRC) : Template.NOTHING;
      case "add" ->
          folds
              ? state().addRange(BUFFER, Expr.ZERO, COUNT)
              : fill("crc = $advance:N(crc, buffer, 0, count);");
      case "advance" -> new DispatchEmitter(scope, ByteSource.ARRAY).advance();
      case "result" -> folds ? state().current() : CRC;
      case "firstSize" ->
          constant("FIRST_READ_BYTES", 512, "The size of the first buffer for a stream.");
      case "fullSize" ->
          constant("MAX_READ_BYTES", 1 << 17, "The size at which a stream's buffer stops growing.");
      default -> super.hole(name);
    };
  }

  String drainFile() {
    return method(
        """
        /** Returns the register after a file, or a pipe. */
        private static $register:T drain($register:T crc, $path:T file) throws $ioException:T {
          try ($inputStream:T data = $files:T.newInputStream(file)) {
            return $drain:N(crc, data);
          }
        }
        """);
  }

  /** Returns the name of the method from {@code (crc, stream)} to the register after the stream. */
  String drainStream() {
    if (!folds) {
      return readAll(owner());
    }
    return method(
        """
        /** Returns the register after the rest of a stream. The buffer grows while it fills. */
        private static $register:T drain($register:T crc, $inputStream:T data) throws $ioException:T {
          return new $running:T().$readAll:N(crc, data);
        }
        """);
  }

  private String readAll(Members reader) {
    return reader.method(
        """
        /** Returns the register after the rest of a stream. The buffer grows while it fills. */
        private $static:L $register:T drain($register:T crc, $inputStream:T data) throws $ioException:T {
          $start:L
          byte[] buffer = new byte[$firstSize:L];
          for (int count = data.read(buffer); count >= 0; count = data.read(buffer)) {
            $add:L
            if (count == buffer.length && count < $fullSize:L) {
              buffer = new byte[4 * count];
            }
          }
          return $result:L;
        }
        """,
        this);
  }

  private RunningRegisterEmitter state() {
    return new ChecksumEmitter(scope).state();
  }
}
