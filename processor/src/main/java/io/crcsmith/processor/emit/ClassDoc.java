package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.analysis.LengthLimit;
import io.crcsmith.bits.Bits;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Emitter;
import io.crcsmith.processor.emit.code.Javadoc;
import io.crcsmith.processor.proof.FrameProof;
import io.crcsmith.processor.proof.Guarantees;
import io.crcsmith.processor.proof.LengthErrors;
import io.crcsmith.processor.spec.ModelConversions;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Writes the generated class's Javadoc. It is made from numbers and checked names alone, never from
 * the user's text.
 */
final class ClassDoc extends Emitter {

  private final CodeBlock.Builder doc = CodeBlock.builder();

  ClassDoc(ClassScope scope) {
    super(scope);
  }

  CodeBlock write() {
    String name = model.name().orElse("A CRC of " + model.width() + " bits");
    if (spec.hasInterface()) {
      doc.add(
          "$L, generated from {@link $T} with strategy $L.\n",
          name,
          scope.userInterface(),
          spec.strategy());
    } else {
      doc.add(
          "$L.$L\n",
          name,
          spec.stateful() ? " An instance is a running CRC, for one thread at a time." : "");
    }
    paragraph(
        "{@code "
            + ModelConversions.parameters(model)
            + " check="
            + Bits.hex(model.check(), model.width())
            + " residue="
            + Bits.hex(model.residue(), model.width())
            + "}");
    if (spec.hasInterface()) {
      paragraph("Generator: " + model.generator());
      paragraph("Factors: " + Guarantees.factors(model.generator()));
    }
    boolean takesFrames =
        spec.operations().stream().anyMatch(operation -> operation.action().usesLayout());
    if (!spec.asksByteOrder() && (takesFrames || spec.hasInterface())) {
      addFrames();
    }
    if (takesFrames || spec.hasInterface()) {
      addLengthErrors();
    }
    addGuarantees(plan.profile());
    return doc.build();
  }

  private void addFrames() {
    String layout = spec.geometry().layout().toString();
    if (!layout.isEmpty()) {
      paragraph("Frames: {@code " + layout + "}");
    } else if (!spec.hasInterface()) {
      String order = spec.geometry().littleEndian() ? ", low byte first" : ", high byte first";
      paragraph(
          "A frame is a message followed by its CRC"
              + (spec.geometry().fieldBytes() > 1 ? order : "")
              + ".");
    }
  }

  /**
   * Which changes of length are missed depends on the start value, the suffix and the final XOR.
   */
  private void addLengthErrors() {
    if (spec.proved().fixedValues()) {
      addList(
          "Check a frame's length by other means, since "
              + (spec.asksByteOrder() ? "in one byte order or both it misses" : "it misses"),
          spec.frames().stream()
              .flatMap(frames -> LengthErrors.missed(frames).stream())
              .distinct()
              .toList());
    }
    if (spec.proved().runTimeValues()) {
      paragraph(
          "With some of the values that a call can give, zero bytes that are added or lost go"
              + " unnoticed, so check the length by other means.");
    }
  }

  private void addGuarantees(List<LengthLimit> profile) {
    List<FrameProof> proofs =
        spec.proved().all().stream().map(frames -> new FrameProof(frames, 1)).toList();
    Optional<String> reason = proofs.get(0).whyUnprovable();
    if (reason.isPresent()) {
      paragraph("Nothing is guaranteed, since " + reason.get() + ".");
      return;
    }
    FrameProof weakest = FrameProof.weakest(proofs).orElseThrow();
    // A suffix of any length can put a bit of the message at any distance from the CRC.
    boolean bounded = spec.proved().openSuffix().isEmpty();
    List<String> detected =
        new ArrayList<>(
            bounded ? Guarantees.atAnyLength(weakest) : Guarantees.atAnyDistance(weakest));
    for (int i = 0; bounded && i < profile.size(); i++) {
      LengthLimit limit = profile.get(i);
      boolean implied =
          i + 1 < profile.size() && profile.get(i + 1).messageBits().equals(limit.messageBits());
      BigInteger sent =
          proofs.stream()
              .map(proof -> Guarantees.sentBits(limit, proof.geometry()))
              .reduce(BigInteger::min)
              .orElseThrow();
      if (sent.signum() > 0 && !implied) {
        detected.add(
            Guarantees.upToLength(limit.distance() - 1, sent)
                + (limit.exact() ? "" : " (not searched further)"));
      }
    }
    spec.promises().forEach(promise -> detected.add(promise + " (promised and proved)"));
    addList("It detects, among the covered bits and the CRC as they are sent", detected);
  }

  private void addList(String heading, List<String> items) {
    if (!items.isEmpty()) {
      paragraph(heading + ":");
      doc.add("\n<ul>\n");
      items.forEach(item -> doc.add("<li>$L\n", item));
      doc.add("</ul>\n");
    }
  }

  private void paragraph(String text) {
    doc.add("\n$L\n", Javadoc.wrap("<p>" + text));
  }
}
