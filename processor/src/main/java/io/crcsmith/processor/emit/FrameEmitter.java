package io.crcsmith.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.frame.Framing;
import io.crcsmith.frame.Geometry;
import io.crcsmith.model.Definition;
import io.crcsmith.processor.check.Checked;
import io.crcsmith.processor.emit.code.Code;
import io.crcsmith.processor.emit.code.Register;
import io.crcsmith.processor.emit.code.Scope;
import io.crcsmith.processor.emit.code.Source;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Set;

/** Compiles a layout in: which lengths a frame may have, its blocks, and what each CRC covers. */
final class FrameEmitter {
  /** Up to this many unsent bytes are taken a step each, which is quicker than a call. */
  private static final int INLINE_BYTES = 4;

  private final Geometry geometry;
  private final Framing framing;
  private final Scope scope;
  private final Register register;
  private final FieldEmitter field;
  private final boolean asksByteOrder;

  FrameEmitter(Checked spec, Scope scope) {
    this.geometry = spec.geometry();
    this.framing = geometry.framing();
    this.scope = scope;
    this.register = scope.register();
    this.field = new FieldEmitter(spec, scope);
    this.asksByteOrder = spec.asksByteOrder();
  }

  /** Adds {@code isIntact} and {@code putCrc} for these kinds of input, and what they use. */
  void addTo(TypeSpec.Builder type, Set<Access> verified, Set<Access> sealed) {

    for (Access access : Access.values()) {
      if (verified.contains(access)) {
        type.addMethod(isIntact(access));
      }
      if (sealed.contains(access)) {
        type.addMethod(putCrc(access));
        if (access == Access.BUFFERS) {
          type.addMethod(requireWritable());
        }
      }
      if (verified.contains(access) || sealed.contains(access)) {
        type.addMethod(covered(access));
      }
    }
    field.addTo(type);
    if (verified.isEmpty() && sealed.isEmpty()) {
      return;
    }
    if (!framing.prefix().isEmpty()) {
      byte[] prefix = geometry.prefix();
      BigInteger after = Definition.register(geometry.model(), prefix);
      type.addField(
          register
              .constant("AFTER_PREFIX", after)
              .addJavadoc("The register after the bytes that are covered first, but not sent.\n")
              .build());
    }
    addUnsent(type, "ZEROS", zeros());
    addUnsent(type, "SUFFIX", geometry.suffix());
  }

  private MethodSpec isIntact(Access access) {
    MethodSpec.Builder method =
        access
            .addParameters(helper("isIntact"), "offset", "length")
            .addJavadoc("Returns whether a frame has the right CRC$L.\n", byteOrder())
            .returns(boolean.class)
            .beginControlFlow("if ($L)", badLength())
            .addStatement("return false")
            .endControlFlow();
    beginBlock(method, access);
    CodeBlock holds = field.holds(method, access);
    if (framing.blockBytes() == 0) {
      return method.addStatement("return $L", holds).build();
    }
    return method
        .beginControlFlow("if (!($L))", holds)
        .addStatement("return false")
        .endControlFlow()
        .endControlFlow()
        .addStatement("return true")
        .build();
  }

  private MethodSpec putCrc(Access access) {
    MethodSpec.Builder method =
        access
            .addParameters(helper("putCrc"), "offset", "length")
            .addJavadoc("Writes the CRC into a frame$L.\n", byteOrder());
    requireLength(method);
    if (access == Access.BUFFERS) {
      method.addStatement("$L(data, offset, length)", scope.name("requireWritable"));
    }
    beginBlock(method, access);
    field.store(method, access);
    return (framing.blockBytes() == 0 ? method : method.endControlFlow()).build();
  }

