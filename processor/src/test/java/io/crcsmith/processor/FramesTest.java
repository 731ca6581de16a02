package io.crcsmith.processor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.FramedCrc;
import io.crcsmith.Strategy;
import io.crcsmith.testing.FrameOracle;
import io.crcsmith.testing.Oracle;
import io.crcsmith.testing.Samples;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FramesTest {
  static String declare(FrameOracle frames, Strategy strategy, String rest) {
    return "@CrcFrame(%s) @CrcSpec(model = \"%s\", strategy = Strategy.%s, byteOrder = Endianness.%s%s%n"
        .formatted(frames.attributes(), frames.oracle().line(), strategy, frames.byteOrder(), rest);
  }

  @ParameterizedTest
  @EnumSource
  void randomLayoutsEqualTheReference(Strategy strategy) {
    Random random = new Random(strategy.ordinal());
    List<FrameOracle> layouts = new ArrayList<>();
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < Samples.size(30); i++) {
      layouts.add(
          FrameOracle.random(
              random,
              i < 3
                  ? Oracle.of(CrcModel.parse("CRC-32"))
                  : Oracle.random(random, 1 + random.nextInt(64))));
      source.append(
          declare(
              layouts.get(i),
              strategy,
              ") interface F" + i + (i % 2 == 0 ? " extends Crc {}" : " {}")));
    }
    Build build = Build.of(source.toString()).succeeds();
    for (int i = 0; i < layouts.size(); i++) {
      FrameOracle frames = layouts.get(i);
      Crc crc = build.crc("F" + i);
      assertEquals(frames.layout(), ((FramedCrc) crc).frameLayout());
      frames.checkLengths(crc, random);
      IntStream.of(0, 1, 5, 40, 3000).forEach(words -> frames.check(crc, random, words));
      byte[] data = Oracle.bytes(random, 33);
      assertEquals(frames.oracle().crc(data).longValue(), crc.compute(data));
    }
  }

  /** The methods of {@code Crc} that a default method reaches must follow the layout too. */
  @Test
  void inheritedMethodsGiveTheSameFrames() {
    Random random = new Random(7);
    List<FrameOracle> layouts =
        Stream.generate(
                () -> FrameOracle.random(random, Oracle.random(random, 1 + random.nextInt(64))))
            .limit(20)
            .toList();
    String members =
        """
        extends Crc {
          default void seal(byte[] f, int offset, int length) { Crc.super.seal(f, offset, length); }
          default void seal(ByteBuffer frame) { Crc.super.seal(frame); }
          default byte[] append(byte[] message) { return Crc.super.append(message); }
        }
        """;
    Build build =
        Build.of(
                IntStream.range(0, layouts.size())
                    .mapToObj(
                        i ->
                            declare(
                                layouts.get(i),
                                Strategy.NIBBLE_TABLE,
                                ") interface F" + i + " " + members))
                    .collect(Collectors.joining()))
            .succeeds();
    for (int i = 0; i < layouts.size(); i++) {
      layouts.get(i).check(build.crc("F" + i), random, 9);
      layouts.get(i).checkLengths(build.crc("F" + i), random);
    }
  }

  @Test
  @Tag("slow")
  void standaloneAndWideClassesSealAndVerify() {
    Random random = new Random(9);
    List<FrameOracle> layouts = new ArrayList<>();
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < 30; i++) {
      layouts.add(FrameOracle.random(random, Oracle.random(random, 1 + random.nextInt(128))));
      source.append(
          declare(
              layouts.get(i),
              Strategy.values()[i % 4],
              ") interface F"
                  + i
                  + " { void sign(byte[] d); void signBuffer(ByteBuffer d); boolean ok(ByteBuffer"
                  + " d); }"));
    }
    Build build = Build.of(source.toString(), "--release", "8").succeeds();
    for (int i = 0; i < layouts.size(); i++) {
      FrameOracle frames = layouts.get(i);
      String name = "p.F" + i + "Impl";
      byte[] message = frames.message(random, 7);
      byte[] frame = frames.frame(message, -1);
      byte[] sealed = frames.blank(frame);
      ByteBuffer direct = ByteBuffer.allocateDirect(frame.length).put(0, sealed);
      assertEquals(Arrays.equals(sealed, frame), build.call(name, "ok", direct));
      build.call(name, "sign", sealed);
      assertArrayEquals(frame, sealed, frames.toString());
      build.call(name, "signBuffer", direct.clear());
      assertEquals(ByteBuffer.wrap(frame), direct.flip());
      assertEquals(true, build.call(name, "ok", direct));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          header = 4, at = 2, | zeroed = true | remove zeroed
          blockBytes = 4, | at = 0          | remove at or blockBytes
          trailer = 1,    | header = -1     | from 0 to
          hex = true,     | shift = 1       | remove shift or hex
          header = 1,     | shift = 2       | leaves 1 in its bytes
          header = 1,     | prefix = "*/ x" | two hex digits
          header = 1,     | wordBytes = 0   | from 1 to 8
          wordBytes = 4,  | blockBytes = 6  | not whole words
          wordBytes = 4,  | zeroed = true   | not whole words
          """)
  void blamesTheAttributeAtFault(String sound, String faulty, String text) {
    List<String> errors =
        Build.of(
                "@CrcSpec(model = \"CRC-7\") @CrcFrame("
                    + sound
                    + "\n"
                    + faulty
                    + ")\ninterface A {}")
            .errors();
    assertTrue(
        errors.size() == 1
            && errors.getFirst().startsWith("2: ")
            && errors.getFirst().contains(text),
        errors.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "MODBUS,BIG_ENDIAN,8",
    "XMODEM,LITTLE_ENDIAN,12",
    "CRC-12/UMTS,AUTO,8",
    "CRC-32,BIG_ENDIAN,30",
    "XMODEM,AUTO,16",
    "width=8 poly=0x2c,AUTO,6"
  })
  void acceptsExactlyTheBurstsThatAreCaught(String model, String order, int holds) {
    String spec =
        "@CrcSpec(model = \""
            + model
            + "\", byteOrder = Endianness."
            + order
            + ") @Detects(burstBits = %d) interface A {}";
    Build build = Build.of(spec.formatted(holds)).succeeds();
    assertTrue(build.generated("p.AImpl").contains("every burst of up to " + holds + " bits"));
    String error = Build.of(spec.formatted(holds + 1)).errors().getFirst();
    Matcher witness =
        Pattern.compile("bits \\[(.*)] of a (\\d+)-byte frame.*burstBits = " + holds)
            .matcher(error);
    assertTrue(witness.find(), error);
    Crc crc = build.crc("A");
    byte[] frame = new byte[Integer.parseInt(witness.group(2))];
    crc.seal(frame, 0, frame.length);
    List<Integer> flips =
        Arrays.stream(witness.group(1).split(", ")).map(Integer::valueOf).toList();
    assertTrue(crc.verify(Oracle.flip(frame, flips, crc.model().refIn())), error);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @CrcFrame(hex = true) @Detects(bitErrors = 1) interface A {} | hex digits
          @CrcFrame(at = 0) @Detects(burstBits = 4) interface A {} | fixed offset
          @CrcFrame(suffix = "00") @Detects(bitErrors = 3, messageBits = 32744) interface A {} | 4095-byte frame
          @CrcFrame(wordBytes = 4) @Detects(burstBits = 16) interface A {} | up to burstBits =
          @Detects(burstBits = 16) interface A extends Crc { default java.nio.ByteOrder byteOrder() { return null; } } | both orders
          @CrcFrame interface A extends Crc { default java.nio.ByteOrder byteOrder() { return null; } } | cannot be overridden
          interface A {} @CrcFrame interface B {} | @CrcFrame is about the @CrcSpec
          interface A extends FramedCrc { default FrameLayout frameLayout() { return null; } } | give its attributes in @CrcFrame
          """)
  void refusesWhatItCannotProve(String declaration, String text) {
    List<String> errors = Build.of("@CrcSpec(model = \"MODBUS\") " + declaration).errors();
    assertTrue(errors.size() == 1 && errors.getFirst().contains(text), errors.toString());
  }
}
