package io.crcsmith.processor.spec;

import java.util.List;
import java.util.Optional;

/**
 * Holds what the user wrote on one annotated type, as plain values.
 *
 * @param target the type itself
 * @param crcSpec its {@code @CrcSpec}; empty if it has only the other annotations
 * @param crcFrame its {@code @CrcFrame}
 * @param detects its {@code @Detects}, in source order
 * @param methods its instance methods, inherited ones too, and any others that have roles
 * @param unimplementable the abstract Kotlin functions that Java cannot name
 * @param unresolved the places that name something the compiler does not know yet
 */
public record Spec(
    TargetType target,
    Optional<AnnotationAttributes> crcSpec,
    Optional<AnnotationAttributes> crcFrame,
    List<AnnotationAttributes> detects,
    List<DeclaredMethod> methods,
    List<String> unimplementable,
    List<SourceLocation> unresolved) {}
