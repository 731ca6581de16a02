package io.crcsmith.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.testing.compile.JavaFileObjects;
import io.crcsmith.CrcModel;
import io.crcsmith.testing.CrcContract;
import io.crcsmith.testing.Oracle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.tools.JavaFileObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Source that a release generated must keep working on this runtime. Never regenerate it. */
class ReleasedClassesTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");

  @ParameterizedTest
  @ValueSource(strings = "1.0.0")
  void stillEqualTheOracle(String release) throws IOException {
    List<JavaFileObject> sources = new ArrayList<>();
    for (String name : List.of("Old", "Old_FoldedImpl", "Old_IntrinsicImpl", "Old_WideImpl")) {
      sources.add(
          JavaFileObjects.forSourceString(
              "p." + name, Files.readString(RELEASED.resolve(release).resolve(name + ".txt"))));
    }
    Build build =
        new Build(List.of("-proc:none"), List.of(), sources.toArray(JavaFileObject[]::new))
            .isClean();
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
}
