package io.crcsmith.cli.identify;

/** The bytes before the message and after the CRC, which take no part in it. */
record Margins(int header, int trailer) {
  /** Leaving bytes out multiplies the candidates by about 2 to this power. */
  int choiceBits() {
    return header + trailer == 0 ? 0 : 5;
  }
}
