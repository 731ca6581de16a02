package io.crcsmith.cli.stamp;

import io.crcsmith.Crc;
import io.crcsmith.cli.io.Plurals;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Computes the CRC of one image, and then writes it into the image or compares it with the one
 * there.
 */
final class Stamper {
  /** Values that people put where a CRC will go, beside a repeated byte. */
  private static final Set<String> PLACEHOLDERS =
      Set.of(
          "deadbeef", "efbeadde", "dead", "adde", "cafebabe", "bebafeca", "12345678", "78563412");

  /**
   * A value that stamping writes.
   *
   * @param what its name in a message
   * @param stored what the image had there, with -1 for each byte in a gap
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record StampedValue(String what, long address, byte[] wanted, int[] stored) {
    static StampedValue in(ImageMemory memory, String what, long address, byte[] wanted) {
      return new StampedValue(
          what,
          address,
          wanted,
          IntStream.range(0, wanted.length).map(i -> memory.at(address + i)).toArray());
    }

    boolean isStored() {
      return IntStream.range(0, stored.length).allMatch(i -> stored[i] == (wanted[i] & 0xff));
    }

    boolean replacesData() {
      int[] values = IntStream.of(stored).filter(value -> value >= 0).distinct().toArray();
      boolean blank =
          values.length == 0
              || (values.length == 1 && (stored.length > 1 || values[0] == 0 || values[0] == 0xff));
      return !isStored() && !blank && !PLACEHOLDERS.contains(storedHex().replace(" ", ""));
    }

    String storedHex() {
      return IntStream.of(stored)
          .mapToObj(value -> value < 0 ? "--" : "%02x".formatted(value))
          .collect(Collectors.joining(" "));
    }
  }

  private final FirmwareImage image;
  private final CoveredRange range;
  private final byte fill;
  private final Consumer<String> notes;
  private final List<StampedValue> values = new ArrayList<>();
  private final long crcValue;
  private final byte[] crcBytes;

  /**
   * Computes the CRC, of the image with its length field written if it has one.
   *
   * @param parser reads the file again after a change
   */
  Stamper(
      FirmwareImage original,
      Function<byte[], FirmwareImage> parser,
      CoveredRange range,
      Crc crc,
      int wordBytes,
      byte fill,
      Consumer<String> notes) {
    this.range = range;
    this.fill = fill;
    this.notes = notes;
    if (range.lengthAt().isPresent()) {
      long address = range.lengthAt().getAsLong();
      byte[] length =
          ByteBuffer.allocate(CoveredRange.LENGTH_BYTES)
              .order(crc.byteOrder())
              .putInt((int) (range.end() - range.start()))
              .array();
      values.add(StampedValue.in(original.memory(), "the length", address, length));
      this.image = parser.apply(original.with(address, length, "the length"));
    } else {
      this.image = original;
    }
    RangeCrc covered = new RangeCrc(crc, wordBytes, fill);
    range.read(image.memory(), wordBytes, covered);
    this.crcValue = covered.value();
    this.crcBytes = crc.toBytes(crcValue);
    values.add(StampedValue.in(image.memory(), "the CRC", range.at(), crcBytes));
    if (covered.gapBytes() > 0) {
      notes.accept(
          "the image has no data for "
              + Plurals.of(covered.gapBytes(), "byte")
              + " of the range; the device must read each as "
              + fillHex()
              + " (--fill)");
    }
  }

  long crc() {
    return crcValue;
  }

  /** Returns the stamped file. */
  byte[] stamp() {
    long padding = image.fillPadding(range.start(), range.end(), fill);
    byte[] stamped = image.with(range.at(), crcBytes, "the CRC");
    if (padding > 0) {
      notes.accept(
          "wrote "
              + fillHex()
              + " into "
              + Plurals.of(padding, "byte")
              + " of padding between sections, for loaders that copy whole segments");
    }
    values.stream()
        .filter(StampedValue::replacesData)
        .forEach(
            value ->
                notes.accept(
                    value.what
                        + " overwrites "
                        + value.storedHex()
                        + " at "
                        + ImageMemory.hex(value.address)
                        + ", which is no placeholder such as 00 or ff; unless that is from an"
                        + " earlier stamp, check the address"));
    return stamped;
  }

  /** Returns whether the image already has the right values, and reports each that it lacks. */
  boolean verify() {
    List<StampedValue> wrong = values.stream().filter(value -> !value.isStored()).toList();
    wrong.forEach(
        value ->
            notes.accept(
                "it has "
                    + value.storedHex()
                    + " at "
                    + ImageMemory.hex(value.address)
                    + ", where "
                    + HexFormat.ofDelimiter(" ").formatHex(value.wanted)
                    + " belongs, as "
                    + value.what));
    long padding = image.fillPadding(range.start(), range.end(), fill);
    if (wrong.isEmpty() && padding > 0) {
      notes.accept(
          "the CRC counts the padding between sections as "
              + fillHex()
              + ", but the file has another value in "
              + Plurals.of(padding, "byte")
              + " of it, as release 1.2.0 left it. A loader that copies whole segments gives a"
              + " device whose check fails; stamp the file again");
    }
    return wrong.isEmpty();
  }

  private String fillHex() {
    return HexFormat.of().toHexDigits(fill);
  }
}
