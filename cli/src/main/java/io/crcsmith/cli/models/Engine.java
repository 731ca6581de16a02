package io.crcsmith.cli.models;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.bits.Bits;
import io.crcsmith.catalogue.ModelNames;
import io.crcsmith.cli.io.Terminal;
import io.crcsmith.convert.Values;
import io.crcsmith.model.Definition;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Computes a model of any width: by its generated class if it is in the catalogue. */
public final class Engine {
  private static final int CHUNK_BYTES = 1 << 20;

  private final CrcModel model;

  /** Empty above 64 bits. */
  private final Optional<Crc> narrow;

  /** Takes any model. */
  public Engine(CrcModel model) {
    this.model = model;
    this.narrow =
        model.width() > Long.SIZE
            ? Optional.empty()
            : Optional.of(model.name().map(Engine::generated).orElseGet(() -> Crc.of(model)));
  }

  /** Reads a model from the command line, with a warning if its name is ambiguous. */
  public static CrcModel parse(String text, Terminal terminal) {
    CrcModel model = CrcModel.parse(text);
    ModelNames.ambiguity(text).ifPresent(terminal::warn);
    return model;
  }

  /** Returns the CRC of a range. */
  public BigInteger sum(byte[] data, int offset, int length) {
    if (narrow.isPresent()) {
      return Bits.unsigned(narrow.get().compute(data, offset, length));
    }
    return model.name().isPresent()
        ? Generated_Crc82DarcImpl.INSTANCE.compute(data, offset, length)
        : Definition.compute(Values.parameters(model), data, offset, 8L * length);
  }

  /** Returns the CRC of a stream, in constant memory. */
  public BigInteger sum(InputStream in) throws IOException {
    if (narrow.isPresent()) {
      return Bits.unsigned(narrow.get().compute(in));
    }
    byte[] chunk = new byte[CHUNK_BYTES];
    BigInteger crc = sum(chunk, 0, 0);
    for (int count = in.readNBytes(chunk, 0, chunk.length);
        count > 0;
        count = in.readNBytes(chunk, 0, chunk.length)) {
      crc = Definition.combine(Values.parameters(model), crc, sum(chunk, 0, count), count);
    }
    return crc;
  }

  /** By name, so that a run loads only the class that it uses. */
  private static Crc generated(String name) {
    String simpleName =
        Arrays.stream(name.split("[-/]"))
            .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
            .collect(Collectors.joining());
    try {
      return (Crc)
          Class.forName(Generated.class.getName() + "_" + simpleName + "Impl")
              .getField("INSTANCE")
              .get(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this jar has no class for " + name, e);
    }
  }
}