  /** Only the buffers that hold a CRC are written to, so the others may be read-only. */
  private MethodSpec requireWritable() {
    MethodSpec.Builder method =
        Access.BUFFERS
            .addParameters(scope.helper("requireWritable"), "offset", "length")
            .addJavadoc(
                "Throws, before anything is written, if a CRC lies in a read-only buffer.\n");
    locateBlock(method, Access.BUFFERS);
    method
        .beginControlFlow("for ($T part : data)", ByteBuffer.class)
        .addStatement(
            "boolean holdsCrc = part.hasRemaining() && at < part.remaining() && at > -$L",
            geometry.fieldBytes())
        .beginControlFlow("if (holdsCrc && part.isReadOnly())")
        .addStatement("throw new $T()", ReadOnlyBufferException.class)
        .endControlFlow()
        .addStatement("at -= part.remaining()")
        .endControlFlow();
    return (framing.blockBytes() == 0 ? method : method.endControlFlow()).build();
  }

  /**
   * Starts a private method, which needs an instance only to call the user's {@code byteOrder()}.
   */
  private MethodSpec.Builder helper(String name) {
    return asksByteOrder
        ? MethodSpec.methodBuilder(scope.name(name)).addModifiers(PRIVATE)
        : scope.helper(name);
  }

  private String byteOrder() {
    if (scope.layout().crcBytes() == 1) {
      return "";
    }
    return asksByteOrder
        ? ", in the order of {@code byteOrder()}"
        : geometry.littleEndian() ? ", low byte first" : ", high byte first";
  }

  /** Adds the statements that return the message {@code data} as a frame. */
  void append(MethodSpec.Builder method) {
    int fieldBytes = geometry.fieldBytes();
    int block = framing.blockBytes();
    String last = "data.length" + (framing.trailer() == 0 ? "" : " - " + framing.trailer());
    if (block == 0) {
      requireLength(method.addStatement("int length = data.length + $L", fieldBytes));
      method
          .addStatement("byte[] frame = new byte[length]")
          .addStatement("int at = $L", framing.at() == Framing.LAST ? last : framing.at())
          .addStatement("$T.arraycopy(data, 0, frame, 0, at)", System.class);
      if (framing.at() != Framing.LAST || framing.trailer() > 0) {
        method.addStatement(
            "$T.arraycopy(data, at, frame, at + $L, data.length - at)", System.class, fieldBytes);
      }
    } else {
      method
          .addStatement("int last = $L", last)
          .addStatement(
              "int blocks = $T.max(last - $L, 0) / $L + 1", Math.class, framing.header() + 1, block)
          .addStatement(
              "int length = (int) $T.min(data.length + $LL * blocks, $T.MAX_VALUE)",
              Math.class,
              fieldBytes,
              Integer.class);
      requireLength(method);
      method
          .addStatement("byte[] frame = new byte[length]")
          .beginControlFlow("for (int i = 0, from = 0, to; i <= blocks; i++, from = to)")
          .addStatement(
              "to = i == blocks ? data.length : (int) $T.min(last, $L)",
              Math.class,
              Code.plus(block + "L * (i + 1)", framing.header()))
          .addStatement(
              "$T.arraycopy(data, from, frame, from + $L * i, to - from)", System.class, fieldBytes)
          .endControlFlow();
    }
    method.addStatement("$L(frame, 0, length)", scope.name("putCrc")).addStatement("return frame");
  }

  /** Adds the statements that return a CRC as a frame stores it. */
  void toBytes(MethodSpec.Builder method, CodeBlock crc) {
    method
        .addStatement("$T value = $L", register.valueType(), crc)
        .addStatement("byte[] data = new byte[$L]", geometry.fieldBytes())
        .addStatement("int at = 0");
    field.store(method, Access.ARRAY);
    method.addStatement("return data");
  }

  private void requireLength(MethodSpec.Builder method) {
    method
        .beginControlFlow("if ($L)", badLength())
        .addStatement(
            "throw new $T($S + length$W+ $S)",
            IllegalArgumentException.class,
            "a frame of ",
            geometry.lengthRule())
        .endControlFlow();
  }

  /** Returns the condition under which no frame has this {@code length}. */
  private String badLength() {
    String condition = "length < " + geometry.shortest();
    String covered = "(length - " + geometry.overhead() + ")";
    if (framing.blockBytes() > 0) {
      covered += " % " + (framing.blockBytes() + geometry.fieldBytes());
      condition += "\n|| " + covered + " == 0\n|| " + covered + " > " + framing.blockBytes();
    }
    return framing.wordBytes() == 1
        ? condition
        : condition + "\n|| " + covered + " % " + framing.wordBytes() + " != 0";
  }

