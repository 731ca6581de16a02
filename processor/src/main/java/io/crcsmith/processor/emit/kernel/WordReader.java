package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.TypeName;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;

/** Writes the reading of whole little-endian words, for a nested class that has a kernel. */
final class WordReader extends RangeEmitter {
  private final Members owner;
  private final Class<?> word;

  /** Takes the nested class, and the type of a word: {@code int} or {@code long}. */
  WordReader(ClassScope scope, ByteSource source, Members owner, Class<?> word) {
    super(scope, source);
    this.owner = owner;
    this.word = word;
  }

  @Override
  protected Members owner() {
    return owner;
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "word" -> word;
      case "box" -> TypeName.get(word).box();
      case "get" -> word == int.class ? "getInt" : "getLong";
      case "gathered" -> source.gather("index", word, /* littleEndian= */ true);
      default -> super.hole(name);
    };
  }

  /** Returns the word at an index. A VarHandle is slow on a buffer, and is not in Java 8. */
  Expr wordAt(Object data, Object index) {
    if (source == ByteSource.BUFFER) {
      return Expr.call(ofBuffer(), data, index);
    }
    return spec.standalone()
        ? Expr.call(gathered(), data, index)
        : arrayView().invoke("get", data, index).cast(word);
  }

  /** Returns the constant that reads and writes an array's words. */
  Expr arrayView() {
    return field(
        """
        /** The little-endian words of an array. */
        static final $varHandle:T WORD =
            $methodHandles:T.byteArrayViewVarHandle($Z$word:T[].class, $byteOrder:T.LITTLE_ENDIAN);
        """);
  }

  private String gathered() {
    return method(
        """
        /** Returns the little-endian word at an index. */
        private static $word:T word(byte[] data, int index) {
          return $gathered:L;
        }
        """);
  }

  private String ofBuffer() {
    return method(
        """
        /** Returns the little-endian word at an index. */
        private static $word:T word($byteBuffer:T data, int index) {
          $word:T word = data.$get:L(index);
          return data.order() == $byteOrder:T.LITTLE_ENDIAN ? word : $box:T.reverseBytes(word);
        }
        """);
  }
}
