package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.CrcModel;
import io.crcsmith.analysis.LengthLimit;
import io.crcsmith.bits.Bits;
import io.crcsmith.convert.Values;
import io.crcsmith.frame.Geometry;
import io.crcsmith.processor.check.Checked;
import io.crcsmith.processor.emit.code.Scope;
import io.crcsmith.processor.plan.Plan;
import io.crcsmith.proof.FrameProof;
import io.crcsmith.proof.Guarantees;
import io.crcsmith.proof.LengthErrors;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The generated class's Javadoc. It is made from numbers alone, never from an annotation's text.
 */
final class ClassDoc {
  private ClassDoc() {}

  static CodeBlock of(Checked spec, Plan plan, Scope scope) {
    CrcModel model = spec.model();
    CodeBlock.Builder doc = CodeBlock.builder();
    doc.add(
        "$L, generated from {@link $T} with strategy $L.\n\n",
        model.name().orElse("A CRC of " + model.width() + " bits"),
        scope.userInterface(),
        spec.strategy());
    doc.add(
        "<p>{@code $L\ncheck=$L residue=$L}\n\n",
        Values.parameters(model),
        Bits.hex(model.check(), model.width()),
        Bits.hex(model.residue(), model.width()));
    doc.add(
        "<p>Generator: $L\n\n<p>Factors: $L\n",
        wrap(model.generator().toString()),
        wrap(Guarantees.factors(model.generator())));
    Geometry geometry = spec.geometry();
    String layout = geometry.framing().toString();
    if (!layout.isEmpty() && !spec.asksByteOrder()) {
      doc.add("\n<p>Frames: {@code $L}\n", layout);
    }
    if (model.width() <= Long.SIZE && !spec.asksByteOrder()) {
      doc.add(
          "\n<p>The same in C:\n{@code crcsmith source -m \"$L\"$L --name crc -o .}\n",
          model.name().orElse(Values.parameters(model).toString()),
          layout.isEmpty() ? "" : " --frame \"" + layout + '"');
    }
    List<String> missed =
        spec.frames().stream()
            .flatMap(frames -> LengthErrors.missed(frames).stream())
            .distinct()
            .toList();
    if (!missed.isEmpty()) {
      doc.add(
          "\n<p>Check a frame's length by other means, since $L:\n\n<ul>\n",
          spec.asksByteOrder() ? "in one byte order or both it misses" : "it misses");
      missed.forEach(kind -> doc.add("  <li>$L\n", kind));
      doc.add("</ul>\n");
    }
    List<FrameProof> proofs =
        spec.frames().stream().map(frames -> new FrameProof(frames, 1)).toList();
    Optional<String> obstacle = proofs.get(0).obstacle();
    if (obstacle.isPresent()) {
      return doc.add("\n<p>Nothing is guaranteed, since $L.\n", obstacle.get()).build();
    }
    FrameProof weakest = FrameProof.weakest(proofs).orElseThrow();
    List<String> detected = new ArrayList<>(Guarantees.atAnyLength(weakest));
    List<LengthLimit> profile = plan.profile();
    for (int i = 0; i < profile.size(); i++) {
      LengthLimit limit = profile.get(i);
      boolean implied =
          i + 1 < profile.size() && profile.get(i + 1).messageBits().equals(limit.messageBits());
      BigInteger sent = Guarantees.sentBits(limit, geometry);
      if (sent.signum() > 0 && !implied) {
        detected.add(
            Guarantees.upToLength(limit.distance() - 1, sent)
                + (limit.exact() ? "" : " (not searched further)"));
      }
    }
    spec.promises().forEach(promise -> detected.add(promise + " (promised and proved)"));
    if (!detected.isEmpty()) {
      doc.add("\n<p>It detects, among the covered bits and the CRC as they are sent:\n\n<ul>\n");
      detected.forEach(kind -> doc.add("  <li>$L\n", kind));
      doc.add("</ul>\n");
    }
    return doc.build();
  }

  private static String wrap(String sum) {
    return sum.replaceAll("(.{70,}?) \\+ ", "$1\n+ ");
  }
}
