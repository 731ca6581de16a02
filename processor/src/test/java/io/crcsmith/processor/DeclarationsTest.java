package io.crcsmith.processor;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.crcsmith.Crc;
import io.crcsmith.CrcChecksum;
import io.crcsmith.CrcModel;
import io.crcsmith.testing.CrcContract;
import io.crcsmith.testing.Oracle;
import io.crcsmith.testing.Serial;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shapes of interface that users write. */
class DeclarationsTest {
  private static final byte[] DIGITS = "123456789".getBytes(US_ASCII);
  private static final String XMODEM = "@CrcSpec(model = \"XMODEM\") ";

  @Test
  void implementsMethodsByShape() {
    Build build =
        Build.of(
                """
                interface Base<T> { T inherited(byte[] data); int replaced(byte[] data); }
                @CrcSpec(model = "CRC-16/IBM-SDLC") interface A extends Base<Integer> {
                  short narrow(byte... data);
                  char letter(byte[] data) throws java.io.IOException;
                  int compute(byte[] data, int offset, int length);
                  long buffer(ByteBuffer data);
                  BigInteger big(byte[] data);
                  boolean ok(byte[] frame);
                  @Override default int replaced(byte[] data) { return 42; }
                  @Override String toString();
                  static int helper() { return 1; }
                }
                """)
            .isClean();
    assertEquals((short) 0x906e, build.call("p.AImpl", "narrow", DIGITS));
    assertEquals((char) 0x906e, build.call("p.AImpl", "letter", DIGITS));
    assertEquals(0x906e, build.call("p.AImpl", "compute", DIGITS, 0, 9));
    assertEquals(0x906e, build.call("p.AImpl", "inherited", DIGITS));
    assertEquals(0x906eL, build.call("p.AImpl", "buffer", ByteBuffer.wrap(DIGITS)));
    assertEquals(BigInteger.valueOf(0x906e), build.call("p.AImpl", "big", DIGITS));
    assertEquals(
        true, build.call("p.AImpl", "ok", HexFormat.of().parseHex("3132333435363738396e90")));
    assertEquals(false, build.call("p.AImpl", "ok", DIGITS));
    assertEquals(42, build.call("p.AImpl", "replaced", DIGITS));
    assertFalse(build.instance("p.AImpl") instanceof Crc);
  }

  @Test
  void leavesAnOverriddenMethodOfCrcToTheUser() {
    Crc crc =
        Build.of(
                XMODEM
                    + "interface A extends Crc { @Override default boolean verify(byte[] f) {"
                    + " return f.length == 1; } }")
            .isClean()
            .crc("A");
    assertTrue(crc.verify(new byte[1]));
    assertFalse(crc.verify(new byte[1], 0, 1));
  }

