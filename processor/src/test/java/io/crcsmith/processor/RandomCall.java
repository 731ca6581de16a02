package io.crcsmith.processor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.crcsmith.testing.FrameOracle;
import io.crcsmith.testing.Oracle;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A method with random roles in a random order, and what the oracle says that it must do. */
final class RandomCall {
  private final Random random;
  private final FrameOracle layout;
  private final boolean augmented;
  private final String name;
  private final String action;
  private final String crcType;

  /** The type of each parameter, in order, under the name of its role. */
  private final List<Map.Entry<String, String>> parameters = new ArrayList<>();

  RandomCall(Random random, FrameOracle layout, boolean augmented, String action, int number) {
    this.random = random;
    this.layout = layout;
    this.augmented = augmented;
    this.action = action;
    boolean whole = Set.of("append", "strip").contains(action);
    this.name = whole ? action : action + number;
    int width = layout.oracle().width();
    this.crcType =
        pick(
            Stream.of(
                    Map.entry("byte", 8),
                    Map.entry("Byte", 8),
                    Map.entry("short", 16),
                    Map.entry("Short", 16),
                    Map.entry("char", 16),
                    Map.entry("Character", 16),
                    Map.entry("int", 32),
                    Map.entry("Integer", 32),
                    Map.entry("long", 64),
                    Map.entry("Long", 64),
                    Map.entry("BigInteger", 128))
                .filter(type -> type.getValue() >= width)
                .map(Map.Entry::getKey)
                .toArray(String[]::new));
    boolean computes = action.equals("compute") || action.equals("crcBytes");
    String size = whole ? "" : pick("", "Length", "End", computes ? "BitCount" : "");
    parameters.add(
        Map.entry(
            "data", whole || size.equals("BitCount") ? "byte[]" : pick("byte[]", "ByteBuffer")));
    if (!size.isEmpty() && random.nextBoolean()) {
      parameters.add(Map.entry("offset", "int"));
    }
    mark(size, size.equals("BitCount") ? pick("int", "long") : "int");
    mark(pick("", "Init", "Register", computes ? "Previous" : ""), crcType);
    mark(pick("", "XorOut"), crcType);
    mark(
        layout.prefix().isEmpty() ? pick("", "Prefix") : "",
        layout.wordBytes() > 1 ? "byte[]" : pick("byte", "byte[]"));
    mark(
        layout.suffix().isEmpty() ? pick("", "Suffix") : "",
        layout.wordBytes() > 1 ? "byte[]" : pick("byte", "byte[]"));
  }

  String declaration() {
    return Map.of(
                "inspect",
                "FrameReport",
                "compute",
                crcType,
                "verify",
                crcType.matches("[a-z]+") ? "boolean" : "Boolean",
                "seal",
                "void")
            .getOrDefault(action, "byte[]")
        + " "
        + name
        + parameters.stream()
            .map(
                each ->
                    Character.isUpperCase(each.getKey().charAt(0))
                        ? "@%s %s the%1$s".formatted(each.getKey(), each.getValue())
                        : each.getValue() + " " + each.getKey())
            .collect(Collectors.joining(", ", "(", ");"));
  }

