package io.crcsmith.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;

/**
 * Where a kernel reads from. Each kernel is emitted once for each, and calls its input {@code
 * data}.
 */
enum Source {
  ARRAY(byte[].class, "data[$L]", "byteArrayViewVarHandle"),
  /** Direct and read-only buffers; the others are read through their array. */
  BUFFER(ByteBuffer.class, "data.get($L)", "byteBufferViewVarHandle");

  private final Class<?> type;
  private final String byteFormat;
  private final String viewFactory;

  Source(Class<?> type, String byteFormat, String viewFactory) {
    this.type = type;
    this.byteFormat = byteFormat;
    this.viewFactory = viewFactory;
  }

  Class<?> type() {
    return type;
  }

  /** Adds the parameters {@code data, offset, length}. */
  MethodSpec.Builder addRange(MethodSpec.Builder method) {
    return method
        .addParameter(type, "data")
        .addParameter(int.class, "offset")
        .addParameter(int.class, "length");
  }

  /** Returns the signed byte at {@code base + plus}. */
  CodeBlock byteAt(String base, int plus) {
    return CodeBlock.of(byteFormat, Code.plus(base, plus));
  }

  /** Returns the constant that {@link #wordAt} reads through. */
  FieldSpec view(Class<?> word) {
    return FieldSpec.builder(VarHandle.class, viewName(word), PRIVATE, STATIC, FINAL)
        .initializer(
            "\n$>$>$T.$L($T[].class, $T.LITTLE_ENDIAN)$<$<",
            MethodHandles.class,
            viewFactory,
            word,
            ByteOrder.class)
        .build();
  }

  /** Returns the little-endian {@code int} or {@code long} at {@code base + plus}. */
  CodeBlock wordAt(Class<?> word, String base, int plus) {
    return CodeBlock.of("($T) $L.get(data, $L)", word, viewName(word), Code.plus(base, plus));
  }

  String viewName(Class<?> word) {
    return name() + "_" + word.getName().toUpperCase(Locale.ROOT);
  }
}
