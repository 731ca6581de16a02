package io.crcsmith.cli.identify.model;

import static java.util.stream.Collectors.groupingBy;

import io.crcsmith.CrcModel;
import io.crcsmith.bits.Bits;
import io.crcsmith.cli.identify.layout.Sample;
import io.crcsmith.cli.identify.layout.Selector;
import io.crcsmith.cli.models.Engine;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A CRC.
 *
 * @param model the parameters
 * @param shape how it is stored
 * @param prefix unsent bytes before the covered ones, in hex as the register takes them
 * @param suffixes those after them, by the selector's value; without one, at 0
 * @param selector the bits that pick the suffix
 * @param fitted the bits of the constants that were solved for, other than a selector's IDs
 * @param cost see {@link Check#cost}
 * @param engine computes the model
 */
public record CrcCheck(
    CrcModel model,
    Shape shape,
    String prefix,
    Map<Integer, String> suffixes,
    Optional<Selector> selector,
    int fitted,
    double cost,
    Engine engine)
    implements Check {
  @Override
  public byte[] field(Sample sample) {
    String suffix = suffixes.get(group(sample));
    if (suffix == null) {
      return new byte[0];
    }
    ByteBuffer message =
        ByteBuffer.allocate((prefix.length() + suffix.length()) / 2 + sample.covered().length);
    message
        .put(HexFormat.of().parseHex(prefix))
        .put(sample.covered())
        .put(HexFormat.of().parseHex(suffix));
    BigInteger crc = engine.sum(message.array(), 0, message.capacity());
    long kept = sample.stored(shape.littleEndian()) & ((1L << shape.shift()) - 1);
    return bytes(crc.shiftLeft(shape.shift()).or(BigInteger.valueOf(kept)), sample);
  }

  @Override
  public int bits() {
    return model.width() - model.generator().toBigInteger().getLowestSetBit();
  }

  @Override
  public byte[] mask(Sample sample) {
    return bytes(Bits.ones(model.width()).shiftLeft(shape.shift()), sample);
  }

  @Override
  public String kind() {
    return model.generator().toBigInteger().toString(16);
  }

  @Override
  public boolean isLinear() {
    return true;
  }

  @Override
  public int group(Sample sample) {
    return selector.map(bits -> bits.of(sample.key())).orElse(0);
  }

  /**
   * One length takes up a width of constants, and a second the rest; an ID takes up a byte. A
   * sample that is alone in that would fit whatever its field held.
   */
  @Override
  public List<Sample> untested(List<Sample> fitting) {
    if (selector.isPresent()) {
      return model.width() <= Byte.SIZE
          ? alone(fitting.stream().collect(groupingBy(this::group)))
          : List.of();
    }
    Map<Integer, List<Sample>> byLength =
        fitting.stream().collect(groupingBy(sample -> sample.covered().length));
    return fitted > model.width() && byLength.size() == 2 ? alone(byLength) : List.of();
  }

  private static List<Sample> alone(Map<Integer, List<Sample>> groups) {
    return groups.values().stream()
        .filter(group -> group.size() == 1)
        .flatMap(List::stream)
        .toList();
  }

  private byte[] bytes(BigInteger number, Sample sample) {
    byte[] field = new byte[sample.field().length];
    for (int i = 0; i < field.length; i++) {
      field[shape.littleEndian() ? i : field.length - 1 - i] = number.shiftRight(8 * i).byteValue();
    }
    return field;
  }
}
