package io.crcsmith.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The ways in which frames reach a capture. Each gives the text that a user would paste. */
enum Wire {
  FLAGS {
    @Override
    String capture(List<byte[]> frames, Random random) {
      return rows(
          each(frames, frame -> "7e" + escaped(frame, 0x7d, 0x20, 0x7e) + "7e", "")
              .substring(2 * random.nextInt(4)));
    }
  },
  OWN_ESCAPE {
    @Override
    String capture(List<byte[]> frames, Random random) {
      return each(frames, frame -> "02" + escaped(frame, 0x1b, 0xff, 0x02, 0x03) + "03", "\n");
    }
  },
  SLIP {
    @Override
    String capture(List<byte[]> frames, Random random) {
      return rows(
          each(
              frames,
              frame ->
                  SPACED
                          .formatHex(frame)
                          .replace("db", "db dd")
                          .replace("c0", "db dc")
                          .replace(" ", "")
                      + "c0",
              ""));
    }
  },
  DOUBLED {
    @Override
    String capture(List<byte[]> frames, Random random) {
      return each(
          frames,
          frame -> "10 02 " + SPACED.formatHex(frame).replace("10", "10 10") + " 10 03",
          "\n");
    }
  },
  COBS {
    @Override
    String capture(List<byte[]> frames, Random random) {
      return each(
          frames,
          frame ->
              Arrays.stream(new String(frame, ISO_8859_1).split("\0", -1))
                      .map(
                          run ->
                              SPACED.formatHex(
                                      ((char) (run.length() + 1) + run).getBytes(ISO_8859_1))
                                  + " ")
                      .collect(Collectors.joining())
                  + "00",
          "\n");
    }
  },
  MARKER {
    @Override
    String capture(List<byte[]> frames, Random random) {
      return rows(each(frames, frame -> "b562" + HexFormat.of().formatHex(frame), ""));
    }
  },
  LENGTH {
    @Override
    String capture(List<byte[]> frames, Random random) {
      return rows(
          each(
              frames,
              frame -> "68%02x".formatted(frame.length) + HexFormat.of().formatHex(frame),
              ""));
    }
  },
  BITS {
    @Override
    String capture(List<byte[]> frames, Random random) {
      String lead = "10".repeat(6).substring(random.nextInt(8));
      String spare = "1".repeat(random.nextInt(8));
      return each(frames, frame -> lead + bits(frame) + spare, "\n");
    }
  },
  SYNC {
    @Override
    String capture(List<byte[]> frames, Random random) {
      return each(
          frames,
          frame ->
              "10".repeat(10 + random.nextInt(9))
                  + "1101001110010001"
                  + bits(frame)
                  + "0".repeat(random.nextInt(8)),
          "\n");
    }
  },
  TIMED {
    @Override
    String capture(List<byte[]> frames, Random random) {
      StringBuilder rows = new StringBuilder("Time [s],Value\n");
      double time = 0;
      for (byte[] frame : frames) {
        time += 0.01 + random.nextDouble();
        for (byte value : frame) {
          time += 0.001;
          rows.append(String.format(Locale.ROOT, "%.6f,0x%02X\n", time, value));
        }
      }
      return rows.toString();
    }
  };

  private static final HexFormat SPACED = HexFormat.ofDelimiter(" ");

  abstract String capture(List<byte[]> frames, Random random);

  private static String each(List<byte[]> frames, Function<byte[], String> write, String between) {
    return frames.stream().map(write).collect(Collectors.joining(between));
  }

  private static String rows(String hex) {
    return SPACED.formatHex(HexFormat.of().parseHex(hex)).replaceAll("(.{47}) ", "$1\n");
  }

  private static String bits(byte[] frame) {
    return new BigInteger(1, frame).setBit(8 * frame.length).toString(2).substring(1);
  }

  private static String escaped(byte[] frame, int escape, int mask, int... flags) {
    StringBuilder hex = new StringBuilder();
    for (byte signed : frame) {
      int value = signed & 0xff;
      boolean special = value == escape || IntStream.of(flags).anyMatch(flag -> flag == value);
      hex.append(special ? "%02x%02x".formatted(escape, value ^ mask) : "%02x".formatted(value));
    }
    return hex.toString();
  }
}
