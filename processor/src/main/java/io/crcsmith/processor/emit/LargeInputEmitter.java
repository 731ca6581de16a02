package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.emit.code.MethodDefinition;
import io.crcsmith.processor.emit.code.Template;
import io.crcsmith.processor.emit.kernel.DispatchEmitter;
import io.crcsmith.processor.emit.kernel.RunningRegisterEmitter;
import io.crcsmith.processor.plan.KernelPlan;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;

/**
 * Writes the code for input that may be larger than 2 GiB: a stream, a file, a memory segment, or
 * several buffers.
 */
final class LargeInputEmitter {
  private final ClassScope scope;
  private final Members members;
  private final DispatchEmitter kernels;

  LargeInputEmitter(ClassScope scope) {
    this.scope = scope;
    this.members = scope.members();
    this.kernels = new DispatchEmitter(scope);
  }

  /** Returns the name of the method from {@code (crc, stream)} to the register after the stream. */
  String drainStream() {
    if (scope.plan().kernel(KernelPlan.Fold.class).isEmpty()) {
      return drain(members)
          .body(
              () ->
                  readAll(
                      Template.NOTHING,
                      Template.statement(
                          "crc = $N(crc, buffer, 0, count)", kernels.advance(ByteSource.ARRAY)),
                      Expr.of("crc")));
    }
    // A running CRC keeps the fold between the reads.
    Members running = ChecksumEmitter.runningClass(scope);
    RunningRegisterEmitter state = RunningRegisterEmitter.of(scope, running);
    String drain =
        drain(running)
            .needsInstance(true)
            .body(
                () ->
                    readAll(
                        state.set(Expr.of("crc")),
                        state.addRange(
                            ByteSource.ARRAY, Expr.of("buffer"), Expr.of(0), Expr.of("count")),
                        state.current()));
    return drain(members)
        .returning(() -> Expr.format("new $T().$N(crc, data)", running.type(), drain));
  }

  private static MethodDefinition drain(Members owner) {
    return owner
        .helper(
            "drain",
            "Returns the register after the rest of a stream. The buffer grows while it fills.")
        .advances()
        .takes(InputStream.class, "data")
        .mayThrow(IOException.class);
  }

  private CodeBlock readAll(CodeBlock start, CodeBlock add, Expr result) {
    return Template.fill(
        """
        $start:L
        byte[] buffer = new byte[$firstSize:L];
        for (int count = data.read(buffer); count >= 0; count = data.read(buffer)) {
          $add:L
          if (count == buffer.length && count < $fullSize:L) {
            buffer = new byte[4 * count];
          }
        }
        return $result:L;
        """,
        Map.of(
            "start", start,
            "add", add,
            "result", result,
            "firstSize",
                members.constant(
                    "FIRST_READ_BYTES", 512, "The size of the first buffer for a stream."),
            "fullSize",
                members.constant(
                    "MAX_READ_BYTES",
                    1 << 17,
                    "The size at which a stream's buffer stops growing.")));
  }

  /** Returns the name of the method from {@code (crc, path)} to the register after the file. */
  String drainFile() {
    return members
        .helper("drain", "Returns the register after a file, or a pipe.")
        .advances()
        .takes(Path.class, "file")
        .mayThrow(IOException.class)
        .body(
            """
            try ($inputStream:T data = $files:T.newInputStream(file)) {
              return $drain:N(crc, data);
            }
            """,
            () -> Map.of("drain", drainStream()));
  }

  /** Returns the name of the method that advances the register over a range of a segment. */
  String advanceSegment() {
    return advanceParts(FrameAccess.SEGMENT)
        .body(
            """
            // On the heap, only a segment of bytes can be seen as a buffer.
            boolean view = data.isNative() || data.heapBase().orElse(null) instanceof byte[];
            for (long end = offset + length, count; offset < end; offset += count) {
              count = $math:T.min(end - offset, view ? $viewBytes:L : $copyBytes:L);
              $segment:T part = data.asSlice(offset, count);
              if (view) {
                crc = $ofBuffer:N(crc, part.asByteBuffer(), 0, (int) count);
              } else {
                crc = $ofArray:N(crc, part.toArray($valueLayout:T.JAVA_BYTE), 0, (int) count);
              }
            }
            return crc;
            """,
            () ->
                Map.of(
                    "viewBytes",
                        members.constant(
                            "SEGMENT_VIEW_BYTES",
                            1 << 30,
                            "The most of a segment that is seen as one buffer."),
                    "copyBytes",
                        members.constant(
                            "SEGMENT_COPY_BYTES",
                            1 << 16,
                            "The most of a segment that is copied at once."),
                    "segment", FrameAccess.SEGMENT.type(),
                    "valueLayout", FrameAccess.VALUE_LAYOUT,
                    "ofBuffer", kernels.advance(ByteSource.BUFFER),
                    "ofArray", kernels.advance(ByteSource.ARRAY)));
  }

  /** Returns the name of the method that advances the register over a range of several buffers. */
  String advanceBuffers() {
    return advanceParts(FrameAccess.BUFFERS)
        .body(
            """
            for ($byteBuffer:T part : data) {
              int skipped = (int) $math:T.min(offset, part.remaining());
              int count = (int) $math:T.min(length, part.remaining() - skipped);
              crc = $advance:N(crc, part, part.position() + skipped, count);
              offset -= skipped;
              length -= count;
            }
            return crc;
            """,
            () -> Map.of("advance", kernels.advance(ByteSource.BUFFER)));
  }

  /** Returns the number of bytes that remain in several buffers. */
  Expr remaining(Expr buffers) {
    String remaining =
        members
            .helper("remaining", "Returns the number of bytes that remain in all the buffers.")
            .returns(long.class)
            .takes(ByteBuffer[].class, "data")
            .body(
                """
                long length = 0;
                for ($byteBuffer:T part : data) {
                  length += part.remaining();
                }
                return length;
                """);
    return Expr.call(remaining, buffers);
  }

  /** Returns one of the bytes that remain in several buffers. */
  Expr get(Expr buffers, Expr index) {
    String byteAt =
        members
            .helper("byteAt", "Returns one of the bytes that remain in the buffers.")
            .returns(byte.class)
            .takes(ByteBuffer[].class, "data")
            .takes(long.class, "index")
            .body(
                """
                int part = 0;
                while (index >= data[part].remaining()) {
                  index -= data[part++].remaining();
                }
                return data[part].get(data[part].position() + (int) index);
                """);
    return Expr.call(byteAt, buffers, index);
  }

  /** Returns the call that sets one of the bytes that remain in several buffers. */
  Expr put(Expr buffers, Expr index, Expr value) {
    String putAt =
        members
            .helper("putAt", "Sets one of the bytes that remain in the buffers.")
            .takes(ByteBuffer[].class, "data")
            .takes(long.class, "index")
            .takes(byte.class, "value")
            .body(
                """
                int part = 0;
                while (index >= data[part].remaining()) {
                  index -= data[part++].remaining();
                }
                data[part].put(data[part].position() + (int) index, value);
                """);
    return Expr.call(putAt, buffers, index, value);
  }

  private MethodDefinition advanceParts(FrameAccess access) {
    return members
        .helper("advanceParts", "Returns the register after a checked range, a part at a time.")
        .advances()
        .takes(access.type(), "data")
        .takes(long.class, "offset", "length");
  }
}
