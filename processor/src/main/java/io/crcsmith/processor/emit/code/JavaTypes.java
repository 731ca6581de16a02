package io.crcsmith.processor.emit.code;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import io.crcsmith.Crc;
import io.crcsmith.FrameReport;
import io.crcsmith.processor.spec.Deprecation;
import io.crcsmith.spi.Carryless;
import io.crcsmith.spi.NativeRoute;
import io.crcsmith.spi.RunningFold;
import io.crcsmith.spi.Support;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.ReadOnlyBufferException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.Checksum;

/** Turns the forms in which emitters name a type into JavaPoet's. */
public final class JavaTypes {
  /** The types that a template may name without a value, by their names in lower camel case. */
  private static final Map<String, ClassName> KNOWN =
      byHoleName(
          Arrays.class,
          BigInteger.class,
          Buffer.class,
          ByteBuffer.class,
          ByteOrder.class,
          Carryless.class,
          Character.class,
          Checksum.class,
          Class.class,
          Crc.class,
          Exception.class,
          Files.class,
          FrameReport.class,
          IllegalArgumentException.class,
          IllegalStateException.class,
          InputStream.class,
          Integer.class,
          LinkageError.class,
          Long.class,
          LongBuffer.class,
          Math.class,
          MethodHandles.class,
          NativeRoute.class,
          Path.class,
          ReadOnlyBufferException.class,
          ReflectiveOperationException.class,
          RunningFold.class,
          Runtime.class,
          StandardCharsets.class,
          String.class,
          Support.class,
          System.class,
          VarHandle.class);

  private JavaTypes() {}

  /** Returns the type that is given as a {@code TypeName}, a {@code Class}, or a full name. */
  public static TypeName of(Object type) {
    if (type instanceof TypeName known) {
      return known;
    }
    if (type instanceof Class<?> known) {
      return TypeName.get(known);
    }
    String name = (String) type;
    if (name.endsWith("[]")) {
      return ArrayTypeName.of(of(name.substring(0, name.length() - 2)));
    }
    return switch (name) {
      case "void" -> TypeName.VOID;
      case "boolean" -> TypeName.BOOLEAN;
      case "byte" -> TypeName.BYTE;
      case "short" -> TypeName.SHORT;
      case "char" -> TypeName.CHAR;
      case "int" -> TypeName.INT;
      case "long" -> TypeName.LONG;
      default -> ClassName.bestGuess(name);
    };
  }

  /** Returns the annotation that repeats a deprecation, if there is one. */
  public static List<AnnotationSpec> annotations(Deprecation deprecation) {
    return switch (deprecation) {
      case NONE -> List.of();
      case DEPRECATED -> List.of(AnnotationSpec.builder(Deprecated.class).build());
      case FOR_REMOVAL ->
          List.of(AnnotationSpec.builder(Deprecated.class).addMember("forRemoval", "true").build());
    };
  }

  /** Returns the type that a hole such as {@code $byteBuffer:T} stands for. */
  static ClassName known(String hole) {
    return Objects.requireNonNull(KNOWN.get(hole), hole);
  }

  private static Map<String, ClassName> byHoleName(Class<?>... types) {
    Map<String, ClassName> names = new HashMap<>();
    for (Class<?> type : types) {
      String name = type.getSimpleName();
      names.put(Character.toLowerCase(name.charAt(0)) + name.substring(1), ClassName.get(type));
    }
    return names;
  }
}