  @Test
  void copiesTheVisibility() {
    Build build =
        Build.of(
                "public class Subject { "
                    + XMODEM
                    + "public interface Open {} "
                    + XMODEM
                    + "interface Shut {} }")
            .isClean();
    assertTrue(
        java.lang.reflect.Modifier.isPublic(build.crc("Subject_Open").getClass().getModifiers()));
    assertFalse(
        java.lang.reflect.Modifier.isPublic(build.crc("Subject_Shut").getClass().getModifiers()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p.AImpl | @Spec sealed interface A extends Crc permits AImpl {}
          p.AImpl | @Spec @Deprecated(forRemoval = true) interface A extends java.io.Serializable {}
          p.AImpl | @Spec interface A extends Crc { static long use() { return AImpl.INSTANCE.compute(new byte[1]); } default AImpl self() { return AImpl.INSTANCE; } }
          p.CrcImpl | @Spec interface Crc {} class String {} class Override {} class Integer {} class SuppressWarnings {} class Support {} class Object {}
          p.AImpl | @Spec interface A extends Crc { class Override {} class Integer {} class Support {} class VarHandle {} class Fold {} enum CrcModel {} }
          p.AImpl | @Spec interface A extends Crc { int INIT = 1, TABLE = 2, Slices = 3, INSTANCE = 4, crc = 5; default int step(int a, int b) { return 0; } default long finish(int c) { return 0; } }
          p.AImpl | @Spec interface A extends Crc { int io = 1, java = 2, Support = 3, Math = 4, Integer = 5, ByteOrder = 6, CrcModel = 7, MethodHandles = 8, p = 9; }
          p.AImpl | @Spec interface A extends Crc { int io = 1, java = 2; class Support {} class Integer {} }
          p.FoldImpl | @Spec interface Fold extends Crc {}
          p.Slices | @CrcSpec(model = "XMODEM", className = "Slices") interface A extends Crc {}
          p.Crc | @CrcSpec(model = "XMODEM", className = "Crc") interface A {}
          p.$L$Impl | @Spec interface $L$ extends Crc { int $T(byte[] d); }
          p.Pr\u00fcf\u8a08Impl | @Spec interface Pr\u00fcf\u8a08 extends Crc { int gr\u00f6\u00dfe(byte[] d); }
          AImpl | @Spec interface A extends Crc {}
          CrcImpl | @Spec interface Crc {} class String {} class Override {}
          """)
  void worksWithAwkwardNames(String className, String declarations) {
    String file = className.startsWith("p.") ? "p.Subject" : "Subject";
    Build build =
        new Build(List.of(), List.of(), Build.source(file, declarations.replace("@Spec", XMODEM)))
            .isClean();
    CrcChecksum checksum = ((Crc) build.instance(className)).newChecksum();
    checksum.update(DIGITS);
    assertEquals(0x31c3, checksum.getValue());
    assertTrue(US_ASCII.newEncoder().canEncode(build.generated(className)));
  }

  @Test
  void waitsForWhatAnotherProcessorGenerates() {
    Processor late =
        new AbstractProcessor() {
          private int round;

          @Override
          public Set<String> getSupportedAnnotationTypes() {
            return Set.of("*");
          }

          @Override
          public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
          }

          @Override
          public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment unused) {
            List<String> types =
                List.of(
                    "Late { int POLY = 0x1021; int BITS = 3; }", "Later { int sum(byte[] data); }");
            if (round < types.size()) {
              String type = types.get(round++);
              try (Writer out =
                  processingEnv
                      .getFiler()
                      .createSourceFile("p." + type.split(" ")[0])
                      .openWriter()) {
                out.write("package p; interface " + type);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            }
            return false;
          }
        };
    Build build =
        new Build(
                List.of(),
                List.of(late),
                Build.source(
                    "p.A",
                    """
                    @CrcSpec(width = 16, poly = Late.POLY) @Detects(bitErrors = Late.BITS, messageBits = 64)
                    interface A extends Later {}
                    """))
            .isClean();
    assertEquals(0x31c3, build.call("p.AImpl", "sum", DIGITS));
  }

  @ParameterizedTest
  @CsvSource({
    "MODBUS,BIG_ENDIAN",
    "MODBUS,LITTLE_ENDIAN",
    "CRC-12/DECT,LITTLE_ENDIAN",
    "CRC-64/XZ,BIG_ENDIAN"
  })
  void everyMethodFollowsAnOverriddenByteOrder(String model, String order) throws IOException {
    Crc crc =
        Build.of(
                "interface Base extends Crc { default java.nio.ByteOrder byteOrder() { return java.nio.ByteOrder.%s; } } @CrcSpec(model = \"%s\") interface A extends Base {}"
                    .formatted(order, model))
            .isClean()
            .crc("A");
    assertEquals(order, crc.byteOrder().toString());
    new CrcContract(crc, Oracle.of(CrcModel.parse(model)), 100).check(33);
  }

  @Test
  void saysThatACompactSourceFileWillNotDo() {
    assumeTrue(Runtime.version().feature() >= 25);
    List<String> errors =
        new Build(
                List.of("--release", "25"),
                List.of(),
                Build.source("Main", XMODEM + "interface A extends Crc {} void main() {}"))
            .errors();
    assertTrue(
        errors.size() == 1 && errors.getFirst().contains("move A to a file of its own"),
        errors.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "width = 64, poly = 0x8000001B | 0x8000001bL",
        "width = 63, poly = 0x8000001B | 0x8000001bL",
        "width = 64, poly = 0x1B, init = 0xDEADBEEF | 0xdeadbeefL",
        "model = \"CRC-82/DARC\", xorOut = 0x80000000 | 0x80000000L"
      })
  void warnsOfASignExtendedLiteral(String attributes, String meant) {
    List<String> warnings =
        Build.of(
                "@CrcSpec(strategy = Strategy.NIBBLE_TABLE, "
                    + attributes
                    + ") interface A { BigInteger of(byte[] d); }")
            .succeeds()
            .warnings();
    assertTrue(
        warnings.size() == 1 && warnings.getFirst().contains("you probably mean " + meant),
        warnings.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "extends Crc"})
  void keepsAnExtendOfItsOwnFromBeforeCrcHadOne(String supertype) {
    Crc crc =
        Build.of(
                XMODEM
                    + "interface A "
                    + supertype
                    + " { default long extend(long crc, ByteBuffer data) { return 42; } }")
            .isClean()
            .crc("A");
    assertEquals(42, crc.extend(0, ByteBuffer.allocate(1)));
  }

  @Test
  void isSerialisedByName() throws Exception {
    Object instance = Build.of(XMODEM + "interface A {}").isClean().instance("p.AImpl");
    byte[] stream = Serial.write(instance);
    assertTrue(stream.length < 50);
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(stream)) {
          @Override
          protected Class<?> resolveClass(java.io.ObjectStreamClass type) {
            return instance.getClass();
          }
        }) {
      assertSame(instance, in.readObject());
    }
  }

  @Test
  void aDeprecationReachesTheCallersOfTheClass() {
    String declarations =
        """
        @CrcSpec(model = "MODBUS") interface A { @Deprecated int old(byte[] data); int of(byte[] data); }
        @CrcSpec(model = "MODBUS") interface B { @Deprecated(forRemoval = true) CrcChecksum start(); }
        @CrcSpec(model = "MODBUS") @Deprecated interface C { int of(byte[] data); }
        """;
    Build.of(declarations).isClean();
    List<String> warnings =
        Build.of(
                declarations
                    + """
                    class User { int a = AImpl.INSTANCE.of(null) + AImpl.INSTANCE.old(null);
                      Object b = BImpl.INSTANCE.start();
                      Object c = CImpl.INSTANCE; }
                    """)
            .succeeds()
            .warnings();
    assertEquals(
        List.of(
            "4: old(byte[]) in p.AImpl has been deprecated",
            "5: start() in p.BImpl has been deprecated and marked for removal",
            "6: p.CImpl in p has been deprecated"),
        warnings.stream().map(text -> text.replaceFirst("\\[\\w+] ", "")).sorted().toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"io", "java", "javax", "p", "Generated"})
  void aNestedTypeMayHaveTheNameOfAPackage(String name) {
    Crc crc =
        Build.of("@CrcSpec(model = \"MODBUS\") interface A extends Crc { class " + name + " {} }")
            .isClean()
            .crc("A");
    assertEquals(0x4b37, crc.compute("123456789".getBytes(US_ASCII)));
  }
}
