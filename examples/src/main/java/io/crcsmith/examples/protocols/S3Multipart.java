package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcSpec;
import io.crcsmith.Endianness;
import java.util.Base64;
import java.util.List;

/** The CRC-64/NVME of an object whose parts were summed separately, as S3 writes it: in Base64. */
@CrcSpec(model = "CRC-64/NVME", byteOrder = Endianness.BIG_ENDIAN)
public interface S3Multipart extends Crc {
  /** All that must travel from the machine that summed a part. */
  record Part(long crc, long length) {}

  /** Sums one part. */
  default Part part(byte[] data) {
    return new Part(compute(data), data.length);
  }

  /** Joins two neighbours. This is associative, so parts can be reduced in a tree, in order. */
  default Part join(Part first, Part second) {
    return new Part(
        combine(first.crc(), second.crc(), second.length()), first.length() + second.length());
  }

  /** Returns the value of the {@code x-amz-checksum-crc64nvme} header for the whole object. */
  default String header(List<Part> parts) {
    Part whole = parts.stream().reduce(part(new byte[0]), this::join);
    return Base64.getEncoder().encodeToString(toBytes(whole.crc()));
  }
}
