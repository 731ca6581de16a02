package io.crcsmith.cli.stamp;

import io.crcsmith.text.UserText;

/**
 * Gives access to a firmware file in one of its formats. A fault in the file is an {@link
 * IllegalArgumentException}.
 */
interface FirmwareImage {
  /** The largest file, in MiB, whose image fits a heap of 256. */
  int MAX_MEBIBYTES = 64;

  /** Returns what a device would hold. */
  ImageMemory memory();

  /**
   * Returns the file with these bytes at an address. It may change the array that was read.
   *
   * @param what names the bytes in an error
   */
  byte[] with(long address, byte[] bytes, String what);

  /**
   * Writes the fill into any padding that the file holds for a range, where a loader could copy it
   * to the device. Returns how many bytes that changed.
   */
  default long fillPadding(long start, long end, byte fill) {
    return 0;
  }

  /** Returns whether the image has a symbol of this name. */
  default boolean hasSymbol(String name) {
    return false;
  }

  /** Returns the load address of a symbol. */
  default long symbol(String name) {
    throw new IllegalArgumentException(
        UserText.quote(name)
            + " is no address, and only an ELF file has symbols; write it as 0x8000000, or in"
            + " decimal");
  }
}
