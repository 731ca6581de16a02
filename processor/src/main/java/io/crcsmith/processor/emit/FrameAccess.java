package io.crcsmith.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import java.nio.ByteBuffer;

/**
 * Says how generated code reads and writes the bytes of a frame, for each type that can hold one.
 */
enum FrameAccess {
  ARRAY,
  BUFFER,
  /** The remaining bytes of several buffers, one after another, counted from 0. */
  BUFFERS,
  SEGMENT;

  static final ClassName VALUE_LAYOUT = ClassName.get("java.lang.foreign", "ValueLayout");

  /** Returns whether data of this type may be longer than 2 GiB. */
  boolean isLarge() {
    return this == BUFFERS || this == SEGMENT;
  }

  TypeName type() {
    return switch (this) {
      case ARRAY -> TypeName.get(byte[].class);
      case BUFFER -> TypeName.get(ByteBuffer.class);
      case BUFFERS -> TypeName.get(ByteBuffer[].class);
      case SEGMENT -> ClassName.get("java.lang.foreign", "MemorySegment");
    };
  }

  /** Returns how kernels read an array or a single buffer. */
  ByteSource source() {
    return ByteSource.valueOf(name());
  }

  /** Returns the type of an offset or a length. */
  Class<?> index() {
    return isLarge() ? long.class : int.class;
  }

  /** Returns all of some data; of buffers, the bytes that remain. */
  ByteRange all(ClassScope scope, Expr data) {
    Expr offset = this == BUFFER ? data.invoke("position") : Expr.ZERO;
    Expr length =
        switch (this) {
          case ARRAY -> Expr.format("$L.length", data);
          case BUFFER -> data.invoke("remaining");
          case BUFFERS -> Expr.call(new LargeInputEmitter(scope).remaining(), data);
          case SEGMENT -> data.invoke("byteSize");
        };
    return new ByteRange(this, data, offset, length);
  }

  /** Returns the signed byte at an index. */
  Expr get(ClassScope scope, Expr data, Expr index) {
    return switch (this) {
      case ARRAY -> data.at(index);
      case BUFFER -> data.invoke("get", index);
      case BUFFERS -> Expr.call(new LargeInputEmitter(scope).byteAt(), data, index);
      case SEGMENT -> data.invoke("get", Expr.format("$T.JAVA_BYTE", VALUE_LAYOUT), index);
    };
  }

  /** Returns the statement that stores a byte. */
  Expr put(ClassScope scope, Expr data, Expr index, Expr value) {
    return switch (this) {
      case ARRAY -> Expr.format("$L = $L", data.at(index), value);
      case BUFFER -> data.invoke("put", index, value);
      case BUFFERS -> Expr.call(new LargeInputEmitter(scope).putAt(), data, index, value);
      case SEGMENT -> data.invoke("set", Expr.format("$T.JAVA_BYTE", VALUE_LAYOUT), index, value);
    };
  }
}
