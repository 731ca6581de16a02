package io.crcsmith.examples.quickstart;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuickStartTest {
  @Test
  void showsTheCheckValues(@TempDir Path folder) throws IOException {
    String report = QuickStart.report(Files.writeString(folder.resolve("digits"), "123456789"));
    assertTrue(
        report.matches(
            "(?s).*9 bytes.*XmodemImpl.* 31c3 .*ZipImpl.* cbf43926 .*CRC32.* cbf43926 .*GB/s.*"),
        report);
  }
}
