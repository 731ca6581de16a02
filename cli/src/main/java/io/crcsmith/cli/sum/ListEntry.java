package io.crcsmith.cli.sum;

import io.crcsmith.CrcModel;
import java.math.BigInteger;
import java.util.List;

/**
 * Holds one parsed line of a list of CRCs.
 *
 * @param format how it is written
 * @param models the CRC; several if the line does not say which
 * @param crc the value
 * @param size the file's length, which only {@link ListFormat#CKSUM} has
 * @param name the file
 */
record ListEntry(
    ListFormat format, List<CrcModel> models, BigInteger crc, long size, String name) {}
