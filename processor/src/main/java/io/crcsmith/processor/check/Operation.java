package io.crcsmith.processor.check;

import io.crcsmith.CrcModel;
import io.crcsmith.processor.spec.Method;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** An abstract method of a known shape. */
public record Operation(String name, Input input, Result result, boolean boxed, boolean varArgs) {
  /** What a method may take. */
  public enum Input {
    ARRAY("byte[]"),
    RANGE("byte[], int, int"),
    BUFFER("java.nio.ByteBuffer"),
    BUFFERS("java.nio.ByteBuffer[]"),
    SEGMENT("java.lang.foreign.MemorySegment");

    private final String parameters;

    Input(String parameters) {
      this.parameters = parameters;
    }

    static Optional<Input> of(Method method) {
      return Arrays.stream(values())
          .filter(input -> input.parameters.equals(String.join(", ", method.parameters())))
          .findFirst();
    }
  }

  /**
   * What a method may return. {@code BOOLEAN} verifies, {@code VOID} seals, and the others compute.
   */
  public enum Result {
    BYTE(byte.class, Byte.class, Byte.SIZE),
    SHORT(short.class, Short.class, Short.SIZE),
    CHAR(char.class, Character.class, Character.SIZE),
    INT(int.class, Integer.class, Integer.SIZE),
    LONG(long.class, Long.class, Long.SIZE),
    BIG_INTEGER(BigInteger.class, BigInteger.class, CrcModel.MAX_WIDTH),
    BOOLEAN(boolean.class, Boolean.class, CrcModel.MAX_WIDTH),
    VOID(void.class, void.class, CrcModel.MAX_WIDTH);

    private final Class<?> plain;
    private final Class<?> box;
    private final int widest;

    Result(Class<?> plain, Class<?> box, int widest) {
      this.plain = plain;
      this.box = box;
      this.widest = widest;
    }

    /** Returns the Java type. */
    public Class<?> type(boolean boxed) {
      return boxed ? box : plain;
    }

    boolean holds(int width) {
      return width <= widest;
    }

    static Optional<Result> of(Method method) {
      return Arrays.stream(values())
          .filter(
              result ->
                  List.of(result.plain.getName(), result.box.getName()).contains(method.result()))
          .findFirst();
    }
  }
}
