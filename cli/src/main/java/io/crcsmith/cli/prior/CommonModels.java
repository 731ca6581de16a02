package io.crcsmith.cli.prior;

import io.crcsmith.CrcModel;
import java.util.List;
import java.util.stream.Stream;

/** Lists the CRCs that most devices use, which {@code identify} tries first. */
public final class CommonModels {
  /** The first costs {@link CrcPrior#MODBUS}, and each other {@link CrcPrior#COMMON_MODEL}. */
  public static final List<CrcModel> ALL =
      Stream.of(
              "MODBUS",
              "XMODEM",
              "CRC-16/IBM-3740",
              "KERMIT",
              "X-25",
              "ARC",
              "CRC-32",
              "CRC-32C",
              "CRC-32/MPEG-2",
              "CRC-8",
              "CRC-8/MAXIM",
              "CRC-8/AUTOSAR",
              "CRC-8/SAE-J1850",
              "CRC-8/NRSC-5",
              "CRC-8/DVB-S2")
          .map(CrcModel::parse)
          .toList();

  private CommonModels() {}
}
