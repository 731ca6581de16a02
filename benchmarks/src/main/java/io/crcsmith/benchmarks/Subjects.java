package io.crcsmith.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.snksoft.crc.CRC;
import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.apache.commons.codec.digest.Crc16;
import org.apache.commons.codec.digest.PureJavaCrc32;
import org.tukaani.xz.check.CRC64;
import software.amazon.awssdk.crt.checksums.CRC64NVME;

/**
 * What can be timed. A subject is a spec's name and a way to compute it, such as {@code
 * Modbus:array} or {@code Modbus:commons-codec}; or one of {@link Replacements}, with a model's
 * name before a slash.
 */
final class Subjects {

  private Subjects() {}

  static Crc spec(String subject) {
    return Specs.get(subject.substring(0, subject.indexOf(':')));
  }

  /** Returns what a subject must give, by the bit loop. One that verifies or seals gives 1. */
  static long expected(String subject, byte[] data) {
    if (subject.contains("/")) {
      byte[] summed = subject.contains("/key") ? Replacements.key(data).getBytes(UTF_8) : data;
      return bitLoop(CrcModel.parse(subject.substring(0, subject.indexOf('/'))), summed)
          .getAsLong();
    }
    if (StreamSubjects.isStream(subject)) {
      return bitLoop(spec(subject).model(), StreamSubjects.summed(subject, data)).getAsLong();
    }
    if (subject.endsWith(":with-suffix")) {
      return bitLoop(
              spec(subject).model(),
              ByteBuffer.allocate(data.length + 1).put(data).put(data[0]).array())
          .getAsLong();
    }
    if (subject.contains(":mixed")) {
      int[] cuts = MixedLengths.cuts(data.length);
      return IntStream.range(1, cuts.length)
          .mapToLong(
              i ->
                  bitLoop(spec(subject).model(), Arrays.copyOfRange(data, cuts[i - 1], cuts[i]))
                      .getAsLong())
          .reduce(0, (a, b) -> a ^ b);
    }
    return subject.matches(".*:(of-)?(verify|seal).*")
        ? 1
        : bitLoop(spec(subject).model(), data).getAsLong();
  }

  /** Returns a call that gives the CRC of the data. */
  static LongSupplier create(String subject, byte[] data) throws IOException {
    if (StreamSubjects.isStream(subject)) {
      return StreamSubjects.create(subject, checksum(subject), data);
    }
    if (subject.contains("@")) {
      return OtherClassPath.create(subject, data);
    }
    if (subject.contains("/")) {
      return Replacements.create(subject, data);
    }
    Crc crc = spec(subject);
    return switch (subject.substring(subject.indexOf(':') + 1)) {
      case "array" -> array(crc, data);

      case "of" -> {
        Crc built = Crc.of(crc.model());
        yield () -> built.compute(data);
      }
      case "of-direct" ->
          buffer(Crc.of(crc.model()), ByteBuffer.allocateDirect(data.length).put(data));
      case "mixed" -> MixedLengths.of(crc, data);
      case "mixed-jdk" -> MixedLengths.of(jdk(crc.model()), data);
      case "mixed-aws-crt" -> MixedLengths.of(new CRC64NVME(), data);
      case "mixed-commons-codec" -> MixedLengths.of(Crc16.modbus(), data);
      case "with-init" -> () -> Specs_RolesImpl.INSTANCE.from(data, 0xffff);
      case "with-suffix" -> () -> Specs_RolesImpl.INSTANCE.before(data, data[0]);
      case "without-roles" -> () -> Specs_RolesImpl.INSTANCE.of(data);
      case "standalone-crc32c" -> () -> Specs_StandaloneCrc32cImpl.INSTANCE.compute(data);
      case "isa-l" -> IsaL.of(data, crc.model().width());
      case "standalone" -> () -> Specs_StandaloneImpl.INSTANCE.compute(data);
      case "combine" -> combining(crc, data);

      case "direct" -> buffer(crc, ByteBuffer.allocateDirect(data.length).put(data));
      case "mapped" -> {
        try (FileChannel channel = FileChannel.open(file(data))) {
          yield buffer(crc, channel.map(FileChannel.MapMode.READ_ONLY, 0, data.length));
        }
      }
      case "parallel" -> () -> crc.computeParallel(ByteBuffer.wrap(data));
      case "file" -> reading(crc, file(data), false);
      case "parallel-file" -> reading(crc, file(data), true);
      case "bit-loop" -> bitLoop(crc.model(), data);
      case "commons-codec" ->
          whole(crc.model().width() == 16 ? Crc16.modbus() : new PureJavaCrc32(), data);

      case "jdk" -> jdk(crc.model(), data);
      case "running" -> whole(crc.newChecksum(), data);
      case "jdk-running" -> whole(jdk(crc.model()), data);
      case "jdk-direct" -> jdkDirect(crc.model(), ByteBuffer.allocateDirect(data.length).put(data));
      case "aws-crt" -> whole(new CRC64NVME(), data);
      case "snksoft" -> snksoft(crc.model(), data);
      case "xz-java" -> xz(data);
      default -> onFrame(subject, subject.contains(":of-") ? Crc.of(crc.model()) : crc, data);
    };
  }

  private static Checksum checksum(String subject) throws IOException {
    if (subject.contains("@")) {
      return OtherClassPath.newChecksum(subject);
    }
    return subject.contains(":jdk-") ? jdk(spec(subject).model()) : spec(subject).newChecksum();
  }

