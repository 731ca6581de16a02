package io.crcsmith.processor.check;

import java.util.List;
import java.util.stream.IntStream;

/** Lists the kinds of input that a declared method may take, after any CRC parameters. */
public enum InputKind {
  NOTHING(),
  BYTE("byte value"),
  /** An {@code int}, of which only the low 8 bits count. */
  LOW_BYTE("int value"),
  ARRAY("byte[] data"),
  RANGE("byte[] data", "int offset", "int length"),
  BUFFER("java.nio.ByteBuffer data"),
  BUFFER_RANGE("java.nio.ByteBuffer data", "int offset", "int length"),
  BUFFERS("java.nio.ByteBuffer[] data"),
  SEGMENT("java.lang.foreign.MemorySegment data"),
  STRING("java.lang.String data"),
  CHARS("java.lang.CharSequence data"),
  STREAM("java.io.InputStream data"),
  ARRAY_BITS("byte[] data", "long bitCount"),
  NUMBER_BITS("long bits", "int bitCount"),
  LENGTH("long lengthB");

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> parameters;

  InputKind(String... parameters) {
    this.parameters = List.of(parameters);
  }

  /** Returns whether it is a single byte. */
  public boolean isOneByte() {
    return this == BYTE || this == LOW_BYTE;
  }

  /** Returns whether it ends in an offset and a length. */
  public boolean isRange() {
    return this == RANGE || this == BUFFER_RANGE;
  }

  /** Returns the names of its parameters. */
  public List<String> names() {
    return parameters.stream().map(parameter -> parameter.split(" ", -1)[1]).toList();
  }

  List<String> types() {
    return parameters.stream().map(parameter -> parameter.split(" ", -1)[0]).toList();
  }

  /**
   * Returns whether some declared types are this kind of input. A narrower integer may stand for a
   * {@code long}.
   */
  boolean fits(List<String> declared) {
    List<String> types = types();
    return declared.size() == types.size()
        && IntStream.range(0, types.size())
            .allMatch(
                i ->
                    declared.get(i).equals(types.get(i))
                        || (types.get(i).equals("long")
                            && List.of("byte", "short", "char", "int").contains(declared.get(i))));
  }
}
