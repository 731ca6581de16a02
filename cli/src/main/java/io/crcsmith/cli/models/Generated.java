package io.crcsmith.cli.models;

import io.crcsmith.CrcSpec;
import java.math.BigInteger;

/**
 * Has the processor generate a class for each catalogue model. {@link Engine} finds them by name.
 */
final class Generated {
  private Generated() {}

  @CrcSpec(model = "CRC-3/GSM")
  interface Crc3Gsm {}

  @CrcSpec(model = "CRC-3/ROHC")
  interface Crc3Rohc {}

  @CrcSpec(model = "CRC-4/G-704")
  interface Crc4G704 {}

  @CrcSpec(model = "CRC-4/INTERLAKEN")
  interface Crc4Interlaken {}

  @CrcSpec(model = "CRC-5/EPC-C1G2")
  interface Crc5EpcC1g2 {}

  @CrcSpec(model = "CRC-5/G-704")
  interface Crc5G704 {}

  @CrcSpec(model = "CRC-5/USB")
  interface Crc5Usb {}

  @CrcSpec(model = "CRC-6/CDMA2000-A")
  interface Crc6Cdma2000A {}

  @CrcSpec(model = "CRC-6/CDMA2000-B")
  interface Crc6Cdma2000B {}

  @CrcSpec(model = "CRC-6/DARC")
  interface Crc6Darc {}

  @CrcSpec(model = "CRC-6/G-704")
  interface Crc6G704 {}

  @CrcSpec(model = "CRC-6/GSM")
  interface Crc6Gsm {}

  @CrcSpec(model = "CRC-7/MMC")
  interface Crc7Mmc {}

  @CrcSpec(model = "CRC-7/ROHC")
  interface Crc7Rohc {}

  @CrcSpec(model = "CRC-7/UMTS")
  interface Crc7Umts {}

  @CrcSpec(model = "CRC-8/AUTOSAR")
  interface Crc8Autosar {}

  @CrcSpec(model = "CRC-8/BLUETOOTH")
  interface Crc8Bluetooth {}

  @CrcSpec(model = "CRC-8/CDMA2000")
  interface Crc8Cdma2000 {}

  @CrcSpec(model = "CRC-8/DARC")
  interface Crc8Darc {}

  @CrcSpec(model = "CRC-8/DVB-S2")
  interface Crc8DvbS2 {}

  @CrcSpec(model = "CRC-8/GSM-A")
  interface Crc8GsmA {}

  @CrcSpec(model = "CRC-8/GSM-B")
  interface Crc8GsmB {}

  @CrcSpec(model = "CRC-8/HITAG")
  interface Crc8Hitag {}

  @CrcSpec(model = "CRC-8/I-432-1")
  interface Crc8I4321 {}

  @CrcSpec(model = "CRC-8/I-CODE")
  interface Crc8ICode {}

  @CrcSpec(model = "CRC-8/LTE")
  interface Crc8Lte {}

  @CrcSpec(model = "CRC-8/MAXIM-DOW")
  interface Crc8MaximDow {}

  @CrcSpec(model = "CRC-8/MIFARE-MAD")
  interface Crc8MifareMad {}

  @CrcSpec(model = "CRC-8/NRSC-5")
  interface Crc8Nrsc5 {}

  @CrcSpec(model = "CRC-8/OPENSAFETY")
  interface Crc8Opensafety {}

  @CrcSpec(model = "CRC-8/ROHC")
  interface Crc8Rohc {}

  @CrcSpec(model = "CRC-8/SAE-J1850")
  interface Crc8SaeJ1850 {}

  @CrcSpec(model = "CRC-8/SMBUS")
  interface Crc8Smbus {}

  @CrcSpec(model = "CRC-8/TECH-3250")
  interface Crc8Tech3250 {}

  @CrcSpec(model = "CRC-8/WCDMA")
  interface Crc8Wcdma {}

