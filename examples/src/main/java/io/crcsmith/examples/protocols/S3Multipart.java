package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcPart;
import io.crcsmith.CrcSpec;
import io.crcsmith.Endianness;
import java.util.Base64;
import java.util.List;

/** The CRC-64/NVME of an object whose parts were summed separately, as S3 writes it: in Base64. */
@CrcSpec(model = "CRC-64/NVME", byteOrder = Endianness.BIG_ENDIAN)
public interface S3Multipart extends Crc {
  /** Sums the part at an offset. */
  default CrcPart part(long offset, byte[] data) {
    return CrcPart.of(this, offset, data.length, compute(data));
  }

  /** Returns the {@code x-amz-checksum-crc64nvme} header, from an object's parts in any order. */
  default String header(List<CrcPart> parts, long size) {
    CrcPart whole = parts.stream().reduce(part(0, new byte[0]), CrcPart::merge);
    return Base64.getEncoder().encodeToString(toBytes(whole.crc(size)));
  }
}
