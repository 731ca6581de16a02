package io.crcsmith.cli.identify;

import io.crcsmith.Catalogue;
import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.bits.Bits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises a pasted look-up table, which gives a generator and its reflection. */
final class PastedTable {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<![\\w.\\[])(-?)(0[xX]|\\$|&[hH])?(\\p{XDigit}{1,20}+)[uUlLhH]*+(?![\\w.])");

  /** A table is still recognised with one entry in this many mistyped. */
  private static final int TOLERANCE = 32;

  /** A table is sought among this many numbers, on at most as many lines. */
  private static final int MAX_NUMBERS = 8192;

  private PastedTable() {}

  /** Returns the lines to print, if the text holds a table of 256 or 16 entries. */
  static Optional<List<String>> read(List<String> lines) {
    String text =
        DecompiledTables.asLists(
                lines.stream().limit(MAX_NUMBERS).collect(Collectors.joining("\n")))
            .replaceAll("(?s)/\\*.*?\\*/|(//|#)[^\n]*|\\[\\s*\\w*\\s*]", " ")
            .replace('[', ' ');
    List<MatchResult> numbers = NUMBER.matcher(text).results().limit(MAX_NUMBERS).toList();
    boolean marked =
        2 * numbers.stream().filter(number -> number.group(2) != null).count() > numbers.size();
    for (int radix : new int[] {10, 16}) {
      List<BigInteger> values =
          numbers.stream()
              .filter(
                  number ->
                      number.group(2) != null
                          || (marked
                              ? number.group(3).equals("0")
                              : radix == 16 || number.group(3).matches("\\d+")))
              .map(
                  number ->
                      new BigInteger(
                          number.group(1) + number.group(3), number.group(2) != null ? 16 : radix))
              .toList();
      for (int size : values.size() < 48 ? new int[] {16} : new int[] {256}) {
        for (int start = 0; start + size <= values.size(); start++) {
          Optional<List<String>> found =
              values.get(start).signum() == 0
                      && values.subList(start, start + 4).stream().distinct().count() > 2
                  ? at(values, start, size)
                  : Optional.empty();
          if (found.isPresent()) {
            return found;
          }
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<List<String>> at(List<BigInteger> values, int start, int size) {
    List<BigInteger> signed = values.subList(start, start + size);
    int longest =
        signed.stream()
            .mapToInt(value -> value.bitLength() + (value.signum() < 0 ? 1 : 0))
            .max()
            .orElseThrow();
    int bits = Math.max(8, Integer.highestOneBit(2 * longest - 1));
    List<BigInteger> table = signed.stream().map(Bits.ones(bits)::and).toList();
    if (longest < 3
        || longest > Long.SIZE
        || (!table.get(3).equals(table.get(1).xor(table.get(2)))
            && !table.get(12).equals(table.get(4).xor(table.get(8))))) {
      return Optional.empty();
    }
    List<List<BigInteger>> forms = new ArrayList<>();
    // Modbus code keeps the high and the low bytes in two tables, in either order.
    for (int second = start + size;
        bits == 8 && second <= Math.min(start + size + 4, values.size() - size);
        second++) {
      List<BigInteger> other = values.subList(second, second + size);
      List<BigInteger> joined =
          IntStream.range(0, size)
              .mapToObj(i -> table.get(i).shiftLeft(8).or(other.get(i).and(Bits.ones(8))))
              .toList();
      forms.addAll(List.of(joined, swapped(joined, 2)));
    }
    forms.addAll(List.of(table, swapped(table, bits / 8)));
    return forms.stream()
        .flatMap(form -> Stream.of(describe(form, true), describe(form, false)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static List<BigInteger> swapped(List<BigInteger> table, int bytes) {
    return table.stream().map(entry -> Bits.swapBytes(entry, bytes)).toList();
  }

  /**
   * Returns the lines to print, if the table is a CRC's with this reflection. The entry for the bit
   * that enters last is the generator itself.
   */
  private static Optional<List<String>> describe(List<BigInteger> table, boolean reflected) {
    int size = table.size();
    BigInteger entry = table.get(reflected ? size / 2 : 1);
    int top =
        reflected
            ? entry.bitLength()
            : table.stream()
                .mapToInt(BigInteger::bitLength)
                .sorted()
                .skip(size * 3L / 4)
                .findFirst()
                .orElseThrow();
    // A narrow CRC is often kept at the top of its register.
    int below = reflected ? 0 : entry.getLowestSetBit();
    int width = top - below;
    if (entry.signum() == 0 || width < 3 || entry.bitLength() > top) {
      return Optional.empty();
    }
    CrcModel model =
        CrcModel.of(
            width,
            reflected ? Bits.reflect(entry, width) : entry.shiftRight(below),
            BigInteger.ZERO,
            reflected,
            reflected,
            BigInteger.ZERO);
    Crc crc = Crc.of(model);
    List<Integer> wrong =
        IntStream.range(0, size)
            .filter(
                i ->
                    !Bits.unsigned(crc.computeBits(i, size == 16 ? 4 : 8))
                        .shiftLeft(below)
                        .equals(table.get(i)))
            .boxed()
            .toList();
    if (wrong.size() > size / TOLERANCE || model.generator().weight() == 2) {
      return Optional.empty();
    }
    List<String> lines = new ArrayList<>();
    lines.add("A look-up table of " + size + " entries, for");
    lines.add(
        "  width=" + width + " poly=" + Bits.hex(model.poly(), width) + " refin=" + reflected);
    wrong.forEach(
        i ->
            lines.add(
                "  Entry "
                    + i
                    + " is wrong; it should be "
                    + Bits.hex(Bits.unsigned(crc.computeBits(i, 8)).shiftLeft(below), top)
                    + "."));
    lines.add(
        "  A table does not show init or xorOut: take them from the code around it, or give some"
            + " frames.");
    Catalogue.models().stream()
        .filter(known -> known.generator().equals(model.generator()) && known.refIn() == reflected)
        .forEach(
            known ->
                lines.add(
                    "  With init="
                        + Bits.hex(known.init(), width)
                        + " xorout="
                        + Bits.hex(known.xorOut(), width)
                        + " it is "
                        + known.name().orElseThrow()
                        + "."));
    return Optional.of(lines);
  }
}
