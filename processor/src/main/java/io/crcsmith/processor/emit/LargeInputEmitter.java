package io.crcsmith.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/**
 * Writes the code for input that may be larger than 2 GiB: a stream, a memory segment, or several
 * buffers.
 */
final class LargeInputEmitter {
  private static final ClassName VALUE_LAYOUT = ClassName.get("java.lang.foreign", "ValueLayout");

  private final ClassScope scope;

  LargeInputEmitter(ClassScope scope) {
    this.scope = scope;
  }

  /** Adds {@code advance} and, for frames, the methods that reach single bytes. */
  void addTo(TypeSpec.Builder type, FrameAccess access, boolean frames) {
    MethodSpec.Builder advance =
        access
            .addParameters(
                scope.helper(access.advance(scope)).addParameter(scope.register().type(), "crc"),
                "data",
                "offset",
                "length")
            .returns(scope.register().type());
    MethodSpec.Builder get =
        access.addParameters(scope.helper("byteAt"), "data", "index").returns(byte.class);
    MethodSpec.Builder put =
        access
            .addParameters(scope.helper("putAt"), "data", "index")
            .addParameter(byte.class, "value");
    if (access == FrameAccess.SEGMENT) {
      advanceSegment(advance);
      get.addStatement("return data.get($T.JAVA_BYTE, index)", VALUE_LAYOUT);
      put.addStatement("data.set($T.JAVA_BYTE, index, value)", VALUE_LAYOUT);
    } else {
      advanceBuffers(advance);
      find(get).addStatement("return data[part].get(data[part].position() + (int) index)");
      find(put).addStatement("data[part].put(data[part].position() + (int) index, value)");
      type.addMethod(
          access
              .addParameters(scope.helper("remaining"), "data")
              .returns(long.class)
              .addStatement("long length = 0")
              .beginControlFlow("for ($T part : data)", ByteBuffer.class)
              .addStatement("length += part.remaining()")
              .endControlFlow()
              .addStatement("return length")
              .build());
    }
    type.addMethod(advance.addStatement("return crc").build());
    if (frames) {
      type.addMethod(get.build()).addMethod(put.build());
    }
  }

  MethodSpec readStream() {
    return scope
        .helper("drain")
        .addJavadoc(
            "Returns the register after the rest of a stream. The buffer grows while it fills.\n")
        .returns(scope.register().type())
        .addParameter(scope.register().type(), "crc")
        .addParameter(InputStream.class, "data")
        .addException(IOException.class)
        .addStatement(
            "byte[] buffer = new byte[$L]",
            scope.constant("FIRST_READ_BYTES", 512, "The size of the first buffer for a stream."))
        .beginControlFlow(
            "for (int count = data.read(buffer); count >= 0; count = data.read(buffer))")
        .addStatement("crc = $L(crc, buffer, 0, count)", scope.advance(ByteSource.ARRAY))
        .beginControlFlow(
            "if (count == buffer.length && count < $L)",
            scope.constant(
                "MAX_READ_BYTES", 1 << 17, "The size at which that buffer stops growing."))
        .addStatement("buffer = new byte[4 * count]")
        .endControlFlow()
        .endControlFlow()
        .addStatement("return crc")
        .build();
  }

  private void advanceSegment(MethodSpec.Builder method) {
    method
        .addComment("On the heap, only a segment of bytes can be seen as a buffer.")
        .addStatement(
            "boolean view = data.isNative() || data.heapBase().orElse(null) instanceof byte[]")
        .beginControlFlow("for (long end = offset + length, count; offset < end; offset += count)")
        .addStatement(
            "count = $T.min(end - offset, view ? $L : $L)",
            Math.class,
            scope.constant(
                "SEGMENT_VIEW_BYTES", 1 << 30, "The most of a segment that is seen as one buffer."),
            scope.constant(
                "SEGMENT_COPY_BYTES", 1 << 16, "The most of a segment that is copied at once."))
        .addStatement("$T part = data.asSlice(offset, count)", FrameAccess.SEGMENT.type())
        .addStatement(
            "crc = view$W? $1L(crc, part.asByteBuffer(), 0, (int) count)$W: $1L(crc,"
                + " part.toArray($2T.JAVA_BYTE), 0, (int) count)",
            scope.advance(ByteSource.BUFFER),
            VALUE_LAYOUT)
        .endControlFlow();
  }

  private void advanceBuffers(MethodSpec.Builder method) {
    method
        .beginControlFlow("for ($T part : data)", ByteBuffer.class)
        .addStatement("int skipped = (int) $T.min(offset, part.remaining())", Math.class)
        .addStatement("int count = (int) $T.min(length, part.remaining() - skipped)", Math.class)
        .addStatement(
            "crc = $L(crc, part, part.position() + skipped, count)",
            scope.advance(ByteSource.BUFFER))
        .addStatement("offset -= skipped")
        .addStatement("length -= count")
        .endControlFlow();
  }

  private static MethodSpec.Builder find(MethodSpec.Builder method) {
    return method
        .addStatement("int part = 0")
        .beginControlFlow("while (index >= data[part].remaining())")
        .addStatement("index -= data[part++].remaining()")
        .endControlFlow();
  }
}
