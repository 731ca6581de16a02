package io.crcsmith.benchmarks;

import io.crcsmith.Crc;
import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import io.crcsmith.Endianness;
import io.crcsmith.Strategy;
import io.crcsmith.role.Init;
import io.crcsmith.role.Suffix;
import java.util.List;
import java.util.zip.Checksum;

/** The generated classes that the benchmarks run. */
final class Specs {
  private static final String OWN_24 = "width=24 poly=0x9a6d3b init=0x5a5a5a";

  /** Twenty AUTO classes, for a JVM that uses many. */
  static final List<String> CROWD =
      List.of(
          "Modbus", "Bzip2", "Xz", "Nvme", "Own24", "Crc32", "Crc32c", "C0", "C1", "C2", "C3", "C4",
          "C5", "C6", "T10Dif", "C8", "C9", "C10", "C11", "C12");

  private Specs() {}

  /** Returns the instance generated for one of the interfaces here. */
  static Crc get(String name) {
    try {
      return (Crc)
          Class.forName(Specs.class.getName() + "_" + name + "Impl").getField("INSTANCE").get(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("no spec is named " + name, e);
    }
  }

  @CrcSpec(model = "CRC-16/MODBUS")
  interface Modbus extends Crc {}

  @CrcSpec(model = "CRC-16/MODBUS", strategy = Strategy.SHIFT_REGISTER)
  interface ModbusShift extends Crc {}

  @CrcSpec(model = "CRC-16/MODBUS", strategy = Strategy.NIBBLE_TABLE)
  interface ModbusNibble extends Crc {}

  @CrcSpec(model = "CRC-16/MODBUS", strategy = Strategy.BYTE_TABLE)
  interface ModbusByte extends Crc {}

  @CrcSpec(model = "CRC-16/MODBUS", strategy = Strategy.SLICING_TABLE)
  interface ModbusSlicing extends Crc {}

  @CrcSpec(model = "CRC-16/MODBUS", standalone = true)
  interface Standalone {
    long compute(byte[] data);

    int update(int crc, byte value);
  }

  @CrcSpec(model = "CRC-32C", standalone = true)
  interface StandaloneCrc32c {
    long compute(byte[] data);
  }

  @CrcSpec(model = "CRC-16/MODBUS")
  interface Roles {
    int of(byte[] data);

    int from(byte[] data, @Init int init);

    int before(byte[] data, @Suffix byte last);
  }

  @CrcSpec(model = "CRC-16/MODBUS")
  interface ModbusStateful extends Checksum {}

  @CrcSpec(model = "CRC-16/XMODEM")
  interface XmodemStateful extends Checksum {}

  @CrcSpec(model = "CRC-32")
  interface Crc32Stateful extends Checksum {}

  @CrcSpec(model = "CRC-16/XMODEM", standalone = true)
  interface XmodemStep {
    int update(int crc, byte value);
  }

  @CrcSpec(model = "CRC-16/IBM-SDLC", byteOrder = Endianness.BIG_ENDIAN)
  @CrcFrame(header = 2, trailer = 2)
  interface Tracker extends Crc {}

  @CrcSpec(model = "CRC-32/BZIP2")
  interface Bzip2 extends Crc {}

  @CrcSpec(model = "CRC-32/BZIP2", strategy = Strategy.SHIFT_REGISTER)
  interface Bzip2Shift extends Crc {}

  @CrcSpec(model = "CRC-32/BZIP2", strategy = Strategy.NIBBLE_TABLE)
  interface Bzip2Nibble extends Crc {}

  @CrcSpec(model = "CRC-32/BZIP2", strategy = Strategy.BYTE_TABLE)
  interface Bzip2Byte extends Crc {}

  @CrcSpec(model = "CRC-32/BZIP2", strategy = Strategy.SLICING_TABLE)
  interface Bzip2Slicing extends Crc {}

  @CrcSpec(model = "CRC-64/XZ")
  interface Xz extends Crc {}

  @CrcSpec(model = "CRC-64/XZ", strategy = Strategy.SHIFT_REGISTER)
  interface XzShift extends Crc {}

  @CrcSpec(model = "CRC-64/XZ", strategy = Strategy.NIBBLE_TABLE)
  interface XzNibble extends Crc {}

  @CrcSpec(model = "CRC-64/XZ", strategy = Strategy.BYTE_TABLE)
  interface XzByte extends Crc {}

  @CrcSpec(model = "CRC-64/XZ", strategy = Strategy.SLICING_TABLE)
  interface XzSlicing extends Crc {}

  @CrcSpec(model = "CRC-16/XMODEM", strategy = Strategy.SHIFT_REGISTER)
  interface XmodemShift extends Crc {}

  @CrcSpec(model = "CRC-64/NVME")
  interface Nvme extends Crc {}

  @CrcSpec(model = OWN_24)
  interface Own24 extends Crc {}

  @CrcSpec(model = "CRC-32")
  interface Crc32 extends Crc {}

  @CrcSpec(model = "CRC-32C")
  interface Crc32c extends Crc {}

  @CrcSpec(model = "CRC-5/USB")
  interface C0 extends Crc {}

  @CrcSpec(model = "CRC-7/MMC")
  interface C1 extends Crc {}

  @CrcSpec(model = "CRC-8/SMBUS")
  interface C2 extends Crc {}

  @CrcSpec(model = "CRC-8/MAXIM-DOW")
  interface C3 extends Crc {}

  @CrcSpec(model = "CRC-15/CAN")
  interface C4 extends Crc {}

  @CrcSpec(model = "CRC-16/DNP")
  interface C5 extends Crc {}

  @CrcSpec(model = "CRC-16/KERMIT")
  interface C6 extends Crc {}

  @CrcSpec(model = "CRC-16/T10-DIF")
  interface T10Dif extends Crc {}

  @CrcSpec(model = "CRC-24/BLE")
  interface C8 extends Crc {}

  @CrcSpec(model = "CRC-24/OPENPGP")
  interface C9 extends Crc {}

  @CrcSpec(model = "CRC-32/AUTOSAR")
  interface C10 extends Crc {}

  @CrcSpec(model = "CRC-40/GSM")
  interface C11 extends Crc {}

  @CrcSpec(model = "CRC-64/GO-ISO")
  interface C12 extends Crc {}
}
