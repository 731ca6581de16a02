package io.crcsmith.processor.emit.code;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Says how a generated kernel reads its input, from an array or from a buffer. Each kernel is
 * emitted once for each, and calls its input {@code data}.
 */
public enum ByteSource {
  ARRAY(byte[].class, "data[$L]"),
  /** Direct and read-only buffers; the others are read through their array. */
  BUFFER(ByteBuffer.class, "data.get($L)");

  private final Class<?> type;
  private final String byteFormat;

  ByteSource(Class<?> type, String byteFormat) {
    this.type = type;
    this.byteFormat = byteFormat;
  }

  /** Returns the constant {@code WORD}, which reads an array's little-endian words. */
  public static FieldSpec arrayView(Class<?> word) {
    return FieldSpec.builder(VarHandle.class, "WORD", STATIC, FINAL)
        .initializer(
            "\n$>$>$T.byteArrayViewVarHandle($T[].class, $T.LITTLE_ENDIAN)$<$<",
            MethodHandles.class,
            word,
            ByteOrder.class)
        .build();
  }

  /** Returns the method {@code word}, which reads an array's where there is no VarHandle. */
  public static MethodSpec gatheringView(Class<?> word) {
    String mask = word == int.class ? " & 0xff)" : " & 0xffL)";
    return MethodSpec.methodBuilder("word")
        .addJavadoc("Returns the little-endian word at an index.\n")
        .addModifiers(PRIVATE, STATIC)
        .returns(word)
        .addParameter(byte[].class, "data")
        .addParameter(int.class, "index")
        .addStatement(
            "return $L",
            IntStream.range(0, word == int.class ? Integer.BYTES : Long.BYTES)
                .mapToObj(at -> Snippets.shift("(" + ARRAY.byteAt("index", at) + mask, 8 * at))
                .collect(Collectors.joining("\n| ")))
        .build();
  }

  /** Returns the method {@code word}, which reads a buffer's; a VarHandle is half as fast there. */
  public static MethodSpec bufferView(Class<?> word) {
    return MethodSpec.methodBuilder("word")
        .addJavadoc("Returns the little-endian word at an index.\n")
        .addModifiers(PRIVATE, STATIC)
        .returns(word)
        .addParameter(ByteBuffer.class, "data")
        .addParameter(int.class, "index")
        .addStatement("$T word = data.$L(index)", word, word == int.class ? "getInt" : "getLong")
        .addStatement(
            "return data.order() == $T.LITTLE_ENDIAN ? word : $T.reverseBytes(word)",
            ByteOrder.class,
            TypeName.get(word).box())
        .build();
  }

  /** Returns the Java type. */
  public Class<?> type() {
    return type;
  }

  /** Adds the parameters {@code data, offset, length}. */
  public MethodSpec.Builder addRange(MethodSpec.Builder method) {
    return method
        .addParameter(type, "data")
        .addParameter(int.class, "offset")
        .addParameter(int.class, "length");
  }

  /** Returns the signed byte at {@code base + plus}. */
  public CodeBlock byteAt(String base, int plus) {
    return CodeBlock.of(byteFormat, Snippets.plus(base, plus));
  }

  /** Returns the little-endian {@code int} or {@code long} at an index, through its view. */
  public CodeBlock wordAt(Class<?> word, String index) {
    return this == ARRAY
        ? CodeBlock.of("($T) WORD.get(data, $L)", word, index)
        : CodeBlock.of("word(data, $L)", index);
  }
}
