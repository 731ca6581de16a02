package io.crcsmith.processor.spec;

import io.crcsmith.role.BitCount;
import io.crcsmith.role.End;
import io.crcsmith.role.Init;
import io.crcsmith.role.Length;
import io.crcsmith.role.Prefix;
import io.crcsmith.role.Previous;
import io.crcsmith.role.Register;
import io.crcsmith.role.Suffix;
import io.crcsmith.role.XorOut;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says what a parameter of a declared method means. Most roles have an annotation that gives them.
 */
public enum Role {
  PREVIOUS(Previous.class, "a finished CRC to continue from"),
  INIT(Init.class, "the init of this call, in the notation of that attribute"),
  REGISTER(Register.class, "the start value as a hand-written loop holds it"),
  XOR_OUT(XorOut.class, "the xorOut of this call"),
  PREFIX(Prefix.class, "covered before the data, but not sent"),
  SUFFIX(Suffix.class, "covered after the data, but not sent"),
  LENGTH(Length.class, "the number of bytes"),
  END(End.class, "the index after the last byte"),
  BIT_COUNT(BitCount.class, "the number of bits"),
  DATA(null, "the data"),
  OFFSET(null, "the index of the first byte"),
  /** A parameter of {@code toBytes} or {@code combine}, whose fixed name says what it is. */
  OPERAND(null, "an operand");

  private final @Nullable Class<?> annotation;
  private final String meaning;

  Role(@Nullable Class<?> annotation, String meaning) {
    this.annotation = annotation;
    this.meaning = meaning;
  }

  /** Returns the roles that have an annotation. */
  public static List<Role> annotated() {
    return Stream.of(values()).filter(role -> role.annotation != null).toList();
  }

  /** Returns the annotation of one of those. */
  public Class<?> annotation() {
    return Objects.requireNonNull(annotation);
  }

  /** Returns that annotation as it is written: {@code @Init}. */
  public String written() {
    return "@" + annotation().getSimpleName();
  }

  /** Returns what follows "the parameter is". */
  public String meaning() {
    return meaning;
  }

  /** Returns whether the register starts from it. */
  public boolean isStart() {
    return this == PREVIOUS || this == INIT || this == REGISTER;
  }

  /** Returns whether it has as many bits as a CRC. */
  public boolean isCrc() {
    return isStart() || this == XOR_OUT;
  }

  /** Returns whether it is bytes that are covered but not sent. */
  public boolean isUnsent() {
    return this == PREFIX || this == SUFFIX;
  }

  /** Returns whether it says where the data ends. */
  public boolean isSize() {
    return this == LENGTH || this == END || this == BIT_COUNT;
  }
}
