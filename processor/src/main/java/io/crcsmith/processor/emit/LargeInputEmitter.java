package io.crcsmith.processor.emit;

import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Emitter;
import io.crcsmith.processor.emit.kernel.DispatchEmitter;

/** Writes the code for data that may be larger than 2 GiB: a memory segment, or several buffers. */
final class LargeInputEmitter extends Emitter {
  LargeInputEmitter(ClassScope scope) {
    super(scope);
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "segment" -> FrameAccess.SEGMENT.type();
      case "valueLayout" -> FrameAccess.VALUE_LAYOUT;
      case "ofBuffer" -> new DispatchEmitter(scope, ByteSource.BUFFER).advance();
      case "ofArray" -> new DispatchEmitter(scope, ByteSource.ARRAY).advance();
      case "viewBytes" ->
          constant(
              "SEGMENT_VIEW_BYTES", 1 << 30, "The most of a segment that is seen as one buffer.");
      case "copyBytes" ->
          constant("SEGMENT_COPY_BYTES", 1 << 16, "The most of a segment that is copied at once.");
      default -> super.hole(name);
    };
  }

  String advanceSegment() {
    return method(
        """
        /** Returns the register after a checked range, a part at a time. */
        private static $register:T advanceParts($register:T crc, $segment:T data, long offset, long length) {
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
        }
        """);
  }

  String advanceBuffers() {
    return method(
        """
        /** Returns the register after a checked range, a part at a time. */
        private static $register:T advanceParts($register:T crc, $byteBuffer:T[] data, long offset, long length) {
          for ($byteBuffer:T part : data) {
            int skipped = (int) $math:T.min(offset, part.remaining());
            int count = (int) $math:T.min(length, part.remaining() - skipped);
            crc = $ofBuffer:N(crc, part, part.position() + skipped, count);
            offset -= skipped;
            length -= count;
          }
          return crc;
        }
        """);
  }

  String remaining() {
    return method(
        """
        /** Returns the number of bytes that remain in all the buffers. */
        private static long remaining($byteBuffer:T[] data) {
          long length = 0;
          for ($byteBuffer:T part : data) {
            length += part.remaining();
          }
          return length;
        }
        """);
  }

  String byteAt() {
    return method(
        """
        /** Returns one of the bytes that remain in the buffers. */
        private static byte byteAt($byteBuffer:T[] data, long index) {
          int part = 0;
          while (index >= data[part].remaining()) {
            index -= data[part++].remaining();
          }
          return data[part].get(data[part].position() + (int) index);
        }
        """);
  }

  String putAt() {
    return method(
        """
        /** Sets one of the bytes that remain in the buffers. */
        private static void putAt($byteBuffer:T[] data, long index, byte value) {
          int part = 0;
          while (index >= data[part].remaining()) {
            index -= data[part++].remaining();
          }
          data[part].put(data[part].position() + (int) index, value);
        }
        """);
  }
}
