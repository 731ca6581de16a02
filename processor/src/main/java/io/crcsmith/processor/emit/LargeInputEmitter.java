package io.crcsmith.processor.emit;

import io.crcsmith.processor.check.InputKind;
import io.crcsmith.processor.emit.code.Body;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Helper;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.emit.kernel.DispatchEmitter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Writes the code for input that may be larger than 2 GiB: a stream, a file, a memory segment, or
 * several buffers.
 */
final class LargeInputEmitter {
  private final ClassScope scope;
  private final Members members;

  LargeInputEmitter(ClassScope scope) {
    this.scope = scope;
    this.members = scope.members();
  }

  /** Returns the register after the rest of a stream, or after a file. */
  Expr drain(InputKind input, Expr crc, Expr data) {
    if (input == InputKind.STREAM) {
      return reader(
              InputStream.class, "data", "the rest of a stream. The buffer grows while it fills")
          .is((body, arguments) -> readStream(body, arguments.get(0)))
          .call(crc, data);
    }
    return reader(Path.class, "file", "a file, or a pipe")
        .does(
            (body, arguments) ->
                body.open("try ($T data = $T.newInputStream(file))", InputStream.class, Files.class)
                    .add("return $L", drain(InputKind.STREAM, arguments.get(0), Expr.of("data")))
                    .close())
        .call(crc, data);
  }

  /** Returns the register after a range of a segment or of several buffers. */
  Expr advance(Expr crc, ByteRange range) {
    return members
        .helper("advanceParts", "Returns the register after a checked range, a part at a time.")
        .advances(scope.register().type())
        .takes(range.access().type(), "data")
        .takes(long.class, "offset", "length")
        .is(
            (body, arguments) ->
                range.access() == FrameAccess.SEGMENT
                    ? advanceSegment(body, arguments.get(0))
                    : advanceBuffers(body, arguments.get(0)))
        .call(crc, range.data(), range.offset(), range.length());
  }

  /** Returns the number of bytes that remain in several buffers. */
  Expr remaining(Expr buffers) {
    return members
        .helper("remaining", "Returns the number of bytes that remain in all the buffers.")
        .returns(long.class)
        .takes(ByteBuffer[].class, "data")
        .is(
            (body, arguments) -> {
              Expr length = body.local(long.class, "length", 0);
              body.open("for ($T part : data)", ByteBuffer.class)
                  .add("$L += part.remaining()", length)
                  .close();
              return length;
            })
        .call(buffers);
  }

  /** Returns one of those bytes. */
  Expr get(Expr buffers, Expr index) {
    return members
        .helper("byteAt", "Returns one of the bytes that remain in the buffers.")
        .returns(byte.class)
        .takes(ByteBuffer[].class, "data")
        .takes(long.class, "index")
        .does(
            (body, arguments) ->
                find(body).add("return data[part].get(data[part].position() + (int) index)"))
        .call(buffers, index);
  }

  /** Returns the statement that sets one. */
  Expr put(Expr buffers, Expr index, Expr value) {
    return members
        .helper("putAt", "Sets one of the bytes that remain in the buffers.")
        .takes(ByteBuffer[].class, "data")
        .takes(long.class, "index")
        .takes(byte.class, "value")
        .does(
            (body, arguments) ->
                find(body).add("data[part].put(data[part].position() + (int) index, value)"))
        .call(buffers, index, value);
  }

  private static Body find(Body body) {
    return body.add("int part = 0")
        .open("while (index >= data[part].remaining())")
        .add("index -= data[part++].remaining()")
        .close();
  }

  private Helper reader(Class<?> type, String name, String what) {
    return members
        .helper("drain", "Returns the register after " + what + ".")
        .advances(scope.register().type())
        .takes(type, name)
        .mayThrow(IOException.class);
  }

  private Expr readStream(Body body, Expr crc) {
    Expr buffer =
        body.local(
            byte[].class,
            "buffer",
            Expr.format(
                "new byte[$L]",
                members.constant(
                    "FIRST_READ_BYTES", 512, "The size of the first buffer for a stream.")));
    body.open("for (int count = data.read(buffer); count >= 0; count = data.read(buffer))");
    advance(body, ByteSource.ARRAY, crc, buffer, Expr.ZERO, Expr.of("count"));
    body.open(
        "if (count == buffer.length && count < $L)",
        members.constant(
            "MAX_READ_BYTES", 1 << 17, "The size at which that buffer stops growing."));
    body.add("buffer = new byte[4 * count]").close().close();
    return crc;
  }

  private Expr advanceSegment(Body body, Expr crc) {
    body.comment("On the heap, only a segment of bytes can be seen as a buffer.");
    body.add("boolean view = data.isNative() || data.heapBase().orElse(null) instanceof byte[]");
    body.open("for (long end = offset + length, count; offset < end; offset += count)");
    body.add(
        "count = $T.min(end - offset, view ? $L : $L)",
        Math.class,
        members.constant(
            "SEGMENT_VIEW_BYTES", 1 << 30, "The most of a segment that is seen as one buffer."),
        members.constant(
            "SEGMENT_COPY_BYTES", 1 << 16, "The most of a segment that is copied at once."));
    body.add("$T part = data.asSlice(offset, count)", FrameAccess.SEGMENT.type());
    Expr count = Expr.of("count").cast(int.class);
    body.open("if (view)");
    advance(
        body,
        ByteSource.BUFFER,
        crc,
        body.local(ByteBuffer.class, "buffer", "part.asByteBuffer()"),
        Expr.ZERO,
        count);
    body.next("else");
    advance(
        body,
        ByteSource.ARRAY,
        crc,
        body.local(
            byte[].class,
            "copy",
            Expr.format("part.toArray($T.JAVA_BYTE)", FrameAccess.VALUE_LAYOUT)),
        Expr.ZERO,
        count);
    body.close().close();
    return crc;
  }

  private Expr advanceBuffers(Body body, Expr crc) {
    body.open("for ($T part : data)", ByteBuffer.class);
    body.add("int skipped = (int) $T.min(offset, part.remaining())", Math.class);
    body.add("int count = (int) $T.min(length, part.remaining() - skipped)", Math.class);
    advance(
        body,
        ByteSource.BUFFER,
        crc,
        Expr.of("part"),
        Expr.of("part.position()").plus("skipped"),
        Expr.of("count"));
    body.add("offset -= skipped").add("length -= count").close();
    return crc;
  }

  private void advance(
      Body body, ByteSource source, Expr crc, Expr data, Expr offset, Expr length) {
    body.register(
        scope.register().type(),
        new DispatchEmitter(scope).advance(body, source, crc, data, offset, length));
  }
}