  @CrcSpec(model = "CRC-10/ATM")
  interface Crc10Atm {}

  @CrcSpec(model = "CRC-10/CDMA2000")
  interface Crc10Cdma2000 {}

  @CrcSpec(model = "CRC-10/GSM")
  interface Crc10Gsm {}

  @CrcSpec(model = "CRC-11/FLEXRAY")
  interface Crc11Flexray {}

  @CrcSpec(model = "CRC-11/UMTS")
  interface Crc11Umts {}

  @CrcSpec(model = "CRC-12/CDMA2000")
  interface Crc12Cdma2000 {}

  @CrcSpec(model = "CRC-12/DECT")
  interface Crc12Dect {}

  @CrcSpec(model = "CRC-12/GSM")
  interface Crc12Gsm {}

  @CrcSpec(model = "CRC-12/UMTS")
  interface Crc12Umts {}

  @CrcSpec(model = "CRC-13/BBC")
  interface Crc13Bbc {}

  @CrcSpec(model = "CRC-14/DARC")
  interface Crc14Darc {}

  @CrcSpec(model = "CRC-14/GSM")
  interface Crc14Gsm {}

  @CrcSpec(model = "CRC-15/CAN")
  interface Crc15Can {}

  @CrcSpec(model = "CRC-15/MPT1327")
  interface Crc15Mpt1327 {}

  @CrcSpec(model = "CRC-16/ARC")
  interface Crc16Arc {}

  @CrcSpec(model = "CRC-16/CDMA2000")
  interface Crc16Cdma2000 {}

  @CrcSpec(model = "CRC-16/CMS")
  interface Crc16Cms {}

  @CrcSpec(model = "CRC-16/DDS-110")
  interface Crc16Dds110 {}

  @CrcSpec(model = "CRC-16/DECT-R")
  interface Crc16DectR {}

  @CrcSpec(model = "CRC-16/DECT-X")
  interface Crc16DectX {}

  @CrcSpec(model = "CRC-16/DNP")
  interface Crc16Dnp {}

  @CrcSpec(model = "CRC-16/EN-13757")
  interface Crc16En13757 {}

  @CrcSpec(model = "CRC-16/GENIBUS")
  interface Crc16Genibus {}

  @CrcSpec(model = "CRC-16/GSM")
  interface Crc16Gsm {}

  @CrcSpec(model = "CRC-16/IBM-3740")
  interface Crc16Ibm3740 {}

  @CrcSpec(model = "CRC-16/IBM-SDLC")
  interface Crc16IbmSdlc {}

  @CrcSpec(model = "CRC-16/ISO-IEC-14443-3-A")
  interface Crc16IsoIec144433A {}

  @CrcSpec(model = "CRC-16/KERMIT")
  interface Crc16Kermit {}

  @CrcSpec(model = "CRC-16/LJ1200")
  interface Crc16Lj1200 {}

  @CrcSpec(model = "CRC-16/M17")
  interface Crc16M17 {}

  @CrcSpec(model = "CRC-16/MAXIM-DOW")
  interface Crc16MaximDow {}

  @CrcSpec(model = "CRC-16/MCRF4XX")
  interface Crc16Mcrf4xx {}

  @CrcSpec(model = "CRC-16/MODBUS")
  interface Crc16Modbus {}

  @CrcSpec(model = "CRC-16/NRSC-5")
  interface Crc16Nrsc5 {}

  @CrcSpec(model = "CRC-16/OPENSAFETY-A")
  interface Crc16OpensafetyA {}

  @CrcSpec(model = "CRC-16/OPENSAFETY-B")
  interface Crc16OpensafetyB {}

  @CrcSpec(model = "CRC-16/PROFIBUS")
  interface Crc16Profibus {}

  @CrcSpec(model = "CRC-16/RIELLO")
  interface Crc16Riello {}

  @CrcSpec(model = "CRC-16/SPI-FUJITSU")
  interface Crc16SpiFujitsu {}

