package io.crcsmith.cli.models;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.CrcSpec;
import java.math.BigInteger;
import java.util.Optional;

/**
 * Declares a generated class for each model that is commonly used on large files. Without the
 * native kernel, such a class is several times faster than {@link Crc#of}, which serves the other
 * models.
 */
final class GeneratedCrcs {
  private GeneratedCrcs() {}

  /**
   * Returns the generated class for a model of up to 64 bits, if it has one. Only that one loads.
   */
  static Optional<Crc> find(CrcModel model) {
    Crc crc =
        switch (model.name().orElse("")) {
          case "CRC-16/ARC" -> GeneratedCrcs_Crc16ArcImpl.INSTANCE;
          case "CRC-16/IBM-3740" -> GeneratedCrcs_Crc16Ibm3740Impl.INSTANCE;
          case "CRC-16/KERMIT" -> GeneratedCrcs_Crc16KermitImpl.INSTANCE;
          case "CRC-16/MODBUS" -> GeneratedCrcs_Crc16ModbusImpl.INSTANCE;
          case "CRC-16/T10-DIF" -> GeneratedCrcs_Crc16T10DifImpl.INSTANCE;
          case "CRC-16/XMODEM" -> GeneratedCrcs_Crc16XmodemImpl.INSTANCE;
          case "CRC-24/OPENPGP" -> GeneratedCrcs_Crc24OpenpgpImpl.INSTANCE;
          case "CRC-32/BZIP2" -> GeneratedCrcs_Crc32Bzip2Impl.INSTANCE;
          case "CRC-32/CKSUM" -> GeneratedCrcs_Crc32CksumImpl.INSTANCE;
          case "CRC-32/ISCSI" -> GeneratedCrcs_Crc32IscsiImpl.INSTANCE;
          case "CRC-32/ISO-HDLC" -> GeneratedCrcs_Crc32IsoHdlcImpl.INSTANCE;
          case "CRC-32/JAMCRC" -> GeneratedCrcs_Crc32JamcrcImpl.INSTANCE;
          case "CRC-32/MPEG-2" -> GeneratedCrcs_Crc32Mpeg2Impl.INSTANCE;
          case "CRC-64/ECMA-182" -> GeneratedCrcs_Crc64Ecma182Impl.INSTANCE;
          case "CRC-64/GO-ISO" -> GeneratedCrcs_Crc64GoIsoImpl.INSTANCE;
          case "CRC-64/NVME" -> GeneratedCrcs_Crc64NvmeImpl.INSTANCE;
          case "CRC-64/REDIS" -> GeneratedCrcs_Crc64RedisImpl.INSTANCE;
          case "CRC-64/XZ" -> GeneratedCrcs_Crc64XzImpl.INSTANCE;
          default -> null;
        };
    return Optional.ofNullable(crc);
  }

  @CrcSpec(model = "CRC-16/ARC")
  interface Crc16Arc extends Crc {}

  @CrcSpec(model = "CRC-16/IBM-3740")
  interface Crc16Ibm3740 extends Crc {}

  @CrcSpec(model = "CRC-16/KERMIT")
  interface Crc16Kermit extends Crc {}

  @CrcSpec(model = "CRC-16/MODBUS")
  interface Crc16Modbus extends Crc {}

  @CrcSpec(model = "CRC-16/T10-DIF")
  interface Crc16T10Dif extends Crc {}

  @CrcSpec(model = "CRC-16/XMODEM")
  interface Crc16Xmodem extends Crc {}

  @CrcSpec(model = "CRC-24/OPENPGP")
  interface Crc24Openpgp extends Crc {}

  @CrcSpec(model = "CRC-32/BZIP2")
  interface Crc32Bzip2 extends Crc {}

  @CrcSpec(model = "CRC-32/CKSUM")
  interface Crc32Cksum extends Crc {}

  @CrcSpec(model = "CRC-32/ISCSI")
  interface Crc32Iscsi extends Crc {}

  @CrcSpec(model = "CRC-32/ISO-HDLC")
  interface Crc32IsoHdlc extends Crc {}

  @CrcSpec(model = "CRC-32/JAMCRC")
  interface Crc32Jamcrc extends Crc {}

  @CrcSpec(model = "CRC-32/MPEG-2")
  interface Crc32Mpeg2 extends Crc {}

  @CrcSpec(model = "CRC-64/ECMA-182")
  interface Crc64Ecma182 extends Crc {}

  @CrcSpec(model = "CRC-64/GO-ISO")
  interface Crc64GoIso extends Crc {}

  @CrcSpec(model = "CRC-64/NVME")
  interface Crc64Nvme extends Crc {}

  @CrcSpec(model = "CRC-64/REDIS")
  interface Crc64Redis extends Crc {}

  @CrcSpec(model = "CRC-64/XZ")
  interface Crc64Xz extends Crc {}

  /** The catalogue's one model that is too wide for {@link Crc}. */
  @CrcSpec(model = "CRC-82/DARC")
  interface Crc82Darc {
    BigInteger compute(byte[] data, int offset, int length);
  }
}
