package io.crcsmith.kernel;

import static io.crcsmith.kernel.Jvms.HOST;
import static io.crcsmith.kernel.Jvms.JAVA;
import static io.crcsmith.kernel.Jvms.PATH;
import static io.crcsmith.kernel.Jvms.assertGuarded;
import static io.crcsmith.kernel.Jvms.contract;
import static io.crcsmith.kernel.Jvms.run;
import static io.crcsmith.kernel.Jvms.with;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.crcsmith.Crc;
import io.crcsmith.clmul.ClmulKernel;
import io.crcsmith.testing.Samples;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The packaged jar, in JVMs of their own, since each chooses its kernel once. */
class KernelIT {
  @TempDir Path folder;

  @BeforeAll
  static void needsTheLibrary() {
    assumeTrue(
        NativeKernel.class.getResource("linux-" + HOST + ".so") != null,
        "the native kernel was left out");
  }

  @ParameterizedTest
  @MethodSource("io.crcsmith.kernel.Jvms#javas")
  void everyInstructionSetKeepsTheContract(String java) throws Exception {
    String flags = Files.readString(Path.of("/proc/cpuinfo"));
    Map<String, String> needs =
        Map.of(
            "pclmul",
            " pclmulqdq",
            "avx2",
            " vpclmulqdq",
            "avx512",
            " vpclmulqdq avx512bw avx512_vbmi2",
            "crc32",
            " vpclmulqdq",
            "gfni",
            " vpclmulqdq avx512bw avx512_vbmi2 gfni",
            "pmull",
            " pmull");
    for (String set : Platform.detect().kernels()) {
      String output = contract(List.of(java, "-Dcrcsmith.native=" + set), Samples.size(75));
      boolean present =
          Arrays.stream(needs.get(set).strip().split(" "))
              .allMatch(flag -> flags.contains(" " + flag));
      assertTrue(
          output.contains(
              present
                  ? "native: "
                      + set
                      + " by "
                      + (java.equals(JAVA) && Runtime.version().feature() >= 22 ? "FFM" : "JNI")
                  : "lacks"),
          output);
    }
  }

  /** The fold has forms of its own for older JDKs, which only those JDKs run. */
  @ParameterizedTest
  @MethodSource("io.crcsmith.kernel.Jvms#javas")
  void pureJavaKeepsTheContract(String java) throws Exception {
    assertTrue(contract(List.of(java, "-Dcrcsmith.native=off"), 1).contains("java: turned off"));
  }

  @ParameterizedTest
  @MethodSource("io.crcsmith.kernel.Jvms#javas")
  void survivesFreedMemoryAndASecondLoader(String java) throws Exception {
    String output = run(List.of(java, "-Xcheck:jni", "-cp", PATH, Hazards.class.getName()));
    assertTrue(output.contains("second loader: native"), output);
  }

  @ParameterizedTest
  @MethodSource("io.crcsmith.kernel.Jvms#javas")
  void aMappedFileThatIsCutShortFailsTheCallItself(String java) throws Exception {
    for (String setting : List.of("on", "off")) {
      assertTrue(
          run(List.of(
                  java,
                  "-Dcrcsmith.native=" + setting,
                  "-cp",
                  PATH,
                  Truncation.class.getName(),
                  folder.resolve("mapped").toString()))
              .contains("each call threw"));
    }
  }

  @ParameterizedTest
  @MethodSource("io.crcsmith.kernel.Jvms#javas")
  void followsABufferThatIsPointedAtOtherMemory(String java) throws Exception {
    for (String setting : List.of("on", "jni")) {
      String output = run(with(openingNio(java, setting), MovedBuffer.class.getName()));
      assertTrue(output.contains("followed the buffer: native"), output);
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("io.crcsmith.kernel.Jvms#javas")
  void givesTheCrcOfEachValueOfAnLmdbCursor(String java) throws Exception {
    String output =
        run(with(openingNio(java, "on"), LmdbCursor.class.getName(), folder.toString()));
    assertTrue(output.contains("every value was right: native"), output);
  }

  private static List<String> openingNio(String java, String setting) {
    return List.of(
        java,
        "--add-opens=java.base/java.nio=ALL-UNNAMED",
        "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
        "-Dcrcsmith.native=" + setting,
        "-cp",
        PATH);
  }

  @ParameterizedTest
  @CsvSource({
    "-Dcrcsmith.native=off,java: turned off",
    "-Dcrcsmith.native=jni,by JNI",
    "-Dcrcsmith.native=fast,java: -Dcrcsmith.native has fast",
    "-Dos.arch=sparc,java: there is no library for Linux sparc",
    "-Djava.io.tmpdir=/proc,java: cannot load the library"
  })
  void saysWhichKernelAndWhy(String flag, String status) throws Exception {
    String output = contract(List.of(JAVA, flag), 0);
    assertTrue(output.contains(status), output);
  }

  @Test
  void fallsBackWhenNativeAccessIsDenied() throws Exception {
    assumeTrue(Runtime.version().feature() >= 24);
    assertTrue(
        contract(List.of(JAVA, "--illegal-native-access=deny"), 0)
            .contains("java: native access is denied"));
  }

  @Test
  void unpacksOnlyWhereNoOtherUserCanSwapItAndLeavesNothing() throws Exception {
    List<String> java = List.of(JAVA, "-Djava.io.tmpdir=" + folder);
    assertTrue(contract(java, 0).contains("native: "));
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
    assertTrue(
        contract(java, 0).matches("(?s).*java: other users can change.*-Dcrcsmith.native.dir.*"));
    assertTrue(contract(with(java, "-Dcrcsmith.native.dir=" + folder), 0).contains("native: "));
    assertArrayEquals(new String[0], folder.toFile().list());
  }

  /** A folder mounted noexec fails in the same call. */
  @Test
  void fallsBackWhenTheLibraryDoesNotLoad() throws Exception {
    Files.write(
        Files.createDirectories(folder.resolve("io/crcsmith/kernel"))
            .resolve("linux-" + HOST + ".so"),
        new byte[100]);
    String output =
        run(
            List.of(
                JAVA, "-cp", folder + File.pathSeparator + PATH, Contract.class.getName(), "0"));
    assertTrue(output.contains("java: cannot load the library"), output);
  }

  @Test
  void aWrongKernelFailsTheSelfTest() {
    ClmulKernel idle =
        (ClmulKernel)
            java.lang.reflect.Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ClmulKernel.class},
                (proxy, method, arguments) -> arguments[1]);
    assertThrows(UnsupportedOperationException.class, () -> SelfTest.run(idle, false));
  }

  @Test
  void isFoundOnTheModulePath() throws Exception {
    Path program =
        Files.writeString(
            folder.resolve("Which.java"),
            "class Which { public static void main(String[] a) {"
                + " System.out.print(io.crcsmith.Crc.kernel()); } }");
    String modules =
        Stream.of(Crc.class, NativeKernel.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation().getPath())
            .collect(Collectors.joining(File.pathSeparator));
    assertTrue(
        run(List.of(
                JAVA,
                "-p",
                modules,
                "--add-modules",
                "io.crcsmith",
                "--enable-native-access=io.crcsmith.kernel",
                program.toString()))
            .startsWith("native: "));
  }

  @Test
  void neverReadsOutsideTheRange() throws Exception {
    assertGuarded(List.of(), HOST);
  }
}
