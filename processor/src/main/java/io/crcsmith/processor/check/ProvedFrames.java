package io.crcsmith.processor.check;

import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.LayoutAttribute;
import io.crcsmith.processor.spec.DeclaredMethod;
import io.crcsmith.processor.spec.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Lists the frames that a guarantee must hold for. A start value, a prefix or a final XOR does not
 * change which errors are detected, but a suffix lengthens the codeword.
 *
 * @param variants for each length of suffix that a method has, the frame in each byte order that
 *     may be used
 * @param byteSuffix whether a method has a suffix of one byte; its frames are the last variant
 * @param openSuffix a method whose suffix may have any length, if there is one
 * @param fixedValues whether some method takes none of the model's values at run time
 * @param runTimeValues whether some method takes any
 */
public record ProvedFrames(
    List<List<FrameGeometry>> variants,
    boolean byteSuffix,
    Optional<DeclaredMethod> openSuffix,
    boolean fixedValues,
    boolean runTimeValues) {

  static ProvedFrames of(
      List<FrameGeometry> frames, List<Operation> operations, boolean startsChecksums) {
    List<Operation> covering =
        operations.stream()
            .filter(operation -> operation.has(Role.DATA) || operation.has(Role.SUFFIX))
            .toList();
    Predicate<Operation> byteSuffix =
        operation ->
            operation.has(Role.SUFFIX) && operation.parameter(Role.SUFFIX).type().equals("byte");
    Predicate<Operation> runTime =
        operation -> operation.roles().stream().anyMatch(Role::changesModel);

    List<List<FrameGeometry>> variants = new ArrayList<>();
    if (startsChecksums || covering.isEmpty() || !covering.stream().allMatch(byteSuffix)) {
      variants.add(frames);
    }
    if (covering.stream().anyMatch(byteSuffix)) {
      variants.add(frames.stream().map(ProvedFrames::withSuffixByte).toList());
    }
    return new ProvedFrames(
        List.copyOf(variants),
        covering.stream().anyMatch(byteSuffix),
        covering.stream()
            .filter(operation -> operation.has(Role.SUFFIX))
            .filter(byteSuffix.negate())
            .map(Operation::method)
            .findFirst(),
        startsChecksums || covering.isEmpty() || !covering.stream().allMatch(runTime),
        operations.stream().anyMatch(runTime));
  }

  /** Returns whether a variant is the one with a byte of suffix. */
  boolean hasSuffixByte(int variant) {
    return byteSuffix && variant == variants.size() - 1;
  }

  /** Returns every frame of every variant. */
  public List<FrameGeometry> all() {
    return variants.stream().flatMap(List::stream).toList();
  }

  private static FrameGeometry withSuffixByte(FrameGeometry frame) {
    return new FrameGeometry(frame.layout().with(LayoutAttribute.SUFFIX, "00"), frame.model());
  }
}
