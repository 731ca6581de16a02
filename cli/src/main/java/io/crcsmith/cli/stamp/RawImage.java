package io.crcsmith.cli.stamp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Treats a file as the bytes of memory itself. It grows, with the fill, to hold a CRC past its end.
 */
final class RawImage implements FirmwareImage {
  private final byte[] file;
  private final long base;
  private final byte fill;
  private final ImageMemory memory;

  RawImage(byte[] file, long base, byte fill) {
    this.file = file;
    this.base = base;
    this.fill = fill;
    this.memory =
        new ImageMemory(
            file, new ArrayList<>(List.of(new ImageMemory.Piece(base, 0, file.length, 0))));
  }

  @Override
  public ImageMemory memory() {
    return memory;
  }

  @Override
  public byte[] with(long address, byte[] bytes, String what) {
    long offset = address - base;
    if (offset < 0 || offset + bytes.length > (long) MAX_MEBIBYTES << 20) {
      throw new IllegalArgumentException(
          ImageMemory.hex(address)
              + " is "
              + (offset < 0 ? "before" : "more than the limit of " + MAX_MEBIBYTES + " MiB after")
              + " the binary's first byte, at "
              + ImageMemory.hex(base)
              + "; give that byte's address with --base");
    }
    byte[] stamped =
        offset + bytes.length <= file.length
            ? file
            : Arrays.copyOf(file, (int) offset + bytes.length);
    Arrays.fill(stamped, file.length, stamped.length, fill);
    System.arraycopy(bytes, 0, stamped, (int) offset, bytes.length);
    return stamped;
  }
}
