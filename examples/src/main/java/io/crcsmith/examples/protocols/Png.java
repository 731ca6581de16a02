package io.crcsmith.examples.protocols;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.crcsmith.Crc;
import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import io.crcsmith.Detects;
import io.crcsmith.Endianness;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** PNG chunks: a length, a type, the data, and a CRC-32 of type and data, high byte first. */
@CrcSpec(model = "CRC-32", byteOrder = Endianness.BIG_ENDIAN)
@CrcFrame(header = 4)
@Detects(burstBits = 30)
public interface Png extends Crc {
  /** The length, the type and the CRC. */
  int OVERHEAD = 12;

  /** Returns the types of a file's chunks up to IEND, or throws if any is damaged or missing. */
  default List<String> chunkTypes(byte[] file) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(file);
    if (file.length < Long.BYTES || in.getLong() != 0x89504e470d0a1a0aL) {
      throw new IOException("this does not start with the PNG signature");
    }
    List<String> types = new ArrayList<>();
    for (int at = Long.BYTES;
        types.isEmpty() || !types.get(types.size() - 1).equals("IEND");
        at += OVERHEAD + in.getInt(at)) {
      int room = file.length - at - OVERHEAD;
      int length = room < 0 ? -1 : in.getInt(at);
      if (length < 0 || length > room || !verify(file, at, OVERHEAD + length)) {
        throw new IOException("the chunk at byte " + at + " is damaged or missing");
      }
      types.add(new String(file, at + 4, 4, US_ASCII));
    }
    return types;
  }
}
