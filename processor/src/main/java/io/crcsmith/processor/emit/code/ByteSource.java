package io.crcsmith.processor.emit.code;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.TypeName;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Says how generated code reads its input, from an array or from a buffer. A kernel is emitted for
 * each that it meets.
 */
public enum ByteSource {
  ARRAY(byte[].class),
  BUFFER(ByteBuffer.class);

  private final Class<?> type;

  ByteSource(Class<?> type) {
    this.type = type;
  }

  /** Returns the Java type of the input. */
  public Class<?> type() {
    return type;
  }

  /** Returns the signed byte at an index. */
  public Expr byteAt(Object data, Object index) {
    return this == ARRAY ? Expr.of(data).at(index) : Expr.of(data).invoke("get", index);
  }

  /** Returns the constant that reads and writes an array's little-endian words of one type. */
  public static Expr arrayView(Members owner, Class<?> word) {
    return owner.field(
        "WORD",
        VarHandle.class,
        "The little-endian words of an array.",
        () ->
            Expr.format(
                "$T.byteArrayViewVarHandle($Z$T[].class, $T.LITTLE_ENDIAN)",
                MethodHandles.class,
                word,
                ByteOrder.class),
        STATIC,
        FINAL);
  }

  /**
   * Returns the little-endian {@code int} or {@code long} at an index. A VarHandle is half as fast
   * on a buffer, and a standalone class has none.
   */
  public Expr wordAt(Members owner, Class<?> word, Object data, Object index) {
    if (this == ARRAY && !owner.scope().standalone()) {
      return arrayView(owner, word).invoke("get", data, index).cast(word);
    }
    MethodDefinition method =
        owner
            .helper("word", "Returns the little-endian word at an index.")
            .returns(word)
            .takes(type, "data")
            .takes(int.class, "index");
    if (this == ARRAY) {
      return Expr.call(
          method.returning(() -> gather("index", word, /* littleEndian= */ true)), data, index);
    }
    String name =
        method.body(
            """
            $type:T word = data.$get:L(index);
            return data.order() == $byteOrder:T.LITTLE_ENDIAN ? word : $box:T.reverseBytes(word);
            """,
            () ->
                Map.of(
                    "type",
                    word,
                    "get",
                    word == int.class ? "getInt" : "getLong",
                    "box",
                    TypeName.get(word).box()));
    return Expr.call(name, data, index);
  }

  /** Returns a whole {@code int} or {@code long} from the bytes of {@code data}, loaded singly. */
  public Expr gather(String index, Class<?> word, boolean littleEndian) {
    int bytes = word == int.class ? Integer.BYTES : Long.BYTES;
    List<Expr> parts = new ArrayList<>();
    for (int at = 0; at < bytes; at++) {
      parts.add(
          placed(
              byteAt("data", Expr.of(index).plus(at)), word, littleEndian ? at : bytes - 1 - at));
    }
    return Expr.stack("|", parts);
  }

  /**
   * Returns a signed byte at its place in an {@code int} or a {@code long}. The top byte needs no
   * mask.
   */
  public static Expr placed(Expr value, Class<?> word, int place) {
    if (word == int.class) {
      return (place == Integer.BYTES - 1 ? value : value.and("0xff")).shift(8 * place);
    }
    return (place == Long.BYTES - 1 ? value.cast(long.class) : value.and("0xffL")).shift(8 * place);
  }
}
