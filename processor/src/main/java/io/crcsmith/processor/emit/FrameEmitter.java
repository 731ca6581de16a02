package io.crcsmith.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.frame.BlockOffset;
import io.crcsmith.frame.CoveredSpan;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.FrameLengths;
import io.crcsmith.model.ReferenceCrc;
import io.crcsmith.processor.check.CheckedSpec;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.RegisterCode;
import io.crcsmith.processor.emit.code.Snippets;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;

/**
 * Writes the code that verifies and seals frames, with one {@link FrameGeometry} compiled in. In
 * that code a block runs from {@code start} to {@code end}, and has its CRC field at {@code at}.
 */
final class FrameEmitter {
  /** Up to this many unsent bytes are taken a step each, which is quicker than a call. */
  private static final int INLINE_BYTES = 4;

  private final FrameGeometry geometry;
  private final FrameLengths lengths;
  private final ClassScope scope;
  private final RegisterCode register;
  private final FieldEmitter field;
  private final FrameConstants constants;
  private final boolean asksByteOrder;

  FrameEmitter(CheckedSpec spec, ClassScope scope) {
    this.geometry = spec.geometry();
    this.lengths = geometry.lengths();
    this.scope = scope;
    this.register = scope.register();
    this.field = new FieldEmitter(spec, scope);
    this.constants = new FrameConstants(geometry, scope);
    this.asksByteOrder = spec.asksByteOrder();
  }

  /** Adds {@code isIntact} and {@code putCrc} for these kinds of input, and what they use. */
  void addTo(TypeSpec.Builder type, Set<FrameAccess> verified, Set<FrameAccess> sealed) {
    for (FrameAccess access : FrameAccess.values()) {
      if (verified.contains(access) && scope.uses("isIntact")) {
        type.addMethod(isIntact(access));
      }
      if (sealed.contains(access) && scope.uses("putCrc")) {
        type.addMethod(putCrc(access));
      }
      if (verified.contains(access) || sealed.contains(access)) {
        type.addMethod(crcOfBlock(access));
      }
    }
    if (sealed.contains(FrameAccess.BUFFERS)) {
      type.addMethod(requireWritable());
    }
    field.addTo(type);
    if (!verified.isEmpty() || !sealed.isEmpty()) {
      addUnsentBytes(type);
    }
  }

  /** Adds the statements that return the message {@code data} as a frame. */
  void append(MethodSpec.Builder method) {
    if (hasBlocks()) {
      spreadOverBlocks(method);
    } else {
      String crcBytes = constants.crcBytes();
      requireLength(method.addStatement("int length = data.length + $L", crcBytes));
      method
          .addStatement("byte[] frame = new byte[length]")
          .addStatement(
              "int at = $L",
              place(geometry.field(), constants.afterHeader(""), constants.beforeTrailer("length")))
          .addStatement("$T.arraycopy(data, 0, frame, 0, at)", System.class);
      if (!geometry.field().fromEnd() || geometry.layout().trailer() > 0) {
        method.addStatement(
            "$T.arraycopy(data, at, frame, at + $L, data.length - at)", System.class, crcBytes);
      }
    }
    method.addStatement("$L(frame, 0, length)", scope.name("putCrc")).addStatement("return frame");
  }

  /** Adds the statements that return a CRC as a frame stores it. */
  void toBytes(MethodSpec.Builder method, CodeBlock crc) {
    method
        .addStatement("$T value = $L", register.valueType(), crc)
        .addStatement("byte[] frame = new byte[$L]", constants.crcBytes())
        .addStatement("int at = 0");
    field.store(method, FrameAccess.ARRAY);
    method.addStatement("return frame");
  }

  private void spreadOverBlocks(MethodSpec.Builder method) {
    String crcBytes = constants.crcBytes();
    method
        .addStatement("int first = $L", constants.afterHeader(""))
        .addStatement("int last = $L", constants.beforeTrailer("data.length"))
        .addStatement("long blockBytes = $L - $L", constants.stride(), crcBytes)
        .addStatement("long blocks = $T.max(last - first - 1, 0) / blockBytes + 1", Math.class)
        .addStatement(
            "int length = (int) $T.min(data.length + $L * blocks, $T.MAX_VALUE)",
            Math.class,
            crcBytes,
            Integer.class);
    requireLength(method);
    method
        .addStatement("byte[] frame = new byte[length]")
        .beginControlFlow("for (int i = 0, from = 0, to; i <= blocks; i++, from = to)")
        .addStatement(
            "to = i == blocks ? data.length : (int) $T.min(last, first + blockBytes * (i + 1))",
            Math.class)
        .addStatement(
            "$T.arraycopy(data, from, frame, from + $L * i, to - from)", System.class, crcBytes)
        .endControlFlow();
  }