  private static LongSupplier onFrame(String subject, Crc crc, byte[] data) {
    byte[] frame = sealed(crc, data);
    ByteBuffer direct = ByteBuffer.allocateDirect(frame.length).put(frame);
    return switch (subject.replaceFirst(".*:(of-)?", "")) {
      case "verify" -> () -> crc.verify(frame) ? 1 : 0;
      case "verify-direct" -> () -> crc.verify(direct.rewind()) ? 1 : 0;
      case "seal" ->
          () -> {
            crc.seal(frame, 0, frame.length);
            return 1;
          };
      case "seal-direct" ->
          () -> {
            crc.seal(direct.rewind());
            return 1;
          };
      default -> throw new IllegalArgumentException("no such subject: " + subject);
    };
  }

  /** Against the JDK's classes, which are called directly, ours are too. */
  private static LongSupplier array(Crc crc, byte[] data) {
    Map<Crc, LongSupplier> direct =
        Map.of(
            Specs_Crc32Impl.INSTANCE,
            () -> Specs_Crc32Impl.INSTANCE.compute(data),
            Specs_Crc32cImpl.INSTANCE,
            () -> Specs_Crc32cImpl.INSTANCE.compute(data),
            Specs_ModbusImpl.INSTANCE,
            () -> Specs_ModbusImpl.INSTANCE.compute(data),
            Specs_Bzip2Impl.INSTANCE,
            () -> Specs_Bzip2Impl.INSTANCE.compute(data),
            Specs_XzImpl.INSTANCE,
            () -> Specs_XzImpl.INSTANCE.compute(data),
            Specs_NvmeImpl.INSTANCE,
            () -> Specs_NvmeImpl.INSTANCE.compute(data),
            Specs_T10DifImpl.INSTANCE,
            () -> Specs_T10DifImpl.INSTANCE.compute(data),
            Specs_Own24Impl.INSTANCE,
            () -> Specs_Own24Impl.INSTANCE.compute(data));
    return direct.getOrDefault(crc, () -> crc.compute(data));
  }

  private static byte[] sealed(Crc crc, byte[] data) {
    byte[] frame = data.clone();
    crc.seal(frame, 0, frame.length);
    return frame;
  }

  private static LongSupplier combining(Crc crc, byte[] data) {
    long first = crc.compute(data, 0, 1);
    long rest = crc.compute(data, 1, data.length - 1);
    return () -> crc.combine(first, rest, data.length - 1L);
  }

  private static LongSupplier whole(Checksum checksum, byte[] data) {
    return () -> {
      checksum.reset();
      checksum.update(data, 0, data.length);
      return checksum.getValue();
    };
  }

  /** The JDK's classes are at their best when the JIT can see each object's whole life. */
  private static LongSupplier jdk(CrcModel model, byte[] data) {
    if (model.equals(CrcModel.parse("CRC-32"))) {
      return () -> {
        CRC32 checksum = new CRC32();
        checksum.update(data, 0, data.length);
        return checksum.getValue();
      };
    }
    return () -> {
      CRC32C checksum = new CRC32C();
      checksum.update(data, 0, data.length);
      return checksum.getValue();
    };
  }

  private static Checksum jdk(CrcModel model) {
    return model.equals(CrcModel.parse("CRC-32")) ? new CRC32() : new CRC32C();
  }

  private static LongSupplier jdkDirect(CrcModel model, ByteBuffer data) {
    Checksum checksum = jdk(model);
    return () -> {
      checksum.reset();
      checksum.update(data.rewind());
      return checksum.getValue();
    };
  }

  private static LongSupplier buffer(Crc crc, ByteBuffer data) {
    return () -> crc.compute(data.rewind());
  }

  private static LongSupplier reading(Crc crc, Path file, boolean parallel) {
    return () -> {
      try {
        return parallel ? crc.computeParallel(file) : crc.compute(file);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  private static Path file(byte[] data) throws IOException {
    Path file = Files.write(Files.createTempFile("crcsmith", ".bin"), data);
    file.toFile().deleteOnExit();
    return file;
  }

  private static LongSupplier snksoft(CrcModel model, byte[] data) {
    CRC table =
        new CRC(
            new CRC.Parameters(
                model.width(),
                model.poly().longValue(),
                model.init().longValue(),
                model.refIn(),
                model.refOut(),
                model.xorOut().longValue()));
    return () -> table.calculateCRC(data);
  }

  private static LongSupplier xz(byte[] data) {
    CRC64 check = new CRC64();
    return () -> {
      check.update(data, 0, data.length);
      return ByteBuffer.wrap(check.finish()).order(ByteOrder.LITTLE_ENDIAN).getLong();
    };
  }

  /** The loop in the textbooks, for models whose reflections agree. */
  private static LongSupplier bitLoop(CrcModel model, byte[] data) {
    int spare = Long.SIZE - model.width();
    long poly = model.poly().longValue() << spare;
    long init = model.init().longValue() << spare;
    long xorOut = model.xorOut().longValue();
    if (model.refIn()) {
      long reflected = Long.reverse(poly);
      return () -> {
        long crc = Long.reverse(init);
        for (byte value : data) {
          crc ^= value & 0xff;
          for (int bit = 0; bit < Byte.SIZE; bit++) {
            crc = (crc & 1) != 0 ? (crc >>> 1) ^ reflected : crc >>> 1;
          }
        }
        return crc ^ xorOut;
      };
    }
    return () -> {
      long crc = init;
      for (byte value : data) {
        crc ^= (long) value << 56;
        for (int bit = 0; bit < Byte.SIZE; bit++) {
          crc = crc < 0 ? (crc << 1) ^ poly : crc << 1;
        }
      }
      return (crc >>> spare) ^ xorOut;
    };
  }
}
