package io.crcsmith.examples.replaced;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.ghgande.j2mod.modbus.util.ModbusUtil;
import java.math.BigInteger;
import java.util.Random;
import org.apache.avro.SchemaNormalization;
import org.bouncycastle.bcpg.CRC24;
import org.jflac.util.CRC16;
import org.jflac.util.CRC8;
import redis.clients.jedis.util.JedisClusterCRC16;

/** Compares each replacement with its library, on seeded input. */
public final class Agreement {
  private Agreement() {}

  public static void jedis(Random random, byte[] data) {
    StringBuilder key = new StringBuilder();
    random
        .ints(random.nextInt(40), 0, 40)
        .forEach(
            n ->
                key.append(
                    "{}:\u00e9\u4e16\ud83d\ude00user1234567890abcdefghijklmnopqrs".charAt(n)));
    assertEquals(
        JedisClusterCRC16.getSlot(key.toString()), ClusterSlotsImpl.INSTANCE.slot(key.toString()));
    assertEquals(
        JedisClusterCRC16.getCRC16(data), ClusterSlotsImpl.INSTANCE.crc(data, 0, data.length));
    int end = random.nextInt(data.length + 1);
    int start = random.nextInt(end + 1);
    assertEquals(
        JedisClusterCRC16.getCRC16(data, start, end), JedisCrc16.getCRC16(data, start, end));
    assertEquals(JedisClusterCRC16.getCRC16(data), JedisCrc16.getCRC16(data));
    assertEquals(JedisClusterCRC16.getCRC16(key.toString()), JedisCrc16.getCRC16(key.toString()));
  }

  public static void bouncyCastle(Random random, byte[] data) {
    Armor armor = ArmorImpl.INSTANCE;
    CRC24 theirs = new CRC24();
    int split = random.nextInt(data.length + 1);
    int crc = armor.update(armor.start(), data, 0, split);
    for (int i = 0; i < data.length; i++) {
      theirs.update(data[i] & 0xff);
      crc = i < split ? crc : armor.update(crc, data[i]);
    }
    assertEquals(theirs.getValue(), crc);
    assertEquals(theirs.getValue(), new BigInteger(1, armor.toBytes(crc)).intValue());
  }

  public static void avro(Random random, byte[] data) throws Exception {
    Fingerprint ours = FingerprintImpl.INSTANCE;
    assertEquals(SchemaNormalization.fingerprint64(data), ours.of(data));
    assertArrayEquals(
        SchemaNormalization.fingerprint("CRC-64-AVRO", data), ours.toBytes(ours.of(data)));
    String schema = "{\"type\":\"fixed\",\"size\":" + random.nextInt(99) + "}";
    assertEquals(SchemaNormalization.fingerprint64(schema.getBytes(UTF_8)), ours.of(schema));
  }

  public static void j2mod(Random random, byte[] data) {
    int[] theirs = ModbusUtil.calculateCRC(data, 0, data.length);
    byte[] frame = RtuImpl.INSTANCE.append(data);
    assertArrayEquals(theirs, new int[] {frame[data.length] & 0xff, frame[data.length + 1] & 0xff});
    int length = random.nextInt(data.length + 1);
    theirs = ModbusUtil.calculateCRC(data, 0, length);
    assertEquals(theirs[1] << 8 | theirs[0], RtuImpl.INSTANCE.crc(data, 0, length));
    int offset = random.nextInt(data.length + 9);
    int end = random.nextInt(data.length + 9);
    assertArrayEquals(
        ModbusUtil.calculateCRC(data, offset, end), ModbusFrames.calculateCRC(data, offset, end));
  }

  public static void jflac(Random random, byte[] data) {
    // These are the two methods that its decoder uses. The others throw on some input.
    short start = (short) random.nextInt();
    short theirs = start;
    short frame = start;
    byte header = 0;
    for (byte value : data) {
      theirs = CRC16.update(value, theirs);
      frame = Flac_FrameImpl.INSTANCE.update(frame, value);
      header = Flac_HeaderImpl.INSTANCE.update(header, value);
    }
    assertEquals(CRC8.calc(data, data.length), header);
    assertEquals(header, Flac_HeaderImpl.INSTANCE.update((byte) 0, data, 0, data.length));
    assertEquals(theirs, frame);
    assertEquals(theirs, Flac_FrameImpl.INSTANCE.update(start, data, 0, data.length));
  }
}
