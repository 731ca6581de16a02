package io.crcsmith.catalogue;

import io.crcsmith.model.CrcParameters;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Holds the catalogue's models and names as text, and parses them. */
final class CatalogueRows {
  /**
   * The models, one in each row: width, poly, init, what is reflected, xorOut, the published check
   * value, the name and any aliases.
   */
  static final String ROWS =
      """
      3 3 0 none 7 4 CRC-3/GSM
      3 3 7 both 0 6 CRC-3/ROHC
      4 3 0 both 0 7 CRC-4/G-704 CRC-4/ITU
      4 3 f none f b CRC-4/INTERLAKEN
      5 9 9 none 0 0 CRC-5/EPC-C1G2 CRC-5/EPC
      5 15 0 both 0 7 CRC-5/G-704 CRC-5/ITU
      5 5 1f both 1f 19 CRC-5/USB
      6 27 3f none 0 d CRC-6/CDMA2000-A
      6 7 3f none 0 3b CRC-6/CDMA2000-B
      6 19 0 both 0 26 CRC-6/DARC
      6 3 0 both 0 6 CRC-6/G-704 CRC-6/ITU
      6 2f 0 none 3f 13 CRC-6/GSM
      7 9 0 none 0 75 CRC-7/MMC CRC-7
      7 4f 7f both 0 53 CRC-7/ROHC
      7 45 0 none 0 61 CRC-7/UMTS
      8 2f ff none ff df CRC-8/AUTOSAR
      8 a7 0 both 0 26 CRC-8/BLUETOOTH
      8 9b ff none 0 da CRC-8/CDMA2000
      8 39 0 both 0 15 CRC-8/DARC
      8 d5 0 none 0 bc CRC-8/DVB-S2
      8 1d 0 none 0 37 CRC-8/GSM-A
      8 49 0 none ff 94 CRC-8/GSM-B
      8 1d ff none 0 b4 CRC-8/HITAG
      8 7 0 none 55 a1 CRC-8/I-432-1 CRC-8/ITU
      8 1d fd none 0 7e CRC-8/I-CODE
      8 9b 0 none 0 ea CRC-8/LTE
      8 31 0 both 0 a1 CRC-8/MAXIM-DOW CRC-8/MAXIM DOW-CRC
      8 1d c7 none 0 99 CRC-8/MIFARE-MAD
      8 31 ff none 0 f7 CRC-8/NRSC-5
      8 2f 0 none 0 3e CRC-8/OPENSAFETY
      8 7 ff both 0 d0 CRC-8/ROHC
      8 1d ff none ff 4b CRC-8/SAE-J1850
      8 7 0 none 0 f4 CRC-8/SMBUS CRC-8
      8 1d ff both 0 97 CRC-8/TECH-3250 CRC-8/AES CRC-8/EBU
      8 9b 0 both 0 25 CRC-8/WCDMA
      10 233 0 none 0 199 CRC-10/ATM CRC-10 CRC-10/I-610
      10 3d9 3ff none 0 233 CRC-10/CDMA2000
      10 175 0 none 3ff 12a CRC-10/GSM
      11 385 1a none 0 5a3 CRC-11/FLEXRAY CRC-11
      11 307 0 none 0 61 CRC-11/UMTS
      12 f13 fff none 0 d4d CRC-12/CDMA2000
      12 80f 0 none 0 f5b CRC-12/DECT X-CRC-12
      12 d31 0 none fff b34 CRC-12/GSM
      12 80f 0 out 0 daf CRC-12/UMTS CRC-12/3GPP
      13 1cf5 0 none 0 4fa CRC-13/BBC
      14 805 0 both 0 82d CRC-14/DARC
      14 202d 0 none 3fff 30ae CRC-14/GSM
      15 4599 0 none 0 59e CRC-15/CAN CRC-15
      15 6815 0 none 1 2566 CRC-15/MPT1327
      16 8005 0 both 0 bb3d CRC-16/ARC ARC CRC-16 CRC-16/LHA CRC-IBM
      16 c867 ffff none 0 4c06 CRC-16/CDMA2000
      16 8005 ffff none 0 aee7 CRC-16/CMS
      16 8005 800d none 0 9ecf CRC-16/DDS-110
      16 589 0 none 1 7e CRC-16/DECT-R R-CRC-16
      16 589 0 none 0 7f CRC-16/DECT-X X-CRC-16
      16 3d65 0 both ffff ea82 CRC-16/DNP
      16 3d65 0 none ffff c2b7 CRC-16/EN-13757
      16 1021 ffff none ffff d64e CRC-16/GENIBUS CRC-16/DARC CRC-16/EPC CRC-16/EPC-C1G2 CRC-16/I-CODE
      16 1021 0 none ffff ce3c CRC-16/GSM
      16 1021 ffff none 0 29b1 CRC-16/IBM-3740 CRC-16/AUTOSAR CRC-16/CCITT-FALSE
      16 1021 ffff both ffff 906e CRC-16/IBM-SDLC CRC-16/ISO-HDLC CRC-16/ISO-IEC-14443-3-B CRC-16/X-25 CRC-B X-25
      16 1021 c6c6 both 0 bf05 CRC-16/ISO-IEC-14443-3-A CRC-A
      16 1021 0 both 0 2189 CRC-16/KERMIT CRC-16/BLUETOOTH CRC-16/CCITT CRC-16/CCITT-TRUE CRC-16/V-41-LSB CRC-CCITT KERMIT
      16 6f63 0 none 0 bdf4 CRC-16/LJ1200
      16 5935 ffff none 0 772b CRC-16/M17
      16 8005 0 both ffff 44c2 CRC-16/MAXIM-DOW CRC-16/MAXIM
      16 1021 ffff both 0 6f91 CRC-16/MCRF4XX
      16 8005 ffff both 0 4b37 CRC-16/MODBUS MODBUS
      16 80b ffff both 0 a066 CRC-16/NRSC-5
      16 5935 0 none 0 5d38 CRC-16/OPENSAFETY-A
      16 755b 0 none 0 20fe CRC-16/OPENSAFETY-B
      16 1dcf ffff none ffff a819 CRC-16/PROFIBUS CRC-16/IEC-61158-2
      16 1021 b2aa both 0 63d0 CRC-16/RIELLO
      16 1021 1d0f none 0 e5cc CRC-16/SPI-FUJITSU CRC-16/AUG-CCITT
      16 8bb7 0 none 0 d0db CRC-16/T10-DIF
      16 a097 0 none 0 fb3 CRC-16/TELEDISK
      16 1021 89ec both 0 26b1 CRC-16/TMS37157
      16 8005 0 none 0 fee8 CRC-16/UMTS CRC-16/BUYPASS CRC-16/VERIFONE
      16 8005 ffff both ffff b4c8 CRC-16/USB
      16 1021 0 none 0 31c3 CRC-16/XMODEM CRC-16/ACORN CRC-16/LTE CRC-16/V-41-MSB XMODEM ZMODEM
      17 1685b 0 none 0 4f03 CRC-17/CAN-FD
      21 102899 0 none 0 ed841 CRC-21/CAN-FD
      24 65b 555555 both 0 c25a56 CRC-24/BLE
      24 5d6dcb fedcba none 0 7979bd CRC-24/FLEXRAY-A
      24 5d6dcb abcdef none 0 1f23b8 CRC-24/FLEXRAY-B
      24 328b63 ffffff none ffffff b4f3e6 CRC-24/INTERLAKEN
      24 864cfb 0 none 0 cde703 CRC-24/LTE-A
      24 800063 0 none 0 23ef52 CRC-24/LTE-B
      24 864cfb b704ce none 0 21cf02 CRC-24/OPENPGP CRC-24
      24 800063 ffffff none ffffff 200fa5 CRC-24/OS-9
      30 2030b9c7 3fffffff none 3fffffff 4c34abf CRC-30/CDMA
      31 4c11db7 7fffffff none 7fffffff ce9e46c CRC-31/PHILIPS
      32 814141ab 0 none 0 3010bf7f CRC-32/AIXM CRC-32Q
      32 f4acfb13 ffffffff both ffffffff 1697d06a CRC-32/AUTOSAR
      32 a833982b ffffffff both ffffffff 87315576 CRC-32/BASE91-D CRC-32D
      32 4c11db7 ffffffff none ffffffff fc891918 CRC-32/BZIP2 CRC-32/AAL5 CRC-32/DECT-B B-CRC-32
      32 8001801b 0 both 0 6ec2edc4 CRC-32/CD-ROM-EDC
      32 4c11db7 0 none ffffffff 765e7680 CRC-32/CKSUM CKSUM CRC-32/POSIX
      32 1edc6f41 ffffffff both ffffffff e3069283 CRC-32/ISCSI CRC-32/BASE91-C CRC-32/CASTAGNOLI CRC-32/INTERLAKEN CRC-32C CRC-32/NVME
      32 4c11db7 ffffffff both ffffffff cbf43926 CRC-32/ISO-HDLC CRC-32 CRC-32/ADCCP CRC-32/V-42 CRC-32/XZ PKZIP
      32 4c11db7 ffffffff both 0 340bc6d9 CRC-32/JAMCRC JAMCRC
      32 741b8cd7 ffffffff both 0 d2c22f51 CRC-32/MEF
      32 4c11db7 ffffffff none 0 376e6e7 CRC-32/MPEG-2
      32 af 0 none 0 bd0be338 CRC-32/XFER XFER
      40 4820009 0 none ffffffffff d4164fc646 CRC-40/GSM
      64 42f0e1eba9ea3693 0 none 0 6c40df5f0b497347 CRC-64/ECMA-182 CRC-64
      64 1b ffffffffffffffff both ffffffffffffffff b90956c775a41001 CRC-64/GO-ISO
      64 259c84cba6426349 ffffffffffffffff both 0 75d4b74f024eceea CRC-64/MS
      64 ad93d23594c93659 ffffffffffffffff both ffffffffffffffff ae8b14860a799888 CRC-64/NVME
      64 ad93d23594c935a9 0 both 0 e9c6d914c4b8d9ca CRC-64/REDIS
      64 42f0e1eba9ea3693 ffffffffffffffff none ffffffffffffffff 62ec59e3f1a4f00a CRC-64/WE
      64 42f0e1eba9ea3693 ffffffffffffffff both ffffffffffffffff 995dc9bbdf1939fa CRC-64/XZ CRC-64/GO-ECMA
      82 308c0111011401440411 0 both 0 9ea83f625023801fd612 CRC-82/DARC
      """;

  private CatalogueRows() {}

  /** Returns each model with its name and aliases, in the order of the rows. */
  static Map<CrcParameters, List<String>> read() {
    Map<CrcParameters, List<String>> names = new LinkedHashMap<>();
    for (String row : List.of(ROWS.split("\n"))) {
      List<String> cells = List.of(row.split(" "));
      CrcParameters model =
          new CrcParameters(
              Integer.parseInt(cells.get(0)),
              new BigInteger(cells.get(1), 16),
              new BigInteger(cells.get(2), 16),
              cells.get(3).equals("both"),
              !cells.get(3).equals("none"),
              new BigInteger(cells.get(4), 16));
      names.put(model, cells.subList(6, cells.size()));
    }
    return names;
  }
}
