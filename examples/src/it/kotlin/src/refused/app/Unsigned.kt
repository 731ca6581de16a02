package app

import io.crcsmith.CrcSpec

@CrcSpec(model = "CRC-16/MODBUS")
interface Unsigned {
    fun crc(data: ByteArray): UShort
}
