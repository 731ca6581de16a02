package io.crcsmith.cli.identify;

/** The bytes before the message and after the CRC, which take no part in it. */
record Margins(int header, int trailer) {
  boolean isNone() {
    return header + trailer == 0;
  }
}
