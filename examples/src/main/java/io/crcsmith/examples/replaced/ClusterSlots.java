package io.crcsmith.examples.replaced;

import io.crcsmith.CrcSpec;

/** The slot of a key in a Redis cluster, as Jedis's {@code JedisClusterCRC16} gives it. */
@CrcSpec(model = "CRC-16/XMODEM", standalone = true)
public interface ClusterSlots {
  /** The slots in a cluster. */
  int SLOTS = 16384;

  /** Returns the CRC of a key in UTF-8. */
  int crc(String key);

  /** Returns the CRC of part of a binary key. */
  int crc(byte[] key, int offset, int length);

  /** Returns a key's slot. Of a key with a tag in braces, only the tag counts. */
  default int slot(String key) {
    int open = key.indexOf('{');
    int close = open < 0 ? -1 : key.indexOf('}', open);
    return crc(close > open + 1 ? key.substring(open + 1, close) : key) % SLOTS;
  }
}
