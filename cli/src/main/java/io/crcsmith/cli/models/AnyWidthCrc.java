package io.crcsmith.cli.models;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.bits.Bits;
import io.crcsmith.catalogue.ModelNames;
import io.crcsmith.cli.io.Terminal;
import io.crcsmith.model.ReferenceCrc;
import io.crcsmith.processor.spec.ModelConversions;
import java.math.BigInteger;
import java.util.Optional;
import javax.tools.Diagnostic;

/** Computes a model of any width for the command line, by a generated class if it has one. */
public final class AnyWidthCrc {

  private final CrcModel model;

  /** Empty above 64 bits. */
  private final Optional<Crc> upTo64Bits;

  /** Takes any model. */
  public AnyWidthCrc(CrcModel model) {
    this(model, model.width() > Long.SIZE ? Optional.empty() : Optional.of(fastest(model)));
  }

  private AnyWidthCrc(CrcModel model, Optional<Crc> upTo64Bits) {
    this.model = model;
    this.upTo64Bits = upTo64Bits;
  }

  /** Returns an engine for up to 64 bits that loads no class, for trying many models on little. */
  public static AnyWidthCrc withTables(CrcModel model) {
    return new AnyWidthCrc(model, Optional.of(Crc.of(model)));
  }

  /** Reads a model from the command line, with a warning if it is likely not the one meant. */
  public static CrcModel parse(String text, Terminal terminal) {
    CrcModel model = CrcModel.parse(text);
    Optional<String> ambiguity = ModelNames.ambiguity(text);
    if (ambiguity.isPresent()) {
      terminal.report(Diagnostic.Kind.WARNING, ambiguity.get());
    }
    int width = model.width();
    BigInteger reversed = Bits.reflect(model.poly(), width);
    if (model.name().isEmpty()
        && !text.contains("check")
        && !ModelNames.hasPoly(width, model.poly())
        && ModelNames.hasPoly(width, reversed)) {
      // A loop that shifts right has the bits of its start value reversed too.
      BigInteger init = Bits.reflect(model.init(), width);
      terminal.report(
          Diagnostic.Kind.WARNING,
          "poly "
              + Bits.hex(model.poly(), width)
              + " is the catalogue's "
              + Bits.hex(reversed, width)
              + " reversed; you probably mean poly="
              + Bits.hex(reversed, width)
              + (init.equals(model.init()) ? "" : " init=" + Bits.hex(init, width))
              + " refin=true refout=true. If it is right as written, add a matching check");
    }
    return model;
  }

  /** Returns the low 64 bits of the CRC of an array. */
  public long computeLow64(byte[] data) {
    return upTo64Bits.isPresent()
        ? upTo64Bits.get().compute(data)
        : compute(data, 0, data.length).longValue();
  }

  /** Returns the parameters. */
  public CrcModel model() {
    return model;
  }

  /** Returns the CRC of a range. */
  public BigInteger compute(byte[] data, int offset, int length) {
    if (upTo64Bits.isPresent()) {
      return Bits.unsigned(upTo64Bits.get().compute(data, offset, length));
    }
    return model.name().isPresent()
        ? GeneratedCrcs_Crc82DarcImpl.INSTANCE.compute(data, offset, length)
        : ReferenceCrc.compute(ModelConversions.parameters(model), data, offset, 8L * length);
  }

  /** Given the CRC of a message, returns its CRC with the first bytes of an array after it. */
  public BigInteger extend(BigInteger crc, byte[] data, int length) {
    return upTo64Bits.isPresent()
        ? Bits.unsigned(upTo64Bits.get().extend(crc.longValue(), data, 0, length))
        : ReferenceCrc.combine(
            ModelConversions.parameters(model), crc, compute(data, 0, length), length);
  }

  /** Uses no lambda, since linking one would slow the start of {@code sum}. */
  private static Crc fastest(CrcModel model) {
    Optional<Crc> generated = GeneratedCrcs.find(model);
    return generated.isPresent() ? generated.get() : Crc.of(model);
  }

  /**
   * Returns the CRC with which one large file is summed soonest, for up to 64 bits. A generated
   * class may prefer its Java fold to the native kernel, but the fold is slow until the JIT has
   * compiled it, and one file does not repay that.
   */
  public Crc forLargeFile() {
    return Crc.kernel().startsWith("native") ? Crc.of(model) : upTo64Bits.orElseThrow();
  }
}
