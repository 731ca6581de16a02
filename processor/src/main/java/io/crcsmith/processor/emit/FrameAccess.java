package io.crcsmith.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import io.crcsmith.processor.check.InputKind;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Says how generated code reads and writes the bytes of a frame, for each type that can hold one.
 * That code calls its input {@code frame}.
 */
enum FrameAccess {
  ARRAY(ArrayTypeName.of(byte.class), int.class, "frame[%s]", "frame[%s] = (byte) %s"),
  BUFFER(ClassName.get(ByteBuffer.class), int.class, "frame.get(%s)", "frame.put(%s, (byte) %s)"),
  /** The remaining bytes of several buffers, one after another, counted from 0. */
  BUFFERS(
      ArrayTypeName.of(ByteBuffer.class),
      long.class,
      "%2$s(frame, %1$s)",
      "%3$s(frame, %1$s, (byte) %2$s)"),
  SEGMENT(
      ClassName.get("java.lang.foreign", "MemorySegment"),
      long.class,
      "%2$s(frame, %1$s)",
      "%3$s(frame, %1$s, (byte) %2$s)");

  @SuppressWarnings("ImmutableEnumChecker")
  private final TypeName type;

  private final Class<?> index;
  private final String get;
  private final String put;

  FrameAccess(TypeName type, Class<?> index, String get, String put) {
    this.type = type;
    this.index = index;
    this.get = get;
    this.put = put;
  }

  static FrameAccess of(InputKind input) {
    return switch (input) {
      case ARRAY, RANGE -> ARRAY;
      case BUFFER, BUFFER_RANGE -> BUFFER;
      case BUFFERS -> BUFFERS;
      case SEGMENT -> SEGMENT;
      default -> throw new IllegalArgumentException(input + " is no frame");
    };
  }

  /** Returns the name of the method that takes a range of it. Large input is read as buffers. */
  String advance(ClassScope scope) {
    return scope.advance(source());
  }

  ByteSource source() {
    return this == ARRAY ? ByteSource.ARRAY : ByteSource.BUFFER;
  }

  /** Returns whether it may pass 2 GiB. */
  boolean isLarge() {
    return index == long.class;
  }

  TypeName type() {
    return type;
  }

  /** Returns the type of an offset or a length. */
  Class<?> index() {
    return index;
  }

  /** Adds the parameter for the bytes, and then these offsets or lengths. */
  MethodSpec.Builder addParameters(MethodSpec.Builder method, String bytes, String... indexes) {
    method.addParameter(type, bytes);
    Arrays.stream(indexes).forEach(name -> method.addParameter(index, name));
    return method;
  }

  /** Returns the signed byte at an offset. */
  String get(ClassScope scope, String offset) {
    return get.formatted(offset, scope.name("byteAt"));
  }

  /** Returns the statement that stores the low byte of a value. */
  String put(ClassScope scope, String offset, String value) {
    return put.formatted(offset, value, scope.name("putAt"));
  }
}
