package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.check.InputKind;
import io.crcsmith.processor.check.Operation;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Emitter;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.kernel.DispatchEmitter;
import io.crcsmith.processor.emit.kernel.StepEmitter;
import io.crcsmith.processor.emit.kernel.TextEmitter;
import io.crcsmith.processor.spec.Role;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;

/**
 * Writes the way of the register through one call. Each method returns the register after one kind
 * of input: a start value, the data, or bytes that are covered but not sent.
 */
final class InputEmitter extends Emitter {
  /** Up to this many constant bytes are taken a step each, which is quicker than a loop. */
  private static final int STEPPED_BYTES = 4;

  InputEmitter(ClassScope scope) {
    super(scope);
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "advance" -> advance(FrameAccess.ARRAY);
      case "afterBits" -> new AlgebraEmitter(scope).afterBits();
      case "lastBits" ->
          model.refIn() ? "data[offset + whole]" : "data[offset + whole] >> (8 - rest)";
      case "width" -> model.width();
      case "zeroBytes" -> steps(new byte[model.width() / Byte.SIZE]);
      case "zeroBits" -> afterZeroBits(model.width() % Byte.SIZE);
      default -> super.hole(name);
    };
  }

  /** Returns the register that a call starts from. */
  Expr start(Arguments arguments) {
    Operation operation = arguments.operation();
    if (operation.has(Role.PREVIOUS)) {
      return register.resume(arguments.crc(Role.PREVIOUS));
    }
    if (operation.has(Role.REGISTER)) {
      return register.fromValue(arguments.crc(Role.REGISTER), model.refIn());
    }
    if (operation.has(Role.INIT)) {
      Expr init = register.fromValue(arguments.crc(Role.INIT), /* reflected= */ false);
      return spec.augmented() ? Expr.call(flush(), init) : init;
    }
    return register.init();
  }

  /** Returns the register after a call's data. */
  Expr afterData(Expr crc, Arguments arguments) {
    Operation operation = arguments.operation();
    if (operation.input() == InputKind.NOTHING) {
      return crc;
    }
    if (operation.has(Role.BIT_COUNT)) {
      return afterBits(crc, arguments);
    }
    Expr data = arguments.get(Role.DATA);
    String type = operation.parameter(Role.DATA).type();
    return switch (operation.input()) {
      case NUMBER -> Expr.call(StepEmitter.of(scope).step(), crc, data);
      case TEXT -> Expr.call(new TextEmitter(scope, type).advance(), crc, data);
      case STREAM -> Expr.call(new StreamEmitter(scope).drainStream(), crc, data);
      case FILE -> Expr.call(new StreamEmitter(scope).drainFile(), crc, data);
      default -> afterRange(crc, arguments.range(), /* wordBytes= */ 1);
    };
  }

  /** Returns the register after a checked range of words, each taken last byte first. */
  Expr afterRange(Expr crc, ByteRange range, int wordBytes) {
    FrameAccess access = range.access();
    String advance =
        wordBytes == 1 ? advance(access) : new WordEmitter(scope, access).advanceWords();
    return Expr.call(advance, crc, range.data(), range.offset(), range.length());
  }

  /** Returns the register after a call's prefix or suffix, which is an array or one byte. */
  Expr afterUnsent(Expr crc, Expr unsent, boolean isArray, int wordBytes) {
    return isArray
        ? afterRange(crc, FrameAccess.ARRAY.all(scope, unsent), wordBytes)
        : Expr.call(StepEmitter.of(scope).step(), crc, unsent);
  }

  /** Returns the register after bytes that a layout covers but does not send. */
  Expr afterConstant(Expr crc, String name, byte[] bytes) {
    if (bytes.length == 0) {
      return crc;
    }
    if (bytes.length > STEPPED_BYTES) {
      return afterUnsent(crc, array(name, bytes), /* isArray= */ true, /* wordBytes= */ 1);
    }
    String helper = "after" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    String after =
        method(
            """
            /** Returns the register after the $name:L: covered, but not sent. */
            private static $register:T $helper:L($register:T crc) {
              $steps:L
              return crc;
            }
            """,
            Map.of("name", name, "helper", helper, "steps", steps(bytes)));
    return Expr.call(after, crc);
  }

  private Expr array(String name, byte[] bytes) {
    String elements = Arrays.toString(bytes).replace('[', '{').replace(']', '}').replace(" ", "$W");
    return field(
        """
        /** Bytes that are covered, but not sent. */
        private static final byte[] $name:L = $elements:L;
        """,
        Map.of("name", name.toUpperCase(Locale.ROOT), "elements", Expr.format(elements)));
  }

  private String advance(FrameAccess access) {
    return switch (access) {
      case ARRAY, BUFFER -> new DispatchEmitter(scope, access.source()).advance();
      case BUFFERS -> new LargeInputEmitter(scope).advanceBuffers();
      case SEGMENT -> new LargeInputEmitter(scope).advanceSegment();
    };
  }

  /** Returns a statement that advances {@code crc} for each byte. */
  private CodeBlock steps(byte[] bytes) {
    CodeBlock.Builder steps = CodeBlock.builder();
    for (byte value : bytes) {
      String digits = HexFormat.of().toHexDigits(value);
      steps.add(statement("crc = $N(crc, 0x$L)", StepEmitter.of(scope).step(), digits));
    }
    return steps.build();
  }

  private Expr afterBits(Expr crc, Arguments arguments) {
    Expr data = arguments.get(Role.DATA);
    Expr count = arguments.get(Role.BIT_COUNT);
    if (arguments.operation().input() == InputKind.ARRAY) {
      return Expr.call(advanceBits(), crc, data, arguments.offset(), count);
    }
    boolean isLong = arguments.operation().parameter(Role.BIT_COUNT).type().equals("long");
    return Expr.call(
        new AlgebraEmitter(scope).afterBits(), crc, data, isLong ? count.cast(int.class) : count);
  }

  private String advanceBits() {
    return method(
        """
        /** Returns the register after a checked number of an array's bits. */
        private static $register:T advanceBits($register:T crc, byte[] data, int offset, long bitCount) {
          int whole = (int) (bitCount / 8);
          int rest = (int) (bitCount % 8);
          crc = $advance:N(crc, data, offset, whole);
          return rest == 0 ? crc : $afterBits:N(crc, $lastBits:L, rest);
        }
        """);
  }

  private String flush() {
    return method(
        """
        /** Moves an augmented init on by the $width:L zero bits that the textbook register is flushed with. */
        private static $register:T flush($register:T crc) {
          $zeroBytes:L
          return $zeroBits:L;
        }
        """);
  }

  private Expr afterZeroBits(int count) {
    return count == 0 ? CRC : Expr.call(new AlgebraEmitter(scope).afterBits(), CRC, 0, count);
  }
}