  private MethodSpec isIntact(FrameAccess access) {
    MethodSpec.Builder method =
        access
            .addParameters(helper("isIntact"), "frame", "offset", "length")
            .addJavadoc("Returns whether a frame has the right CRC$L.\n", byteOrder())
            .returns(boolean.class);
    verify(method, access);
    return method.build();
  }

  private MethodSpec putCrc(FrameAccess access) {
    MethodSpec.Builder method =
        access
            .addParameters(helper("putCrc"), "frame", "offset", "length")
            .addJavadoc("Writes the CRC into a frame$L.\n", byteOrder());
    seal(method, access);
    return method.build();
  }

  /** Adds the statements that return whether a checked range of {@code frame} has the right CRC. */
  void verify(MethodSpec.Builder method, FrameAccess access) {
    method
        .beginControlFlow("if ($L)", constants.isBadLength())
        .addStatement("return false")
        .endControlFlow();
    computeValue(beginBlock(method, access));
    CodeBlock holds = field.holds(method, access);
    if (hasBlocks()) {
      method.beginControlFlow("if (!($L))", holds).addStatement("return false").endControlFlow();
      endBlock(method).addStatement("return true");
    } else {
      method.addStatement("return $L", holds);
    }
  }

  /** Adds the statements that write the CRC into a checked range of {@code frame}. */
  void seal(MethodSpec.Builder method, FrameAccess access) {
    requireLength(method);
    if (access == FrameAccess.BUFFERS) {
      method.addStatement("$L(frame, offset, length)", scope.name("requireWritable"));
    }
    computeValue(beginBlock(method, access));
    field.store(method, access);
    endBlock(method);
  }

  /**
   * Returns the method that throws if a CRC lies in a read-only buffer. Only the buffers that hold
   * a CRC are written to, so the others may be read-only.
   */
  private MethodSpec requireWritable() {
    MethodSpec.Builder method =
        FrameAccess.BUFFERS
            .addParameters(scope.helper("requireWritable"), "frame", "offset", "length")
            .addJavadoc(
                "Throws, before anything is written, if a CRC lies in a read-only buffer.\n");
    beginBlock(method, FrameAccess.BUFFERS)
        .beginControlFlow("for ($T part : frame)", ByteBuffer.class)
        .addStatement(
            "boolean holdsCrc = part.hasRemaining() && at < part.remaining() && at > -$L",
            constants.crcBytes())
        .beginControlFlow("if (holdsCrc && part.isReadOnly())")
        .addStatement("throw new $T()", ReadOnlyBufferException.class)
        .endControlFlow()
        .addStatement("at -= part.remaining()")
        .endControlFlow();
    return endBlock(method).build();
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
    if (scope.format().crcBytes() == 1) {
      return "";
    }
    if (asksByteOrder) {
      return ", in the order of {@code byteOrder()}";
    }
    return geometry.littleEndian() ? ", low byte first" : ", high byte first";
  }

  private void requireLength(MethodSpec.Builder method) {
    method
        .beginControlFlow("if ($L)", constants.isBadLength())
        .addStatement(
            "throw new $T($S + length$W+ $S)",
            IllegalArgumentException.class,
            "a frame of ",
            lengths.rule())
        .endControlFlow();
  }

  private boolean hasBlocks() {
    return lengths.stride() > 0;
  }

  /** Declares {@code start}, {@code end} and {@code at}. Several blocks open a loop. */
  private MethodSpec.Builder beginBlock(MethodSpec.Builder method, FrameAccess access) {
    String first = constants.afterHeader("offset");
    String last = constants.beforeTrailer("offset + length");
    if (hasBlocks()) {
      method
          .addStatement("$T last = $L", access.index(), last)
          .beginControlFlow(
              "for ($T start = $L, end; start < last; start = end)", access.index(), first)
          .addStatement("end = start + $T.min(last - start, $L)", Math.class, constants.stride());
    } else {
      method
          .addStatement("$T start = $L", access.index(), first)
          .addStatement("$T end = $L", access.index(), last);
    }
    return method.addStatement(
        "$T at = $L", access.index(), place(geometry.field(), "start", "end"));
  }

