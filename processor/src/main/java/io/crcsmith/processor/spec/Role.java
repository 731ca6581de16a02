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
 * All that the checks and the emitters need to know about a role, other than what it does, is here.
 */
public enum Role {
  PREVIOUS(Previous.class, Job.START, Types.CRC, "previous", "a finished CRC to continue from"),
  INIT(
      Init.class,
      Job.START,
      Types.CRC,
      "init",
      "the init of this call, in the notation of the model's own"),
  REGISTER(
      Register.class,
      Job.START,
      Types.CRC,
      "startValue",
      "the start value as a hand-written loop holds it"),
  XOR_OUT(XorOut.class, Job.OTHER, Types.CRC, "xorOut", "the xorOut of this call"),
  PREFIX(Prefix.class, Job.UNSENT, Types.BYTES, "prefix", "covered before the data, but not sent"),
  SUFFIX(Suffix.class, Job.UNSENT, Types.BYTES, "suffix", "covered after the data, but not sent"),
  LENGTH(Length.class, Job.SIZE, Types.INDEX, "length", "the number of bytes"),
  END(End.class, Job.SIZE, Types.INDEX, "end", "the index after the last byte"),
  BIT_COUNT(BitCount.class, Job.SIZE, Types.COUNT, "bitCount", "the number of bits"),
  DATA(null, Job.OTHER, Types.ANY, "data", "the data"),
  OFFSET(null, Job.OTHER, Types.INDEX, "offset", "the index of the first byte"),

  // The parameters of toBytes and combine, whose fixed names say what they are.
  CRC(null, Job.OTHER, Types.CRC, "crc", "the CRC"),
  FIRST_CRC(null, Job.OTHER, Types.CRC, "crcA", "the CRC of the first message"),
  SECOND_CRC(null, Job.OTHER, Types.CRC, "crcB", "the CRC of the second message"),
  SECOND_LENGTH(null, Job.OTHER, Types.ANY, "lengthB", "the number of bytes in the second message");

  /** The groups of roles that the checks treat alike. */
  private enum Job {
    START,
    UNSENT,
    SIZE,
    OTHER
  }

  /** The types that a parameter with a role may have. */
  private enum Types {
    CRC("an integer or a BigInteger"),
    BYTES("byte or byte[]"),
    INDEX("int"),
    COUNT("int or long"),
    /** The method's shape decides. */
    ANY("any type");

    private final String description;

    Types(String description) {
      this.description = description;
    }
  }

  private final @Nullable Class<?> annotation;
  private final Job job;
  private final Types types;
  private final String parameterName;
  private final String meaning;

  Role(@Nullable Class<?> annotation, Job job, Types types, String parameterName, String meaning) {
    this.annotation = annotation;
    this.job = job;
    this.types = types;
    this.parameterName = parameterName;
    this.meaning = meaning;
  }

  /** Returns the roles that have an annotation. */
  public static List<Role> annotated() {
    return Stream.of(values()).filter(role -> role.annotation != null).toList();
  }

  /** Returns the annotation of a role that has one. */
  public Class<?> annotation() {
    return Objects.requireNonNull(annotation);
  }

  /** Returns the annotation as it is written: {@code @Init}. */
  public String written() {
    return "@" + annotation().getSimpleName();
  }

  /** Returns the name for a parameter whose own name the compiler does not know. */
  public String parameterName() {
    return parameterName;
  }

  /** Returns what follows "the parameter is". */
  public String meaning() {
    return meaning;
  }

  /** Returns whether a parameter of this type can have the role. */
  public boolean accepts(String type) {
    return switch (types) {
      case CRC -> CrcTypes.isNumber(type);
      case BYTES -> type.equals("byte") || type.equals("byte[]");
      case INDEX -> type.equals("int");
      case COUNT -> type.equals("int") || type.equals("long");
      case ANY -> true;
    };
  }

  /** Returns the types that it accepts, in words. */
  public String describeTypes() {
    return types.description;
  }

  /** Returns whether the register starts from a parameter with this role. */
  public boolean isStart() {
    return job == Job.START;
  }

  /** Returns whether a parameter with this role has as many bits as a CRC. */
  public boolean isCrc() {
    return types == Types.CRC;
  }

  /** Returns whether a parameter with this role is bytes that are covered but not sent. */
  public boolean isUnsent() {
    return job == Job.UNSENT;
  }

  /** Returns whether a parameter with this role says where the data ends. */
  public boolean isSize() {
    return job == Job.SIZE;
  }

  /** Returns whether a parameter with this role replaces a constant of the model or the layout. */
  public boolean changesModel() {
    return isUnsent() || this == INIT || this == REGISTER || this == XOR_OUT;
  }
}
