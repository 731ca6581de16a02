package app

import io.crcsmith.Crc
import io.crcsmith.CrcSpec

@CrcSpec(model = "CRC-16/MODBUS")
interface Modbus {
    fun crc(data: ByteArray): Short
    fun unsigned(data: ByteArray): UShort = crc(data).toUShort()
}

@CrcSpec(model = "width=64 poly=0xad93d23594c93659", init = -1, refIn = true, refOut = true, xorOut = -1)
interface Nvme : Crc

@CrcSpec(model = "CRC-16/MCRF4XX")
interface X25 {
    fun reset()
    fun update(b: Int)
    fun update(data: ByteArray)
    val value: Int
}

@CrcSpec(model = "CRC-16/MODBUS")
interface Sealer {
    @SuppressWarnings("crcsmith")
    fun updateCrc(frame: ByteArray)
    fun crc(data: ByteArray, fromIndex: Int, toIndex: Int): Int
}

fun main() {
    val digits = "123456789".toByteArray()
    check(ModbusImpl.INSTANCE.unsigned(digits) == 0x4b37.toUShort())
    check(NvmeImpl.INSTANCE.compute(digits).toULong() == 0xae8b14860a799888uL)
    val running: X25 = X25Impl()
    running.update(7)
    running.reset()
    running.update(digits)
    check(running.value == 0x6f91)
}