  /** Calls the method with random values and about this many words of data. */
  void check(BiFunction<String, Object[], Object> call, int words) {
    Oracle model = layout.oracle();
    Map<String, Object> values = new HashMap<>();
    BigInteger start = new BigInteger(model.width(), random);
    BigInteger xorOut = has("XorOut") ? new BigInteger(model.width(), random) : model.xorOut();
    BigInteger init =
        has("Register")
            ? (model.refIn() ? reflect(start) : start)
            : direct(has("Init") ? start : model.init());
    Oracle oracle =
        new Oracle(model.width(), model.poly(), init, model.refIn(), model.refOut(), xorOut);
    byte[] before = Oracle.bytes(random, has("Previous") ? 3 : 0);
    values.put("Init", crc(start));
    values.put("Register", crc(start));
    values.put("XorOut", crc(xorOut));
    values.put("Previous", crc(oracle.crc(before).xor(xorOut).xor(model.xorOut())));
    byte[] prefix = unsent("Prefix", values);
    byte[] suffix = unsent("Suffix", values);
    String what = declaration() + " " + layout;
    if (action.equals("compute") || action.equals("crcBytes")) {
      byte[] data = Oracle.bytes(random, words);
      int bitCount = Math.max(0, 8 * words - (has("BitCount") ? random.nextInt(8) : 0));
      values.put("BitCount", bitCount);
      String bits = bits(before) + bits(prefix) + bits(data).substring(0, bitCount) + bits(suffix);
      place(data, values);
      BigInteger expected = oracle.crcOfBits(oracle.pack(bits), bits.length());
      Object result = call.apply(name, arguments(values));
      if (result instanceof byte[] field) {
        assertArrayEquals(layout.field(expected, 0), field, what);
      } else {
        assertEquals(crc(expected), result, what);
      }
      return;
    }
    FrameOracle frames =
        layout.with(
            oracle,
            layout.prefix() + HexFormat.of().formatHex(prefix),
            layout.suffix() + HexFormat.of().formatHex(suffix));
    byte[] message = frames.message(random, words);
    byte[] frame = frames.frame(message, action.equals("append") ? 0 : -1);
    byte[] blank = frames.blank(frame);
    ByteBuffer given =
        place(Map.of("append", message, "seal", blank).getOrDefault(action, frame), values);
    Object result = call.apply(name, arguments(values));
    switch (action) {
      case "append" -> assertArrayEquals(frame, (byte[]) result, what);
      case "strip" -> assertArrayEquals(message, (byte[]) result, what);
      case "inspect" -> {
        assertEquals(frames.report(frame), result, what);
        place(blank, values);
        assertEquals(frames.report(blank), call.apply(name, arguments(values)), what);
      }
      case "seal" -> assertEquals(ByteBuffer.wrap(frame), given, what);
      default -> {
        assertEquals(true, result, what);
        place(blank, values);
        assertEquals(Arrays.equals(blank, frame), call.apply(name, arguments(values)), what);
      }
    }
  }

  /**
   * Makes some bytes the data, with others around them if there is a size, and returns a view of
   * them.
   */
  private ByteBuffer place(byte[] bytes, Map<String, Object> values) {
    int offset = has("offset") ? 3 : 0;
    byte[] padded =
        Oracle.bytes(
            random,
            offset + bytes.length + (has("Length") || has("End") || has("BitCount") ? 2 : 0));
    System.arraycopy(bytes, 0, padded, offset, bytes.length);
    boolean array = type("data").equals("byte[]");
    ByteBuffer buffer =
        array || random.nextBoolean()
            ? ByteBuffer.wrap(padded)
            : ByteBuffer.allocateDirect(padded.length).put(0, padded);
    values.putAll(
        Map.of(
            "data",
            array ? padded : buffer,
            "offset",
            offset,
            "Length",
            bytes.length,
            "End",
            offset + bytes.length));
    return buffer.slice(offset, bytes.length);
  }

  private byte[] unsent(String role, Map<String, Object> values) {
    boolean one = type(role).equals("byte");
    byte[] bytes =
        Oracle.bytes(random, one ? 1 : has(role) ? layout.wordBytes() * random.nextInt(4) : 0);
    values.put(role, one ? bytes[0] : bytes);
    return bytes;
  }

  private BigInteger direct(BigInteger init) {
    Oracle model = layout.oracle();
    return new Oracle(model.width(), model.poly(), init, false, false, BigInteger.ZERO)
        .crcOfBits(new byte[16], augmented ? model.width() : 0);
  }

  private BigInteger reflect(BigInteger value) {
    return new Oracle(layout.oracle().width(), BigInteger.ONE, value, false, true, BigInteger.ZERO)
        .crc(new byte[0]);
  }

  private String bits(byte[] bytes) {
    StringBuilder bits = new StringBuilder();
    for (int i = 0; i < 8 * bytes.length; i++) {
      bits.append(bytes[i / 8] >> (layout.oracle().refIn() ? i % 8 : 7 - i % 8) & 1);
    }
    return bits.toString();
  }

  private Object crc(BigInteger value) {
    return DeclaredMethodsTest.as(crcType, value);
  }

  private Object[] arguments(Map<String, Object> values) {
    return parameters.stream().map(each -> values.get(each.getKey())).toArray();
  }

  private void mark(String role, String type) {
    if (!role.isEmpty()) {
      parameters.add(random.nextInt(parameters.size() + 1), Map.entry(role, type));
    }
  }

  private boolean has(String role) {
    return !type(role).isEmpty();
  }

  private String type(String role) {
    return parameters.stream()
        .filter(each -> each.getKey().equals(role))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("");
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
