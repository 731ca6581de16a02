package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.check.CheckedSpec;
import io.crcsmith.processor.check.InputKind;
import io.crcsmith.processor.check.Operation;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.RegisterCode;
import io.crcsmith.processor.emit.code.Template;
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
final class InputEmitter {
  /** Up to this many constant bytes are taken a step each, which is quicker than a loop. */
  private static final int STEPPED_BYTES = 4;

  private final CheckedSpec spec;
  private final ClassScope scope;
  private final RegisterCode register;

  InputEmitter(CheckedSpec spec, ClassScope scope) {
    this.spec = spec;
    this.scope = scope;
    this.register = scope.register();
  }

  /** Returns the register that a call starts from. */
  Expr start(Arguments arguments) {
    Operation operation = arguments.operation();
    if (operation.has(Role.PREVIOUS)) {
      return register.resume(arguments.crc(Role.PREVIOUS));
    }
    if (operation.has(Role.REGISTER)) {
      return register.fromValue(arguments.crc(Role.REGISTER), spec.model().refIn());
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
    return switch (operation.input()) {
      case NUMBER -> Expr.call(step(), crc, data);
      case TEXT ->
          Expr.call(
              new TextEmitter(scope).advance(operation.parameter(Role.DATA).type()), crc, data);
      case STREAM -> Expr.call(new LargeInputEmitter(scope).drainStream(), crc, data);
      case FILE -> Expr.call(new LargeInputEmitter(scope).drainFile(), crc, data);
      default -> afterRange(crc, arguments.range(), /* wordBytes= */ 1);
    };
  }

  /**
   * Returns the register after a checked range of words, each of which is taken last byte first.
   */
  Expr afterRange(Expr crc, ByteRange range, int wordBytes) {
    String advance =
        wordBytes == 1 ? advance(range.access()) : advanceWords(range.access(), wordBytes);
    return Expr.call(advance, crc, range.data(), range.offset(), range.length());
  }

  /** Returns the register after a call's prefix or suffix, which is an array or one byte. */
  Expr afterUnsent(Expr crc, Expr unsent, boolean isArray, int wordBytes) {
    return isArray
        ? afterRange(crc, FrameAccess.ARRAY.all(scope, unsent), wordBytes)
        : Expr.call(step(), crc, unsent);
  }

  /** Returns the register after bytes that a layout covers but does not send. */
  Expr afterConstant(Expr crc, String name, byte[] bytes) {
    if (bytes.length == 0) {
      return crc;
    }
    if (bytes.length > STEPPED_BYTES) {
      Expr array =
          scope
              .members()
              .constant(
                  name.toUpperCase(Locale.ROOT),
                  byte[].class,
                  "Bytes that are covered, but not sent.",
                  () ->
                      Expr.format(
                          Arrays.toString(bytes)
                              .replace('[', '{')
                              .replace(']', '}')
                              .replace(" ", "$W")));
      return afterRange(crc, FrameAccess.ARRAY.all(scope, array), /* wordBytes= */ 1);
    }
    String helper = "after" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    String javadoc = "Returns the register after the " + name + ": covered, but not sent.";
    return Expr.call(
        scope.members().helper(helper, javadoc).advances().body(() -> steps(bytes, Expr.of("crc"))),
        crc);
  }

  private String advance(FrameAccess access) {
    return switch (access) {
      case ARRAY, BUFFER -> new DispatchEmitter(scope).advance(access.source());
      case BUFFERS -> new LargeInputEmitter(scope).advanceBuffers();
      case SEGMENT -> new LargeInputEmitter(scope).advanceSegment();
    };
  }

  private String advanceWords(FrameAccess access, int wordBytes) {
    return scope
        .members()
        .helper(
            "advanceWords", "Returns the register after some words, each taken last byte first.")
        .advances()
        .takes(access.type(), "data")
        .takes(access.index(), "offset", "length")
        .body(
            """
            for ($index:T i = offset; i < offset + length; i += $wordBytes:L) {
              $steps:L
            }
            return crc;
            """,
            () ->
                Map.of(
                    "index", access.index(),
                    "wordBytes", new FrameConstants(spec.geometry(), scope).wordBytes(),
                    "steps", stepsOverWord(access, wordBytes)));
  }

  private CodeBlock stepsOverWord(FrameAccess access, int wordBytes) {
    CodeBlock.Builder steps = CodeBlock.builder();
    for (int at = wordBytes - 1; at >= 0; at--) {
      steps.add(
          Template.statement(
              "crc = $N(crc, $L)",
              step(),
              access.get(scope, Expr.of("data"), Expr.of("i").plus(at))));
    }
    return steps.build();
  }

  /** Returns a statement that advances {@code crc} for each byte, and one that returns a result. */
  private CodeBlock steps(byte[] bytes, Expr result) {
    CodeBlock.Builder steps = CodeBlock.builder();
    for (byte value : bytes) {
      steps.add("crc = $N(crc, 0x$L);\n", step(), HexFormat.of().toHexDigits(value));
    }
    return steps.add(Template.statement("return $L", result)).build();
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
    return scope
        .members()
        .helper("advanceBits", "Returns the register after a checked number of an array's bits.")
        .advances()
        .takes(byte[].class, "data")
        .takes(int.class, "offset")
        .takes(long.class, "bitCount")
        .body(
            """
            int whole = (int) (bitCount / 8);
            int rest = (int) (bitCount % 8);
            crc = $advance:N(crc, data, offset, whole);
            return rest == 0 ? crc : $afterBits:N(crc, $lastBits:L, rest);
            """,
            () ->
                Map.of(
                    "advance", advance(FrameAccess.ARRAY),
                    "afterBits", new AlgebraEmitter(scope).afterBits(),
                    "lastBits",
                        spec.model().refIn()
                            ? "data[offset + whole]"
                            : "data[offset + whole] >> (8 - rest)"));
  }

  private String flush() {
    int width = spec.model().width();
    return scope
        .members()
        .helper(
            "flush",
            "Moves an augmented init on by the "
                + width
                + " zero bits that the textbook register is flushed with.")
        .advances()
        .body(() -> steps(new byte[width / Byte.SIZE], afterZeroBits(width % Byte.SIZE)));
  }

  private Expr afterZeroBits(int count) {
    return count == 0
        ? Expr.of("crc")
        : Expr.call(new AlgebraEmitter(scope).afterBits(), "crc", 0, count);
  }

  private String step() {
    return StepEmitter.of(scope).step();
  }
}