  @CrcSpec(model = "CRC-16/T10-DIF")
  interface Crc16T10Dif {}

  @CrcSpec(model = "CRC-16/TELEDISK")
  interface Crc16Teledisk {}

  @CrcSpec(model = "CRC-16/TMS37157")
  interface Crc16Tms37157 {}

  @CrcSpec(model = "CRC-16/UMTS")
  interface Crc16Umts {}

  @CrcSpec(model = "CRC-16/USB")
  interface Crc16Usb {}

  @CrcSpec(model = "CRC-16/XMODEM")
  interface Crc16Xmodem {}

  @CrcSpec(model = "CRC-17/CAN-FD")
  interface Crc17CanFd {}

  @CrcSpec(model = "CRC-21/CAN-FD")
  interface Crc21CanFd {}

  @CrcSpec(model = "CRC-24/BLE")
  interface Crc24Ble {}

  @CrcSpec(model = "CRC-24/FLEXRAY-A")
  interface Crc24FlexrayA {}

  @CrcSpec(model = "CRC-24/FLEXRAY-B")
  interface Crc24FlexrayB {}

  @CrcSpec(model = "CRC-24/INTERLAKEN")
  interface Crc24Interlaken {}

  @CrcSpec(model = "CRC-24/LTE-A")
  interface Crc24LteA {}

  @CrcSpec(model = "CRC-24/LTE-B")
  interface Crc24LteB {}

  @CrcSpec(model = "CRC-24/OPENPGP")
  interface Crc24Openpgp {}

  @CrcSpec(model = "CRC-24/OS-9")
  interface Crc24Os9 {}

  @CrcSpec(model = "CRC-30/CDMA")
  interface Crc30Cdma {}

  @CrcSpec(model = "CRC-31/PHILIPS")
  interface Crc31Philips {}

  @CrcSpec(model = "CRC-32/AIXM")
  interface Crc32Aixm {}

  @CrcSpec(model = "CRC-32/AUTOSAR")
  interface Crc32Autosar {}

  @CrcSpec(model = "CRC-32/BASE91-D")
  interface Crc32Base91D {}

  @CrcSpec(model = "CRC-32/BZIP2")
  interface Crc32Bzip2 {}

  @CrcSpec(model = "CRC-32/CD-ROM-EDC")
  interface Crc32CdRomEdc {}

  @CrcSpec(model = "CRC-32/CKSUM")
  interface Crc32Cksum {}

  @CrcSpec(model = "CRC-32/ISCSI")
  interface Crc32Iscsi {}

  @CrcSpec(model = "CRC-32/ISO-HDLC")
  interface Crc32IsoHdlc {}

  @CrcSpec(model = "CRC-32/JAMCRC")
  interface Crc32Jamcrc {}

  @CrcSpec(model = "CRC-32/MEF")
  interface Crc32Mef {}

  @CrcSpec(model = "CRC-32/MPEG-2")
  interface Crc32Mpeg2 {}

  @CrcSpec(model = "CRC-32/XFER")
  interface Crc32Xfer {}

  @CrcSpec(model = "CRC-40/GSM")
  interface Crc40Gsm {}

  @CrcSpec(model = "CRC-64/ECMA-182")
  interface Crc64Ecma182 {}

  @CrcSpec(model = "CRC-64/GO-ISO")
  interface Crc64GoIso {}

  @CrcSpec(model = "CRC-64/MS")
  interface Crc64Ms {}

  @CrcSpec(model = "CRC-64/NVME")
  interface Crc64Nvme {}

  @CrcSpec(model = "CRC-64/REDIS")
  interface Crc64Redis {}

  @CrcSpec(model = "CRC-64/WE")
  interface Crc64We {}

  @CrcSpec(model = "CRC-64/XZ")
  interface Crc64Xz {}

  @CrcSpec(model = "CRC-82/DARC")
  interface Crc82Darc {
    BigInteger compute(byte[] data, int offset, int length);
  }
}
