package io.crcsmith.cli.stamp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Holds the bytes that an image loads, by address. Gaps between them take no memory. */
final class ImageMemory {
  /**
   * Bytes that are loaded together, with their place in the pool, and the line that they are from
   * or 0.
   */
  record Piece(long address, int offset, int length, int line) {
    long end() {
      return address + length;
    }
  }

  /** Takes a range of memory, from low to high. */
  interface Reader {
    void data(byte[] bytes, int offset, int length);

    void gap(long length);
  }

  private final byte[] pool;

  /** Ascending, and no two overlap. */
  private final List<Piece> pieces = new ArrayList<>();

  /** Takes pieces in any order, which it sorts. Where they overlap, they must agree. */
  ImageMemory(byte[] pool, List<Piece> all) {
    this.pool = pool;
    all.sort(Comparator.comparingLong(Piece::address));
    Piece furthest = null;
    for (Piece piece : all) {
      if (piece.address < 0 || piece.end() < 0) {
        throw new IllegalArgumentException(
            "it loads data at " + hex(piece.address) + ", and addresses must be below 2^63");
      }
      int shared =
          furthest == null
              ? 0
              : (int) Math.max(0, Math.min(furthest.end(), piece.end()) - piece.address);
      if (furthest != null && shared > 0) {
        requireAgreement(furthest, piece, shared);
      }
      if (shared < piece.length) {
        pieces.add(
            shared == 0
                ? piece
                : new Piece(
                    piece.address + shared,
                    piece.offset + shared,
                    piece.length - shared,
                    piece.line));
        furthest = piece;
      }
    }
    if (pieces.isEmpty()) {
      throw new IllegalArgumentException("it loads no data; give a firmware image");
    }
  }

  static String hex(long address) {
    return "0x%08x".formatted(address);
  }

  long lowest() {
    return pieces.get(0).address;
  }

  long end() {
    return pieces.get(pieces.size() - 1).end();
  }

  /** Returns the byte at an address, or -1 in a gap. */
  int at(long address) {
    return pieces.stream()
        .filter(piece -> piece.address <= address && address < piece.end())
        .mapToInt(piece -> pool[piece.offset + (int) (address - piece.address)] & 0xff)
        .findFirst()
        .orElse(-1);
  }

  void read(long start, long end, Reader reader) {
    long at = start;
    for (Piece piece : pieces) {
      long from = Math.max(at, piece.address);
      long to = Math.min(end, piece.end());
      if (from < to) {
        reader.gap(from - at);
        reader.data(pool, piece.offset + (int) (from - piece.address), (int) (to - from));
        at = to;
      }
    }
    reader.gap(Math.max(0, end - at));
  }

  private void requireAgreement(Piece first, Piece second, int shared) {
    int from = first.offset + (int) (second.address - first.address);
    int differs =
        Arrays.mismatch(pool, from, from + shared, pool, second.offset, second.offset + shared);
    if (differs >= 0) {
      throw new IllegalArgumentException(
          (first.line == 0
                  ? "two sections"
                  : "line "
                      + Math.min(first.line, second.line)
                      + " and line "
                      + Math.max(first.line, second.line))
              + " disagree on the byte at "
              + hex(second.address + differs)
              + "; mend the step that linked or merged them");
    }
  }
}