  /**
   * Declares a block's {@code value}, and where it goes: {@code at}. Several blocks open a loop.
   */
  private void beginBlock(MethodSpec.Builder method, Access access) {
    locateBlock(method, access);
    method.addStatement(
        "$T value = $L(data, $L)",
        register.valueType(),
        scope.name("covered"),
        String.join(", ", bounds()));
  }

  private void locateBlock(MethodSpec.Builder method, Access access) {
    String start = Code.plus("offset", framing.header());
    String last = "offset + length" + (framing.trailer() == 0 ? "" : " - " + framing.trailer());
    if (framing.blockBytes() == 0) {
      method
          .addStatement("$T start = $L", access.index(), start)
          .addStatement("$T end = $L", access.index(), last);
    } else {
      method
          .addStatement("$T last = $L", access.index(), last)
          .beginControlFlow(
              "for ($T start = $L, end; start < last; start = end)", access.index(), start)
          .addStatement(
              "end = start + $T.min(last - start, $L)",
              Math.class,
              framing.blockBytes() + geometry.fieldBytes());
    }
    method.addStatement(
        "$T at = $L",
        access.index(),
        framing.at() == Framing.LAST
            ? "end - " + geometry.fieldBytes()
            : Code.plus("offset", framing.at()));
  }

  private String[] bounds() {
    return framing.at() == Framing.LAST
        ? new String[] {"start", "at"}
        : new String[] {"start", "at", "end"};
  }

  private MethodSpec covered(Access access) {
    MethodSpec.Builder method =
        access
            .addParameters(scope.helper("covered"), bounds())
            .addJavadoc("Returns the CRC that belongs at an offset.\n")
            .returns(register.valueType())
            .addStatement(
                "$T crc = $L",
                register.type(),
                framing.prefix().isEmpty() ? register.init() : register.copyOf("AFTER_PREFIX"));
    if (framing.at() != framing.header()) {
      take(method, access, "start", "at");
    }
    takeUnsent(method, "ZEROS", zeros());
    if (framing.at() != Framing.LAST) {
      method.addStatement("start = at + $L", geometry.fieldBytes());
      take(method, access, "start", "end");
    }
    takeUnsent(method, "SUFFIX", geometry.suffix());
    return method.addStatement("return $L(crc)", scope.name("finish")).build();
  }

  private void take(MethodSpec.Builder method, Access access, String from, String to) {
    if (framing.wordBytes() == 1) {
      method.addStatement("crc = $1L(crc, data, $2L, $3L - $2L)", access.advance(scope), from, to);
      return;
    }
    method.beginControlFlow(
        "for ($T i = $L; i < $L; i += $L)", access.index(), from, to, framing.wordBytes());
    for (int at = framing.wordBytes() - 1; at >= 0; at--) {
      method.addStatement(
          "crc = $L(crc, $L)", scope.name("step"), access.get(scope, Code.plus("i", at)));
    }
    method.endControlFlow();
  }

  private void takeUnsent(MethodSpec.Builder method, String name, byte[] bytes) {
    if (bytes.length > INLINE_BYTES) {
      method.addStatement(
          "crc = $L(crc, $L, 0, $L)", scope.advance(Source.ARRAY), scope.name(name), bytes.length);
      return;
    }
    for (byte value : bytes) {
      method.addStatement(
          "crc = $L(crc, 0x$L)", scope.name("step"), HexFormat.of().toHexDigits(value));
    }
  }

  private void addUnsent(TypeSpec.Builder type, String name, byte[] bytes) {
    if (bytes.length > INLINE_BYTES) {
      type.addField(
          FieldSpec.builder(byte[].class, scope.name(name), PRIVATE, STATIC, FINAL)
              .initializer(
                  Arrays.toString(bytes).replace('[', '{').replace(']', '}').replace(" ", "$W"))
              .build());
    }
  }

  private byte[] zeros() {
    return new byte[framing.zeroed() ? geometry.fieldBytes() : 0];
  }
}
