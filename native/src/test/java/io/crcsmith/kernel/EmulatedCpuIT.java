package io.crcsmith.kernel;

import static io.crcsmith.kernel.Jvms.HOST;
import static io.crcsmith.kernel.Jvms.assertGuarded;
import static io.crcsmith.kernel.Jvms.contract;
import static io.crcsmith.kernel.Jvms.run;
import static io.crcsmith.kernel.Jvms.start;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The kernel on other processors, under qemu. */
class EmulatedCpuIT {
  /** The root of an arm64 JRE, which {@code .ci/run} unpacks after it has installed qemu. */
  private static final String ARM64 = System.getProperty("arm64");

  @BeforeAll
  static void needsQemu() {
    assumeTrue(ARM64 != null, "no arm64 JRE was given");
  }

  @Test
  void arm64KeepsTheContract() throws Exception {
    assertGuarded(List.of("qemu-aarch64"), "aarch64");
    String output =
        contract(
            List.of(
                "qemu-aarch64",
                "-L",
                ARM64,
                ARM64 + "/usr/lib/jvm/java-17-openjdk-arm64/bin/java",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC"),
            24);
    assertTrue(output.contains("native: pmull by JNI"), output);
  }

  @Test
  void anOlderProcessorGetsWhatItCanRun() throws Exception {
    assumeTrue(HOST.equals("x86_64"), "needs an x86-64 build");
    assertEquals(
        2, start(List.of("qemu-x86_64", "-cpu", "Nehalem", "target/guard-x86_64")).status());
    assertEquals(
        0, start(List.of("qemu-x86_64", "-cpu", "Westmere", "target/guard-x86_64")).status());
  }

  @Test
  void aCompilersNewerDefaultStaysOutOfTheProbe(@TempDir Path folder) throws Exception {
    assumeTrue(HOST.equals("x86_64"), "needs an x86-64 build");
    Path cc =
        Files.writeString(folder.resolve("cc"), "#!/bin/sh\nexec cc -march=x86-64-v3 \"$@\"\n");
    assertTrue(cc.toFile().setExecutable(true));
    run(List.of("env", "CC=" + cc, "/bin/sh", "build.sh", folder.toString()));
    assertEquals(
        0, start(List.of("qemu-x86_64", "-cpu", "Westmere", folder + "/guard-x86_64")).status());
  }
}