  private MethodSpec.Builder endBlock(MethodSpec.Builder method) {
    return hasBlocks() ? method.endControlFlow() : method;
  }

  private void computeValue(MethodSpec.Builder method) {
    method.addStatement(
        "$T value = $L(frame, start, end)", register.valueType(), scope.name("crcOfBlock"));
  }

  /** Returns a place in the block that has these bounds. */
  private String place(BlockOffset offset, String start, String end) {
    if (offset.bytes() == 0) {
      return offset.fromEnd() ? end : start;
    }
    return (offset.fromEnd() ? end + " - " : start + " + ") + constants.distance(offset);
  }

  private MethodSpec crcOfBlock(FrameAccess access) {
    MethodSpec.Builder method =
        access
            .addParameters(scope.helper("crcOfBlock"), "frame", "start", "end")
            .addJavadoc(
                "Returns the CRC that belongs in a frame or block, whose bounds include its"
                    + " room.\n")
            .returns(register.valueType())
            .addStatement(
                "$T crc = $L",
                register.type(),
                geometry.prefix().length == 0 ? register.init() : register.copyOf("AFTER_PREFIX"));
    for (CoveredSpan span : geometry.spans()) {
      if (span instanceof CoveredSpan.Sent sent) {
        takeSent(
            method, access, place(sent.from(), "start", "end"), place(sent.to(), "start", "end"));
      } else {
        takeUnsent(method, (CoveredSpan.Unsent) span);
      }
    }
    return method.addStatement("return $L(crc)", scope.name("finish")).build();
  }

  private void takeSent(MethodSpec.Builder method, FrameAccess access, String from, String to) {
    if (lengths.wordBytes() == 1) {
      method.addStatement(
          "crc = $L(crc, frame, $L,$W$L - $L)",
          access.advance(scope),
          from,
          to,
          from.contains(" ") ? "(" + from + ")" : from);
      return;
    }
    method.beginControlFlow(
        "for ($T i = $L; i < $L; i += $L)", access.index(), from, to, constants.wordBytes());
    for (int at = lengths.wordBytes() - 1; at >= 0; at--) {
      method.addStatement(
          "crc = $L(crc, $L)", scope.name("step"), access.get(scope, Snippets.plus("i", at)));
    }
    method.endControlFlow();
  }

  private void takeUnsent(MethodSpec.Builder method, CoveredSpan.Unsent span) {
    if (span.bytes().length > INLINE_BYTES) {
      method.addStatement(
          "crc = $1L(crc, $2L, 0, $2L.length)", scope.advance(ByteSource.ARRAY), fieldName(span));
      return;
    }
    method.addComment("The $L: covered, but not sent.", span.name());
    for (byte value : span.bytes()) {
      method.addStatement(
          "crc = $L(crc, 0x$L)", scope.name("step"), HexFormat.of().toHexDigits(value));
    }
  }

  private void addUnsentBytes(TypeSpec.Builder type) {
    if (geometry.prefix().length > 0) {
      type.addField(
          register
              .constant("AFTER_PREFIX", ReferenceCrc.register(geometry.model(), geometry.prefix()))
              .addJavadoc("The register after the bytes that are covered first, but not sent.\n")
              .build());
    }
    for (CoveredSpan span : geometry.spans()) {
      if (span instanceof CoveredSpan.Unsent unsent && unsent.bytes().length > INLINE_BYTES) {
        type.addField(
            FieldSpec.builder(byte[].class, fieldName(unsent), PRIVATE, STATIC, FINAL)
                .addJavadoc("Bytes that are covered, but not sent.\n")
                .initializer(
                    Arrays.toString(unsent.bytes())
                        .replace('[', '{')
                        .replace(']', '}')
                        .replace(" ", "$W"))
                .build());
      }
    }
  }

  private String fieldName(CoveredSpan.Unsent span) {
    return scope.name(span.name().toUpperCase(Locale.ROOT));
  }
}
