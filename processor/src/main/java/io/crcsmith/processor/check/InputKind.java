package io.crcsmith.processor.check;

import io.crcsmith.processor.spec.Role;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Lists the kinds of data that a declared method may take, with their Java types. */
public enum InputKind {
  NOTHING(""),
  /** One byte, or with a bit count the low bits of a number. */
  NUMBER("byte short char int long"),
  ARRAY("byte[]"),
  BUFFER("java.nio.ByteBuffer"),
  BUFFERS("java.nio.ByteBuffer[]"),
  SEGMENT("java.lang.foreign.MemorySegment"),
  TEXT("java.lang.String java.lang.CharSequence"),
  STREAM("java.io.InputStream"),
  FILE("java.nio.file.Path");

  private final String types;

  InputKind(String types) {
    this.types = types;
  }

  /** Returns the kind of data that a type is, if it is any. */
  static Optional<InputKind> of(String type) {
    return Stream.of(values())
        .filter(kind -> List.of(kind.types.split(" ")).contains(type))
        .findFirst();
  }

  /** Returns whether reading this kind of data can throw {@code IOException}. */
  public boolean mayFail() {
    return this == STREAM || this == FILE;
  }

  /** Returns whether this kind of data can be a frame. */
  boolean isFrame() {
    return EnumSet.range(ARRAY, SEGMENT).contains(this);
  }

  /** Returns whether a parameter with this role can give the size of this kind of data. */
  boolean takes(Role size) {
    return this == ARRAY || this == (size == Role.BIT_COUNT ? NUMBER : BUFFER);
  }
}
