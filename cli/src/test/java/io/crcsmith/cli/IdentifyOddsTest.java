package io.crcsmith.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Catalogue;
import io.crcsmith.Crc;
import io.crcsmith.testing.FrameOracle;
import io.crcsmith.testing.Oracle;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** How often {@code identify} is right, and how often confidently wrong. {@code -Dcaptures=N}. */
@Tag("slow")
class IdentifyOddsTest {
  private static final int CAPTURES = Integer.getInteger("captures", 6);
  private static final int FIRST = Integer.getInteger("firstCapture", 0);

  private record Trial(FrameOracle device, Run run, boolean isRight) {}

  @Test
  void findsNoCheckWhereThereIsNone() {
    List<String> confident = new ArrayList<>();
    for (int seed = FIRST; seed < FIRST + CAPTURES; seed++) {
      Run run = identifyNoise(seed);
      if (run.isConfident()) {
        confident.add("seed " + seed + ": " + run.out());
      }
    }
    confident.forEach(System.out::println);
    System.out.println(CAPTURES + " captures without a check: " + confident.size() + " confident");
    assertTrue(confident.size() <= CAPTURES / 500, confident.toString());
  }

  @Test
  void findsRandomModelsInRandomLayouts() {
    int right = 0;
    List<String> wrong = new ArrayList<>();
    for (int seed = FIRST; seed < FIRST + CAPTURES; seed++) {
      Trial trial = identifyRandomLayout(seed);
      FrameOracle device = trial.device();
      Run run = trial.run();
      if (trial.isRight()) {
        right++;
      } else if (run.isConfident()) {
        wrong.add("seed " + seed + " " + device + ": " + run.out());
      } else {
        System.out.println(
            "not found: seed "
                + seed
                + " "
                + device
                + (run.err().contains("bound of") ? " at the bound " : " ")
                + run.out().lines().limit(5).toList());
      }
    }
    wrong.forEach(System.out::println);
    System.out.println(
        CAPTURES
            + " captures with a CRC: "
            + right
            + " right, "
            + wrong.size()
            + " confidently wrong");
    assertTrue(wrong.size() <= CAPTURES / 500, wrong.toString());
    assertTrue(right >= CAPTURES - Math.ceil(0.03 * CAPTURES), right + " right");
  }

  @Test
  void findsNoCheckInFramedNoise() {
    List<String> confident = new ArrayList<>();
    for (int seed = FIRST; seed < FIRST + CAPTURES; seed++) {
      Run run = identifyFramedNoise(seed);
      if (run.isConfident()) {
        confident.add("seed " + seed + ": " + run.out());
      }
    }
    confident.forEach(System.out::println);
    System.out.println(
        CAPTURES + " framed captures without a check: " + confident.size() + " confident");
    assertTrue(confident.size() <= CAPTURES / 500, confident.toString());
  }

  @Test
  void findsRandomModelsInEveryFraming() {
    int right = 0;
    List<String> wrong = new ArrayList<>();
    for (int seed = FIRST; seed < FIRST + CAPTURES; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      boolean reflected = random.nextBoolean();
      Oracle oracle =
          Oracle.random(random, 8 << random.nextInt(3)).reflecting(reflected, reflected);
      Wire wire = Wire.values()[seed % Wire.values().length];
      boolean little = random.nextBoolean();
      List<byte[]> frames =
          Stream.generate(() -> oracle.frame(Oracle.bytes(random, 6 + random.nextInt(20)), little))
              .limit(12)
              .toList();
      Run run = Run.identify(wire.capture(frames, random));
      // A constant header may be covered under another init, so the generator is what must agree.
      if (run.firstCrc()
              .filter(crc -> crc.model().generator().equals(oracle.model().generator()))
              .isPresent()
          || isReportedAsXor(oracle, "", run)) {
        right++;
      } else if (run.isConfident()) {
        wrong.add("seed " + seed + " " + wire + " " + oracle.line() + ": " + run.out());
      } else {
        System.out.println("not found: seed " + seed + " " + wire + " " + oracle.line());
      }
    }
    wrong.forEach(System.out::println);
    System.out.println(
        CAPTURES
            + " framed captures with a CRC: "
            + right
            + " right, "
            + wrong.size()
            + " confidently wrong");
    assertTrue(wrong.size() <= CAPTURES / 500, wrong.toString());
    assertTrue(right >= CAPTURES - Math.ceil(0.03 * CAPTURES), right + " right");
  }

