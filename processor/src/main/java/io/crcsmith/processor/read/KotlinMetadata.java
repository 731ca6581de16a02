package io.crcsmith.processor.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;

/**
 * Finds the abstract functions that kapt hides. One that takes or returns a value class, such as
 * {@code UShort}, gets a JVM name with a hyphen, which no Java source can declare. It is left out
 * of the stub, and shows only in the protocol buffer inside {@code @kotlin.Metadata}.
 */
final class KotlinMetadata {
  private static final int CLASS_FUNCTION = 9;
  private static final int FUNCTION_FLAGS = 9;
  private static final int FUNCTION_JVM_SIGNATURE = 100;
  private static final int SIGNATURE_NAME = 1;
  private static final int MODALITY_MASK = 0x30;
  private static final int MODALITY_ABSTRACT = 0x20;

  /** A field of a message: a number, or else a nested message. */
  private record Field(int tag, long number, ByteBuffer message) {}

  private KotlinMetadata() {}

  /** Returns whether each function with such a JVM name is abstract; nothing for Java. */
  static Map<String, Boolean> mangledFunctions(TypeElement type) {
    String encoded = String.join("", strings(type, "d1"));
    List<String> names = strings(type, "d2");
    Map<String, Boolean> functions = new TreeMap<>();
    if (!encoded.startsWith("\0") || names.stream().noneMatch(name -> name.contains("-"))) {
      return functions;
    }
    ByteBuffer bytes = ByteBuffer.wrap(encoded.substring(1).getBytes(ISO_8859_1));
    take(bytes, varint(bytes)); // The string table's own description comes first.
    for (Field function : fields(bytes, CLASS_FUNCTION)) {
      boolean isAbstract =
          fields(function.message, FUNCTION_FLAGS).stream()
              .anyMatch(flags -> (flags.number & MODALITY_MASK) == MODALITY_ABSTRACT);
      fields(function.message, FUNCTION_JVM_SIGNATURE).stream()
          .flatMap(signature -> fields(signature.message, SIGNATURE_NAME).stream())
          .map(name -> names.get((int) name.number))
          .filter(name -> name.contains("-"))
          .forEach(name -> functions.put(name, isAbstract));
    }
    return functions;
  }

  private static List<String> strings(TypeElement type, String attribute) {
    return type.getAnnotationMirrors().stream()
        .filter(mirror -> mirror.getAnnotationType().toString().equals("kotlin.Metadata"))
        .flatMap(mirror -> mirror.getElementValues().entrySet().stream())
        .filter(entry -> entry.getKey().getSimpleName().contentEquals(attribute))
        .flatMap(entry -> ((List<?>) entry.getValue().getValue()).stream())
        .map(value -> String.valueOf(((AnnotationValue) value).getValue()))
        .toList();
  }

  private static List<Field> fields(ByteBuffer message, int tag) {
    List<Field> fields = new ArrayList<>();
    for (ByteBuffer rest = message.duplicate(); rest.hasRemaining(); ) {
      long key = varint(rest);
      int wireType = (int) key & 7;
      long number = wireType == 0 || wireType == 2 ? varint(rest) : 0;
      long size =
          switch (wireType) {
            case 1 -> Long.BYTES;
            case 2 -> number;
            case 5 -> Integer.BYTES;
            default -> 0;
          };
      fields.add(new Field((int) (key >>> 3), number, take(rest, size)));
    }
    return fields.stream().filter(field -> field.tag == tag).toList();
  }

  private static ByteBuffer take(ByteBuffer bytes, long size) {
    ByteBuffer taken = bytes.slice(bytes.position(), (int) size);
    bytes.position(bytes.position() + (int) size);
    return taken;
  }

  private static long varint(ByteBuffer bytes) {
    byte first = bytes.get();
    return first >= 0 ? first : (first & 0x7f) | varint(bytes) << 7;
  }
}
