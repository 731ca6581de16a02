package app;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Runs {@link SparkSum} in local mode, and compares it with one pass over the file. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    byte[] data = new byte[(200 << 20) + 77];
    new Random(1).nextBytes(data);
    Path file = Files.write(Path.of("target", "large.bin").toAbsolutePath(), data);
    SparkConf local =
        new SparkConf()
            .setAppName("crcsmith")
            .setMaster("local[2]")
            .set("spark.ui.enabled", "false")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.driver.bindAddress", "127.0.0.1");
    try (JavaSparkContext spark = new JavaSparkContext(local)) {
      for (Crc crc : List.of(SparkSum_NvmeImpl.INSTANCE, Crc.of(CrcModel.parse("CRC-32C")))) {
        if (SparkSum.sum(spark, crc, file.toUri().toString(), 7_000_001) != crc.compute(file)) {
          throw new AssertionError(crc.model());
        }
      }
    } finally {
      Files.delete(file);
    }
  }
}
