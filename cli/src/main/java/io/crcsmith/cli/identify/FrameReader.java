package io.crcsmith.cli.identify;

import io.crcsmith.cli.io.Hex;
import io.crcsmith.cli.io.Terminal;
import io.crcsmith.cli.io.TextFile;
import io.crcsmith.text.Text;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a file of frames. Whatever it leaves out, other than comments, it says. */
final class FrameReader {
  static final int MAX_FRAME_BYTES = 16 * 1024;
  private static final int MAX_FRAMES = 10_000;
  private static final int MAX_MEBIBYTES = 4;

  private FrameReader() {}

  /** Returns the different frames, shortest first. */
  static List<Frame> read(Terminal terminal, String file) {
    List<String> lines = TextFile.lines(terminal, file, MAX_MEBIBYTES);
    Map<ByteBuffer, Frame> frames = new LinkedHashMap<>();
    int count = 0;
    boolean mayBeTitle = true;
    for (int i = 0; i < lines.size(); i++) {
      String text = lines.get(i).replaceFirst("(?s)(#|//).*", "");
      String where = file + ", line " + (i + 1) + ": ";
      if (mayBeTitle && isTitle(text)) {
        terminal.warn(where + "taken as a title: " + Text.quote(text.strip()));
        mayBeTitle = false;
        continue;
      }
      byte[] bytes = parse(text, where);
      if (bytes.length > 0) {
        mayBeTitle = false;
        frames.putIfAbsent(ByteBuffer.wrap(bytes), new Frame(i + 1, bytes));
        if (++count > MAX_FRAMES) {
          throw new IllegalArgumentException(
              where + "more than the limit of " + MAX_FRAMES + " frames; a dozen are enough");
        }
      }
    }
    if (frames.isEmpty()) {
      throw new IllegalArgumentException(
          file + ": no frames; give one on each line, in hex, ending in its CRC");
    }
    if (frames.size() < count) {
      terminal.warn(
          "repeated frames count once: " + frames.size() + " of the " + count + " differ");
    }
    return frames.values().stream().sorted(Comparator.comparingInt(Frame::length)).toList();
  }

  private static byte[] parse(String text, String where) {
    byte[] bytes;
    try {
      bytes = Hex.parse(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(where + e.getMessage() + " (a comment starts with #)", e);
    }
    if (bytes.length > MAX_FRAME_BYTES) {
      throw new IllegalArgumentException(
          where + "longer than the limit of " + MAX_FRAME_BYTES + " bytes; use shorter frames");
    }
    return bytes;
  }

  /** A title starts with a word and is far from hex. A mistyped frame must not pass for one. */
  private static boolean isTitle(String text) {
    String symbols = text.replaceAll("(?i)^\\h*b(?=['\"])|0x|\\\\x|[^\\p{L}\\p{N}]", "");
    return !symbols.isEmpty()
        && Character.isLetter(symbols.charAt(0))
        && 5 * symbols.replaceAll("\\P{XDigit}", "").length() < 4 * symbols.length();
  }
}
