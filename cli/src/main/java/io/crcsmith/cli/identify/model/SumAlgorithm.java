package io.crcsmith.cli.identify.model;

import io.crcsmith.cli.prior.SumPrior;

/**
 * Computes the checksums that are not CRCs: sums, XORs, and the Fletcher and Internet checksums.
 */
public enum SumAlgorithm {
  SUM_8("an 8-bit sum of the bytes", 8, SumPrior.PLAIN),
  XOR_8("the XOR of the bytes", 8, SumPrior.PLAIN),
  SUM_7("a 7-bit sum of the bytes", 7, SumPrior.RARE),
  CARRY_8("an 8-bit sum of the bytes with each carry added back in", 8, SumPrior.RARE),
  NIBBLES_8("an 8-bit sum of the nibbles", 8, SumPrior.RARE),
  NIBBLES_4("a 4-bit sum of the nibbles", 4, SumPrior.USUAL),
  SUM_16("a 16-bit sum of the bytes", 16, SumPrior.USUAL),
  INTERNET("the Internet checksum (RFC 1071)", 16, SumPrior.USUAL),
  FLETCHER_256("a Fletcher checksum of 2 bytes, modulo 256", 16, SumPrior.USUAL),
  FLETCHER_255("a Fletcher checksum of 2 bytes, modulo 255", 16, SumPrior.USUAL),
  WORDS_16("a 16-bit sum of 16-bit words", 16, SumPrior.RARE),
  XOR_16("the XOR of 16-bit words", 16, SumPrior.RARE),
  SUM_32("a 32-bit sum of the bytes", 32, SumPrior.RARE),
  WORDS_32("a 32-bit sum of 32-bit words", 32, SumPrior.RARE),
  XOR_32("the XOR of 32-bit words", 32, SumPrior.RARE),
  FLETCHER_32("a Fletcher checksum of 4 bytes, modulo 65535", 32, SumPrior.RARE),
  ADLER_32("Adler-32, a Fletcher checksum modulo 65521", 32, SumPrior.RARE),
  XOR_64("the XOR of 64-bit words", 64, SumPrior.RARE);

  final String description;
  final int width;
  final double cost;

  SumAlgorithm(String description, int width, double cost) {
    this.description = description;
    this.width = width;
    this.cost = cost;
  }

  boolean isXor() {
    return this == XOR_8 || this == XOR_16 || this == XOR_32 || this == XOR_64;
  }

  /** Returns the value, perhaps with more bits than the width. Words have the field's order. */
  long of(byte[] data, boolean littleEndian) {
    int size =
        switch (this) {
          case INTERNET, WORDS_16, XOR_16, FLETCHER_32 -> 2;
          case WORDS_32, XOR_32 -> 4;
          case XOR_64 -> 8;
          default -> 1;
        };
    long sum = this == ADLER_32 ? 1 : 0;
    long sumOfSums = 0;
    for (int at = 0; at < data.length; at += size) {
      long word = 0;
      for (int i = 0; i < size && at + i < data.length; i++) {
        word |= (data[at + i] & 0xffL) << (8 * (littleEndian ? i : size - 1 - i));
      }
      sum =
          isXor()
              ? sum ^ word
              : sum + (this == NIBBLES_8 || this == NIBBLES_4 ? (word >> 4) + (word & 0xf) : word);
      sumOfSums += sum;
    }
    return switch (this) {
      case CARRY_8 -> sum == 0 ? 0 : 1 + (sum - 1) % 0xff;
      case INTERNET -> ~(sum == 0 ? 0 : 1 + (sum - 1) % 0xffff);
      case FLETCHER_256 -> sumOfSums % 256 << 8 | sum % 256;
      case FLETCHER_255 -> sumOfSums % 255 << 8 | sum % 255;
      case FLETCHER_32 -> sumOfSums % 65535 << 16 | sum % 65535;
      case ADLER_32 -> sumOfSums % 65521 << 16 | sum % 65521;
      default -> sum;
    };
  }
}
