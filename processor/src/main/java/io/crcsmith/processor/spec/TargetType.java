package io.crcsmith.processor.spec;

import java.util.List;
import java.util.Set;

/**
 * Describes the annotated type, and the class to generate beside it.
 *
 * @param packageName empty for the default package
 * @param simpleNames the type's name after those of the types around it
 * @param className the simple name of the class, not yet checked
 * @param traits what is true of the type
 * @param deprecation whether the type is deprecated
 * @param memberNames the fields, methods and types that the class will inherit
 * @param fieldNames the fields among those
 * @param runtimeTypes the types of Crcsmith that it extends, or that its members have
 */
public record TargetType(
    String packageName,
    List<String> simpleNames,
    String className,
    Set<Trait> traits,
    Deprecation deprecation,
    Set<String> memberNames,
    Set<String> fieldNames,
    List<String> runtimeTypes) {
  /** The annotation that marks generated source. */
  public static final String GENERATED = "javax.annotation.processing.Generated";

  /** The annotation that marks generated class files, which {@link #GENERATED} does not reach. */
  public static final String MARKER = "io.crcsmith.spi.Generated";

  /** Facts about a type. */
  public enum Trait {
    INTERFACE,
    /** No type is annotated: the class stands alone, and the user commits it as source. */
    CLASS_ONLY,
    GENERIC,
    /** The type and all the types around it are public. */
    PUBLIC,
    /** The type or one around it is private. */
    PRIVATE,
    /**
     * The type is in a compact source file, whose class has no name that another file could use.
     */
    IN_COMPACT_FILE,
    /** The type is compiled for a release that the runtime does not load on. */
    BEFORE_JAVA_17,
    EXTENDS_CRC,
    EXTENDS_FRAMED_CRC,
    EXTENDS_CHECKSUM,
    EXTENDS_CRC_CHECKSUM,
    EXTENDS_SERIALIZABLE,
    /** The type or one around it has {@code @SuppressWarnings("crcsmith")}. */
    SUPPRESSES_WARNINGS,
    /** The type is sealed, and does not permit the class. */
    SEALED_AGAINST_CLASS,
    /** The type's module can see {@link #GENERATED}. */
    SEES_GENERATED,
    /** The runtime that it is compiled against has {@link #MARKER}. */
    SEES_MARKER,
    /** A type that is not an earlier build's output already has the class's name. */
    NAME_TAKEN,
    /** The output of an earlier build already has the class's name. */
    EARLIER_OUTPUT
  }

  /** Returns whether the type has a trait. */
  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Returns the type's name within its package. */
  public String name() {
    return String.join(".", simpleNames);
  }

  /** Returns the class's name with its package. */
  public String qualifiedClassName() {
    return packageName.isEmpty() ? className : packageName + "." + className;
  }
}
