package io.crcsmith.cli.sum;

import io.crcsmith.CrcModel;
import io.crcsmith.bits.Bits;
import io.crcsmith.processor.spec.ModelConversions;
import io.crcsmith.text.UserText;
import java.math.BigInteger;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;

/** Lists the formats of a list of CRCs, and writes a line in each. */
enum ListFormat {
  /** As sha256sum writes it. A leading backslash says that the name has escapes in it. */
  PLAIN,
  /** A name, then the CRC-32. */
  SFV,
  /** A tag that names the model, the name in brackets, then the CRC. */
  BSD,
  /** The CRC's bytes, high byte first, as Amazon S3 and Google Cloud Storage show them. */
  BASE64,
  /** As POSIX cksum writes it: in decimal, of the data followed by its length. */
  CKSUM;

  static final String CRC_32 = "CRC-32/ISO-HDLC";
  static final String CRC_32C = "CRC-32/ISCSI";
  static final String POSIX = "CRC-32/CKSUM";

  /** Returns the model that goes without saying. */
  Optional<CrcModel> usualModel() {
    return this == SFV
        ? Optional.of(CrcModel.parse(CRC_32))
        : this == CKSUM ? Optional.of(CrcModel.parse(POSIX)) : Optional.empty();
  }

  /** Returns a line, or throws if this format cannot hold the name. */
  String write(CrcModel model, BigInteger crc, long size, String name) {
    String hex = Bits.digits(crc, 16, (model.width() + 3) / 4);
    if ((this == SFV || this == CKSUM)
        && (name.contains("\n")
            || name.contains("\r")
            || (this == SFV && !name.equals(name.strip())))) {
      throw new IllegalArgumentException(
          UserText.quote(name)
              + ": this format cannot hold the name; rename the file, or use --format bsd");
    }
    // Not a switch, whose table would be one more class to load.
    if (this == PLAIN) {
      return marker(name) + hex + "  " + escaped(name);
    } else if (this == SFV) {
      return (name.startsWith(";") || name.startsWith("#") ? "./" : "")
          + name
          + " "
          + hex.toUpperCase(Locale.ROOT);
    } else if (this == BSD) {
      return marker(name) + tag(model) + " (" + escaped(name) + ") = " + hex;
    } else if (this == BASE64) {
      byte[] bytes =
          HexFormat.of().parseHex(Bits.digits(crc, 16, Bits.bytesFor(model.width()) * 2));
      return marker(name) + Base64.getEncoder().encodeToString(bytes) + "  " + escaped(name);
    }
    return crc + " " + size + (name.equals("-") ? "" : " " + name);
  }

  static String verdict(String name, String outcome) {
    return marker(name) + escaped(name) + ": " + outcome;
  }

  /** Returns the model's tag in a BSD line. RHash knows two CRCs, by these tags. */
  private static String tag(CrcModel model) {
    String name = model.name().orElse(ModelConversions.parameters(model).toString());
    return name.equals(CRC_32) ? "CRC32" : name.equals(CRC_32C) ? "CRC32C" : name;
  }

  private static String marker(String name) {
    return escaped(name).equals(name) ? "" : "\\";
  }

  private static String escaped(String name) {
    return name.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
  }
}
