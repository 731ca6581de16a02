package io.crcsmith.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import io.crcsmith.processor.check.Input;
import io.crcsmith.processor.emit.code.Scope;
import io.crcsmith.processor.emit.code.Source;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** How the methods for frames reach their bytes. Each calls its input {@code frame}. */
enum Access {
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

  Access(TypeName type, Class<?> index, String get, String put) {
    this.type = type;
    this.index = index;
    this.get = get;
    this.put = put;
  }

  static Access of(Input input) {
    return switch (input) {
      case ARRAY, RANGE -> ARRAY;
      case BUFFER, BUFFER_RANGE -> BUFFER;
      case BUFFERS -> BUFFERS;
      case SEGMENT -> SEGMENT;
      default -> throw new IllegalArgumentException(input + " is no frame");
    };
  }

  /** Returns the name of the method that takes a range of it. Large input is read as buffers. */
  String advance(Scope scope) {
    return scope.advance(source());
  }

  Source source() {
    return this == ARRAY ? Source.ARRAY : Source.BUFFER;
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
  String get(Scope scope, String offset) {
    return get.formatted(offset, scope.name("byteAt"));
  }

  /** Returns the statement that stores the low byte of a value. */
  String put(Scope scope, String offset, String value) {
    return put.formatted(offset, value, scope.name("putAt"));
  }
}
