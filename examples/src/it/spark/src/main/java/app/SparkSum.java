package app;

import io.crcsmith.Crc;
import io.crcsmith.CrcChecksum;
import io.crcsmith.CrcPart;
import io.crcsmith.CrcSpec;
import java.io.IOException;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;

/** Sums a large file by splits, on any file system that Hadoop reads. */
public final class SparkSum {
  @CrcSpec(model = "CRC-64/NVME")
  interface Nvme extends Crc {}

  private static final long SPLIT_BYTES = 128 << 20;

  private SparkSum() {}

  /** Takes the file's URI. */
  public static void main(String[] args) throws IOException {
    try (JavaSparkContext spark = new JavaSparkContext(new SparkConf().setAppName("crcsmith"))) {
      System.out.printf(
          "%016x  %s%n", sum(spark, SparkSum_NvmeImpl.INSTANCE, args[0], SPLIT_BYTES), args[0]);
    }
  }

  static long sum(JavaSparkContext spark, Crc crc, String file, long splitBytes)
      throws IOException {
    Path path = new Path(file);
    long size = path.getFileSystem(spark.hadoopConfiguration()).getFileStatus(path).getLen();
    SerializableConfiguration hadoop = new SerializableConfiguration(spark.hadoopConfiguration());
    List<Long> starts =
        LongStream.iterate(0, start -> start == 0 || start < size, start -> start + splitBytes)
            .boxed()
            .toList();
    return spark
        .parallelize(starts, starts.size())
        .map(start -> part(crc, file, hadoop.value(), start, Math.min(splitBytes, size - start)))
        .reduce(CrcPart::merge)
        .crc(size);
  }

  private static CrcPart part(Crc crc, String file, Configuration hadoop, long start, long length)
      throws IOException {
    Path path = new Path(file);
    CrcChecksum checksum = crc.newChecksum();
    byte[] buffer = new byte[1 << 20];
    try (FSDataInputStream in = path.getFileSystem(hadoop).open(path)) {
      for (long done = 0; done < length; done += buffer.length) {
        int count = (int) Math.min(buffer.length, length - done);
        in.readFully(start + done, buffer, 0, count);
        checksum.update(buffer, 0, count);
      }
    }
    return CrcPart.of(crc, start, length, checksum.getValue());
  }
}
