package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcSpec;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The STM32 CRC unit as it comes out of reset: it takes 32-bit words, top bit first. */
@CrcSpec(model = "CRC-32/MPEG-2")
public interface Stm32 extends Crc {
  /** Returns what the data register reads after these words are written to it. */
  default int ofWords(int... words) {
    ByteBuffer topByteFirst = ByteBuffer.allocate(Integer.BYTES * words.length);
    topByteFirst.asIntBuffer().put(words);
    return (int) compute(topByteFirst);
  }

  /** Returns the unit's CRC of a memory image, whose words are little-endian. */
  default int ofImage(byte[] image) {
    if (image.length % Integer.BYTES != 0) {
      throw new IllegalArgumentException(
          "the unit takes whole words; pad the image to a multiple of 4 bytes");
    }
    int[] words = new int[image.length / Integer.BYTES];
    ByteBuffer.wrap(image).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(words);
    return ofWords(words);
  }
}
