package app

import io.crcsmith.Crc
import io.crcsmith.CrcSpec
import io.crcsmith.role.End
import io.crcsmith.role.Init

@CrcSpec(model = "CRC-16/MODBUS")
interface Modbus {
    fun crc(data: ByteArray): Short
    fun seeded(@Init seed: Int, data: ByteArray, @End end: Int): Int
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
    check(ModbusImpl.INSTANCE.seeded(0, digits + 7, 9) == 0xbb3d)
    val running: X25 = X25Impl()
    running.update(7)
    running.reset()
    running.update(digits)
    check(running.value == 0x6f91)
}
