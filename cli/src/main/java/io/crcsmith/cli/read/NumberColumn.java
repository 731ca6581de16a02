package io.crcsmith.cli.read;

import io.crcsmith.bits.Bits;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads lines whose checksum is in a column of its own, as a hex or decimal number of any size. */
final class NumberColumn {
  private static final Pattern LAST_NUMBER =
      Pattern.compile("(.*?[^\\w])(0[xX])?(\\p{XDigit}{1,19})\\W*");

  private NumberColumn() {}

  /** Returns each message with its checksum after it, or nothing unless most lines have both. */
  static List<Frame> read(List<String> lines, int radix) {
    Map<Frame, BigInteger> checks = new LinkedHashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher parts = LAST_NUMBER.matcher(LogNoise.withoutSyntax(lines.get(i)));
      if (lines.get(i).length() < 4096
          && parts.matches()
          && (radix == 16 || (parts.group(2) == null && parts.group(3).matches("[0-9]+")))) {
        for (List<Token> row :
            ColumnChoice.LONGEST_MIXED.frames(ByteSyntax.HEX.tokens(parts.group(1)))) {
          checks.put(new Frame(i + 1, Token.join(row)), new BigInteger(parts.group(3), radix));
        }
      }
    }
    int size =
        checks.values().stream()
            .mapToInt(check -> Bits.bytesFor(check.bitLength()))
            .max()
            .orElse(0);
    List<Frame> frames = new ArrayList<>();
    checks.forEach(
        (message, check) -> {
          ByteBuffer frame = ByteBuffer.allocate(message.length() + size).put(message.bytes());
          IntStream.range(0, size)
              .forEach(i -> frame.put(check.shiftRight(8 * (size - 1 - i)).byteValue()));
          frames.add(new Frame(message.line(), frame.array()));
        });
    return size > 0
            && size <= Frame.LONGEST_CHECK
            && 2L * frames.size() > lines.stream().filter(line -> !LogNoise.isComment(line)).count()
        ? frames
        : List.of();
  }
}
