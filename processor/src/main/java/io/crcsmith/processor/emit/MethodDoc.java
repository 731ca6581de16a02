package io.crcsmith.processor.emit;

import io.crcsmith.processor.check.Action;
import io.crcsmith.processor.check.CheckedSpec;
import io.crcsmith.processor.check.InputKind;
import io.crcsmith.processor.check.Operation;
import io.crcsmith.processor.spec.CrcTypes;
import io.crcsmith.processor.spec.DeclaredMethod;
import io.crcsmith.processor.spec.DeclaredParameter;
import io.crcsmith.processor.spec.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Writes the Javadoc of a public method in a class that has no interface of the user's to inherit
 * it from.
 */
final class MethodDoc {
  private MethodDoc() {}

  static String of(Operation operation, CheckedSpec spec) {
    List<String> tags = new ArrayList<>();
    for (int i = 0; i < operation.roles().size(); i++) {
      tags.add(
          "@param "
              + operation.method().parameters().get(i).name()
              + " "
              + parameter(operation, i));
    }
    result(operation, spec.model().width()).ifPresent(text -> tags.add("@return " + text));
    if (operation.size().isPresent() && operation.input() != InputKind.NUMBER) {
      tags.add(
          operation.input() == InputKind.ARRAY
              ? "@throws ArrayIndexOutOfBoundsException if the range is outside the array"
              : "@throws IndexOutOfBoundsException if the range passes the buffer's limit");
    }
    List<String> illegal = illegalArguments(operation, spec);
    if (!illegal.isEmpty()) {
      tags.add("@throws IllegalArgumentException if " + String.join(", or ", illegal));
    }
    if (operation.method().has(DeclaredMethod.Flag.MAY_THROW_IO)) {
      tags.add(
          "@throws IOException " + (operation.input().mayFail() ? "if reading fails" : "never"));
    }
    return summary(operation)
        + "\n"
        + (tags.isEmpty() ? "" : "\n" + String.join("\n", tags) + "\n");
  }

  private static String summary(Operation operation) {
    String data = data(operation);
    String sentence =
        switch (operation.action()) {
          case COMPUTE ->
              (operation.has(Role.PREVIOUS) ? "Continues a CRC with " : "Computes the CRC of ")
                  + data;
          case COMPUTE_BYTES ->
              "Computes the CRC of " + data + ", in the bytes that a frame stores";
          case ADD -> "Updates the running CRC with " + data;
          case VERIFY, INSPECT -> "Checks the CRC that a frame holds";
          case SEAL -> "Computes the CRC of a frame, and writes it into its place there";
          case APPEND -> "Builds a frame from a message and its CRC";
          case STRIP -> "Verifies a frame, and removes its CRC";
          case TO_BYTES -> "Encodes a CRC as a frame stores it";
          case COMBINE ->
              "Computes the CRC of two messages, one after the other, from their own CRCs";
          case RESET -> "Starts the running CRC again";
          case GET_VALUE, COPY -> "Reads the running CRC, and leaves it as it is";
        };
    return sentence + (operation.consumes() ? ", and consumes the bytes." : ".");
  }

  private static String data(Operation operation) {
    boolean bits = operation.has(Role.BIT_COUNT);
    boolean range = operation.size().isPresent();
    String part = range ? "a range of " : "";
    return switch (operation.input()) {
      case NOTHING -> "no data";
      case NUMBER -> bits ? "the low bits of a number" : "one byte";
      case ARRAY -> (bits ? "some bits of " : part) + "an array";
      case BUFFER ->
          range ? "a range of a buffer, whose position stays" : "what remains in a buffer";
      case BUFFERS -> "what remains in several buffers";
      case SEGMENT -> "a memory segment";
      case TEXT -> "text in UTF-8";
      case STREAM -> "the rest of a stream, which stays open";
      case FILE -> "a file";
    };
  }

  private static String parameter(Operation operation, int index) {
    Role role = operation.roles().get(index);
    if (role != Role.DATA) {
      return role.meaning();
    }
    if (operation.action() == Action.APPEND) {
      return "the message, with any header and trailer";
    }
    if (operation.action().takesFrame()) {
      return "the frame, including the bytes of its CRC";
    }
    return operation.takesOneByte() && operation.parameter(role).type().equals("int")
        ? "the byte, in the low 8 bits"
        : role.meaning();
  }

  private static Optional<String> result(Operation operation, int width) {
    String type = operation.method().result();
    boolean fillsType =
        CrcTypes.bits(type) == width && !type.matches("char|.*Character|.*BigInteger");
    return Optional.ofNullable(
        switch (operation.action()) {
          case COMPUTE, COMBINE, GET_VALUE, COPY ->
              fillsType ? "the CRC, whose top bit is the sign" : "the CRC, unsigned";
          case VERIFY -> "whether the CRC is right; false if no frame has this length";
          case COMPUTE_BYTES, APPEND, STRIP, TO_BYTES ->
              type.equals("byte[]") ? "a new array" : "the text";
          case INSPECT -> "what was found";
          case SEAL, RESET, ADD -> null;
        });
  }

  private static List<String> illegalArguments(Operation operation, CheckedSpec spec) {
    List<String> cases = new ArrayList<>();
    for (int i = 0; i < operation.roles().size(); i++) {
      Role role = operation.roles().get(i);
      DeclaredParameter parameter = operation.method().parameters().get(i);
      String name = "{@code " + parameter.name() + "}";
      int bits = CrcTypes.bits(parameter.type());
      if (role == Role.SECOND_LENGTH) {
        cases.add(name + " is negative");
      } else if (role.isCrc() && (bits > spec.model().width() || bits > Long.SIZE)) {
        cases.add(name + " is wider than this CRC");
      } else if (role == Role.BIT_COUNT && operation.input() == InputKind.NUMBER) {
        cases.add(name + " does not fit the number");
      } else if (role.isUnsent()
          && operation.action().takesFrame()
          && spec.geometry().layout().wordBytes() > 1) {
        cases.add(name + " is not whole words");
      }
    }
    switch (operation.action()) {
      case SEAL -> cases.add("no frame has this length; nothing is written then");
      case APPEND ->
          cases.add(
              "no frame has a message of this length"
                  + (operation.input() == InputKind.TEXT
                      ? ", or the CRC would split a character"
                      : ""));
      case STRIP -> cases.add("the frame does not verify");
      default -> {}
    }
    return cases;
  }
}
