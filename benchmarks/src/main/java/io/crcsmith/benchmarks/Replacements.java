package io.crcsmith.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ghgande.j2mod.modbus.util.ModbusUtil;
import io.crcsmith.examples.replaced.ArmorImpl;
import io.crcsmith.examples.replaced.ClusterSlotsImpl;
import io.crcsmith.examples.replaced.FingerprintImpl;
import io.crcsmith.examples.replaced.Flac_FrameImpl;
import io.crcsmith.examples.replaced.Flac_HeaderImpl;
import io.crcsmith.examples.replaced.RtuImpl;
import java.util.function.IntUnaryOperator;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.apache.avro.SchemaNormalization;
import org.bouncycastle.bcpg.CRC24;
import org.bouncycastle.bcpg.FastCRC24;
import org.jflac.util.CRC16;
import org.jflac.util.CRC8;
import redis.clients.jedis.util.JedisClusterCRC16;

/** The subjects in which a standalone class meets the hand-written CRC that it replaces. */
final class Replacements {
  static final int[] XMODEM = table(value -> step(value << 8, 0x1021));
  static final int[] MODBUS =
      table(value -> Integer.reverse(step(Integer.reverse(value) >>> 16, 0x8005)) >>> 16);

  private Replacements() {}

  /** Returns a call that gives the CRC of the data, or of its {@link #key}. */
  static LongSupplier create(String subject, byte[] data) {
    String key = key(data);
    int length = data.length;
    return switch (subject) {
      case "XMODEM/key" -> () -> ClusterSlotsImpl.INSTANCE.crc(key);
      case "XMODEM/key-by-table" -> () -> xmodemByHand(key.getBytes(UTF_8));
      case "XMODEM/key-jedis" -> () -> JedisClusterCRC16.getCRC16(key);
      case "XMODEM/byte-by-byte" -> () -> xmodem(data);
      case "XMODEM/by-table" -> () -> xmodemByHand(data);
      case "MODBUS/byte-by-byte" -> () -> modbus(data);
      case "MODBUS/by-table" -> () -> modbusByHand(data);
      case "MODBUS/range" -> () -> RtuImpl.INSTANCE.crc(data, 0, length);
      case "MODBUS/j2mod" ->
          () -> {
            int[] bytes = ModbusUtil.calculateCRC(data, 0, length);
            return (long) bytes[1] << 8 | bytes[0];
          };
      case "CRC-24/range" ->
          () -> ArmorImpl.INSTANCE.update(ArmorImpl.INSTANCE.start(), data, 0, length);
      case "CRC-24/bouncy-castle" -> () -> bouncyCastle(data);
      case "CRC-64-AVRO/array" -> () -> FingerprintImpl.INSTANCE.of(data);
      case "CRC-64-AVRO/avro" -> () -> SchemaNormalization.fingerprint64(data);
      case "CRC-8/range" -> () -> Flac_HeaderImpl.INSTANCE.update((byte) 0, data, 0, length) & 0xff;
      case "CRC-8/jflac" -> () -> CRC8.calc(data, length) & 0xff;
      case "CRC-16-UMTS/range" ->
          () -> Flac_FrameImpl.INSTANCE.update((short) 0, data, 0, length) & 0xffff;
      case "CRC-16-UMTS/jflac" -> () -> jflac(data);
      default -> StatefulSubjects.create(subject, data);
    };
  }

  /** Returns as many ASCII letters as there are bytes. */
  static String key(byte[] data) {
    StringBuilder key = new StringBuilder();
    for (byte value : data) {
      key.append((char) ('a' + (value & 0xf)));
    }
    return key.toString();
  }

  private static int xmodem(byte[] data) {
    int crc = 0;
    for (byte value : data) {
      crc = Specs_XmodemStepImpl.INSTANCE.update(crc, value);
    }
    return crc;
  }

  private static int xmodemByHand(byte[] data) {
    int crc = 0;
    for (byte value : data) {
      crc = (crc << 8) ^ XMODEM[((crc >>> 8) ^ value) & 0xff];
    }
    return crc & 0xffff;
  }

  private static int modbus(byte[] data) {
    int crc = 0xffff;
    for (byte value : data) {
      crc = Specs_StandaloneImpl.INSTANCE.update(crc, value);
    }
    return crc;
  }

  private static int modbusByHand(byte[] data) {
    int crc = 0xffff;
    for (byte value : data) {
      crc = (crc >>> 8) ^ MODBUS[(crc ^ value) & 0xff];
    }
    return crc;
  }

  private static int jflac(byte[] data) {
    short crc = 0;
    for (byte value : data) {
      crc = CRC16.update(value, crc);
    }
    return crc & 0xffff;
  }

  private static int bouncyCastle(byte[] data) {
    CRC24 crc = new FastCRC24();
    int at = 0;
    for (; at + 3 <= data.length; at += 3) {
      crc.update3(data, at);
    }
    while (at < data.length) {
      crc.update(data[at++] & 0xff);
    }
    return crc.getValue();
  }

  private static int[] table(IntUnaryOperator entry) {
    return IntStream.range(0, 256).map(entry).toArray();
  }

  private static int step(int start, int poly) {
    int crc = start;
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      crc = (crc << 1 ^ ((crc & 0x8000) == 0 ? 0 : poly)) & 0xffff;
    }
    return crc;
  }
}
