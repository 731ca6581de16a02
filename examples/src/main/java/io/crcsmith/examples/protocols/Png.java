package io.crcsmith.examples.protocols;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.crcsmith.Crc;
import io.crcsmith.CrcSpec;
import io.crcsmith.Endianness;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * PNG chunks: a length, a type, the data, and a CRC-32 of type and data, stored high byte first.
 */
@CrcSpec(model = "CRC-32", byteOrder = Endianness.BIG_ENDIAN)
public interface Png extends Crc {
  int SIGNATURE_BYTES = 8;

  /** The length, the type and the CRC. */
  int OVERHEAD = 12;

  /** Returns a whole chunk. */
  default byte[] chunk(String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(OVERHEAD + data.length).putInt(data.length);
    seal(chunk.put(type.getBytes(US_ASCII)).put(data).position(Integer.BYTES));
    return chunk.array();
  }

  /** Returns the types of a file's chunks, or throws at the first that is damaged. */
  default List<String> chunkTypes(byte[] file) throws IOException {
    List<String> types = new ArrayList<>();
    ByteBuffer in = ByteBuffer.wrap(file);
    for (int at = SIGNATURE_BYTES; at < file.length; ) {
      int room = file.length - at - OVERHEAD;
      int length = room < 0 ? -1 : in.getInt(at);
      if (length < 0 || length > room || !verify(in.slice(at + 4, length + 8))) {
        throw new IOException("the chunk at byte " + at + " is damaged");
      }
      types.add(new String(file, at + 4, 4, US_ASCII));
      at += OVERHEAD + length;
    }
    return types;
  }
}
