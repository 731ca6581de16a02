package io.crcsmith.processor.emit.code;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Says how generated code reads its input, from an array or from a buffer. A kernel is emitted for
 * each that it meets.
 */
public enum ByteSource {
  ARRAY,
  BUFFER;

  /** Returns the Java type of the input. */
  public Class<?> type() {
    return this == ARRAY ? byte[].class : ByteBuffer.class;
  }

  /** Returns the signed byte at an index of {@code data}. */
  public Expr byteAt(Object index) {
    return this == ARRAY ? Expr.of("data").at(index) : Expr.call("data.get", index);
  }

  /** Returns a whole {@code int} or {@code long} from the bytes of {@code data}, loaded singly. */
  public Expr gather(String index, Class<?> word, boolean littleEndian) {
    int bytes = word == int.class ? Integer.BYTES : Long.BYTES;
    List<Expr> parts = new ArrayList<>();
    for (int at = 0; at < bytes; at++) {
      parts.add(placed(byteAt(Expr.of(index).plus(at)), word, littleEndian ? at : bytes - 1 - at));
    }
    return Expr.stack("|", parts);
  }

  /** Returns a signed byte at its place in a word. The top byte needs no mask. */
  public static Expr placed(Expr value, Class<?> word, int place) {
    if (word == int.class) {
      return (place == Integer.BYTES - 1 ? value : value.and("0xff")).shift(8 * place);
    }
    return (place == Long.BYTES - 1 ? value.cast(long.class) : value.and("0xffL")).shift(8 * place);
  }
}
