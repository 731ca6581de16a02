package io.crcsmith.processor;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.google.testing.compile.JavaFileObjects;
import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.testing.CrcContract;
import io.crcsmith.testing.FrameOracle;
import io.crcsmith.testing.Oracle;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Source that a release generated must keep working on this runtime. Never regenerate it. */
class ReleasedClassesTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");

  private static Build compile(String release) throws IOException {
    List<JavaFileObject> sources = new ArrayList<>();
    try (var files = Files.newDirectoryStream(RELEASED.resolve(release), "*.txt")) {
      for (Path file : files) {
        sources.add(
            JavaFileObjects.forSourceString(
                "p." + file.getFileName().toString().replace(".txt", ""), Files.readString(file)));
      }
    }
    return new Build(List.of("-proc:none"), List.of(), sources.toArray(JavaFileObject[]::new))
        .isClean();
  }

  @Test
  void aStoredInstanceOpensWithItsOwnClassAndWithANewOne() throws Exception {
    Build again =
        new Build(
            List.of(),
            List.of(),
            JavaFileObjects.forSourceString(
                "p.Old", Files.readString(RELEASED.resolve("1.1.0/Old.txt"))));
    for (Build build :
        List.of(compile("1.1.0"), compile("1.2.0"), compile("1.3.0"), compile("1.4.0"), again)) {
      Crc framed = build.crc("Old_Framed");
      try (ObjectInputStream in =
          new ObjectInputStream(Files.newInputStream(RELEASED.resolve("1.1.0/Framed.bin"))) {
            @Override
            protected Class<?> resolveClass(ObjectStreamClass stored)
                throws ClassNotFoundException {
              return framed.getClass().getClassLoader().loadClass(stored.getName());
            }
          }) {
        assertSame(framed, in.readObject());
      }
      new FrameOracle(
              Oracle.of(CrcModel.parse("XMODEM")),
              2,
              2,
              -1,
              false,
              "",
              "",
              false,
              0,
              1,
              0,
              0,
              "AUTO")
          .check(framed, new Random(1), 9);
    }
  }

  @Test
  void declaredMethodsKeepTheirMeaningWhenCompiledAgain() throws IOException {
    JavaFileObject declarations =
        JavaFileObjects.forSourceString(
            "p.Old", Files.readString(RELEASED.resolve("1.3.0/Old.txt")));
    for (Build build :
        List.of(compile("1.3.0"), new Build(List.of(), List.of(), declarations).succeeds())) {
      byte[] frame = HexFormat.of().parseHex("01030000000a0000");
      build.call("p.Old_DeclaredImpl", "updateCrc", frame);
      assertEquals("01030000000ac5cd", HexFormat.of().formatHex(frame));
      assertEquals(
          Oracle.of(CrcModel.parse("MODBUS")).crc(new byte[] {7}).intValue(),
          build.call("p.Old_DeclaredImpl", "update", 0xffff, (byte) 7));
      Object running = build.create("p.Old_RunningImpl");
      Build.invoke(running, "update", "123456789".getBytes(US_ASCII));
      assertEquals(0x6f91, Build.invoke(running, "getValue"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0.0", "1.1.0", "1.2.0", "1.3.0", "1.4.0"})
  void stillEqualTheOracle(String release) throws IOException {
    Build build = compile(release);
    Map<String, String> models =
        Map.of(
            "Old_Folded",
            "CRC-8/AUTOSAR",
            "Old_Intrinsic",
            "width=32 poly=0x1edc6f41 init=0x1234 refin=true refout=true");
    for (Map.Entry<String, String> model : models.entrySet()) {
      CrcContract contract =
          new CrcContract(
              build.crc(model.getKey()), Oracle.of(CrcModel.parse(model.getValue())), 70_001);
      contract.checkBitsAndArguments();
      for (int length : new int[] {70_001, 1501, 31, 0}) {
        contract.check(length);
      }
    }
    byte[] data = Oracle.bytes(new Random(1), 50);
    assertEquals(
        Oracle.of(CrcModel.parse("CRC-82/DARC")).crc(data),
        build.call("p.Old_WideImpl", "of", data));
  }

  @Test
  void rolesAndALayoutKeepTheirMeaning() throws IOException {
    JavaFileObject declarations =
        JavaFileObjects.forSourceString(
            "p.Old", Files.readString(RELEASED.resolve("1.4.0/Old.txt")));
    Oracle seeded =
        Oracle.of(
            CrcModel.parse(
                "width=16 poly=0x3d65 init=0x1234 refin=true refout=true xorout=0xffff"));
    FrameOracle layout =
        new FrameOracle(seeded, 1, 0, -1, false, "", "5a", false, 0, 1, 16, 8, "AUTO");
    byte[] message = Oracle.bytes(new Random(1), 30);
    byte[] frame = layout.frame(message, 0);
    for (Build build :
        List.of(compile("1.4.0"), new Build(List.of(), List.of(), declarations).succeeds())) {
      assertArrayEquals(
          frame, (byte[]) build.call("p.Old_RolesImpl", "append", message, 0x1234, (byte) 0x5a));
      assertEquals(true, build.call("p.Old_RolesImpl", "verify", frame, 0x1234, (byte) 0x5a));
      assertEquals(false, build.call("p.Old_RolesImpl", "verify", frame, 0x1234, (byte) 0x5b));
    }
  }
}
