package io.crcsmith.cli.identify.model;

import static java.util.stream.Collectors.groupingBy;

import io.crcsmith.CrcModel;
import io.crcsmith.bits.Bits;
import io.crcsmith.cli.identify.location.FieldSample;
import io.crcsmith.cli.identify.location.IdSelector;
import io.crcsmith.cli.models.AnyWidthCrc;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A checksum rule that is a CRC, with how it is stored and any bytes that are covered but not sent.
 *
 * @param model the parameters
 * @param format how it is stored
 * @param prefix unsent bytes before the covered ones, in hex as the register takes them
 * @param suffixes those after them, by the selector's value; without one, at 0
 * @param selector the bits that pick the suffix
 * @param fitted the bits of the constants that were solved for, other than a selector's IDs
 * @param cost see {@link ChecksumRule#cost}
 * @param calculator computes the model
 */
public record CrcRule(
    CrcModel model,
    CrcFormat format,
    String prefix,
    Map<Integer, String> suffixes,
    Optional<IdSelector> selector,
    int fitted,
    double cost,
    AnyWidthCrc calculator)
    implements ChecksumRule {
  @Override
  public byte[] field(FieldSample sample) {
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
    BigInteger crc = calculator.compute(message.array(), 0, message.capacity());
    long kept = sample.stored(format.littleEndian()) & ((1L << format.shift()) - 1);
    return bytes(crc.shiftLeft(format.shift()).or(BigInteger.valueOf(kept)), sample);
  }

  @Override
  public int bits() {
    return model.width() - model.generator().toBigInteger().getLowestSetBit();
  }

  @Override
  public byte[] mask(FieldSample sample) {
    return bytes(Bits.ones(model.width()).shiftLeft(format.shift()), sample);
  }

  @Override
  public String kind() {
    // A factor x^k only adds constant bits to the field.
    return model.generator().toBigInteger().shiftRight(model.width() - bits()).toString(16);
  }

  @Override
  public boolean isLinear() {
    return true;
  }

  @Override
  public int group(FieldSample sample) {
    return selector.map(bits -> bits.of(sample.frameBytes())).orElse(0);
  }

  /**
   * Returns the samples that alone decide a constant. One length takes up a width of constants, and
   * a second the rest; an ID takes up a byte. A sample that is alone in that would fit whatever its
   * field held.
   */
  @Override
  public List<FieldSample> untested(List<FieldSample> fitting) {
    if (selector.isPresent()) {
      return model.width() <= Byte.SIZE
          ? alone(fitting.stream().collect(groupingBy(this::group)))
          : List.of();
    }
    Map<Integer, List<FieldSample>> byLength =
        fitting.stream().collect(groupingBy(sample -> sample.covered().length));
    return fitted > model.width() && byLength.size() == 2 ? alone(byLength) : List.of();
  }

  private static List<FieldSample> alone(Map<Integer, List<FieldSample>> groups) {
    return groups.values().stream()
        .filter(group -> group.size() == 1)
        .flatMap(List::stream)
        .toList();
  }

  private byte[] bytes(BigInteger number, FieldSample sample) {
    byte[] field = new byte[sample.field().length];
    for (int i = 0; i < field.length; i++) {
      field[format.littleEndian() ? i : field.length - 1 - i] =
          number.shiftRight(8 * i).byteValue();
    }
    return field;
  }
}