  private static Trial identifyRandomLayout(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Oracle oracle =
        random.nextInt(3) == 0
            ? Oracle.of(Catalogue.models().get(random.nextInt(112)))
            : Oracle.random(
                random, random.nextBoolean() ? 8 << random.nextInt(4) : 3 + random.nextInt(62));
    // The search tries only a few of the first blocks that a layout can have.
    FrameOracle device =
        Stream.generate(() -> FrameOracle.randomBasic(random, oracle))
            .filter(layout -> layout.firstBlockBytes() == 0)
            .findFirst()
            .orElseThrow();
    List<byte[]> messages =
        Stream.generate(() -> device.message(random, (6 + random.nextInt(10)) / device.wordBytes()))
            .limit(12)
            .toList();
    Run run =
        Run.identify(
            messages.stream().map(message -> device.frame(message, random.nextInt())).toList());
    return new Trial(
        device,
        run,
        run.status() == 0
            && (predicts(run, device, messages, random)
                || isReportedAsXor(oracle, device.prefix() + device.suffix(), run)));
  }

  private static Run identifyNoise(int seed) {
    return Run.identify(withoutCheck(new SplittableRandom(seed), seed % 3));
  }

  private static Run identifyFramedNoise(int seed) {
    SplittableRandom seeded = new SplittableRandom(seed);
    Random random = new Random(seeded.nextLong());
    int way = seed % (Wire.values().length + 1);
    return Run.identify(
        way == Wire.values().length
            ? HexFormat.ofDelimiter(" ").formatHex(Oracle.bytes(random, 30 + random.nextInt(600)))
            : Wire.values()[way].capture(withoutCheck(seeded, seed % 3), random));
  }

  /**
   * A CRC with the generator x^8 + 1 is the XOR of the bytes, so that answer is right too. Its
   * constant is the CRC of the covered bytes that are not sent, which are given in hex.
   */
  private static boolean isReportedAsXor(Oracle oracle, String unsent, Run run) {
    Matcher answer =
        Pattern.compile("(?m)^No CRC: the XOR of the bytes(?:, (?:inverted: )?XOR 0x(..))?$")
            .matcher(run.out());
    return oracle.width() == 8
        && oracle.poly().equals(BigInteger.ONE)
        && answer.find()
        && new BigInteger(Objects.toString(answer.group(1), "0"), 16)
            .equals(oracle.crc(HexFormat.of().parseHex(unsent)));
  }

  /** The first answer must accept new frames of the device, and refuse them once damaged. */
  private static boolean predicts(Run run, FrameOracle device, List<byte[]> seen, Random random) {
    Optional<Crc> found = run.firstCrc();
    return found.isPresent()
        && found.get().model().generator().equals(device.oracle().model().generator())
        && seen.stream()
            .map(message -> device.frame(Oracle.bytes(random, message.length), random.nextInt()))
            .allMatch(found.get()::verify);
  }

  /** Kind 0 is noise; 1 adds constant and repeated fields; 2 adds counters and slow readings. */
  private static List<byte[]> withoutCheck(SplittableRandom random, int kind) {
    int length = 4 + random.nextInt(13);
    byte[][] frames = new byte[3 + random.nextInt(22)][length];
    for (int column = 0; column < length; column++) {
      int role = kind == 0 ? 0 : random.nextInt(kind == 1 ? 6 : 11);
      int value = random.nextBoolean() ? random.nextInt(256) : -random.nextInt(2);
      int source = random.nextInt(column + 1);
      int step = random.nextBoolean() ? 1 : 1 << random.nextInt(5);
      for (int i = 0; i < frames.length; i++) {
        frames[i][column] =
            (byte)
                switch (role) {
                  case 0 -> random.nextInt();
                  case 1 -> frames[i][source] ^ value;
                  case 2 -> random.nextInt(8);
                  case 6, 7 -> value + step * i;
                  case 8 -> value & 0xf0 | i % 16;
                  case 9 -> i == 0 ? value : frames[i - 1][column] + random.nextInt(3) - 1;
                  default -> value;
                };
      }
    }
    boolean ragged = kind == 0 && random.nextBoolean();
    return Arrays.stream(frames)
        .map(frame -> ragged ? Arrays.copyOf(frame, length - random.nextInt(3)) : frame)
        .toList();
  }
}
