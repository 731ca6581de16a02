package io.crcsmith.cli.stamp;

import io.crcsmith.cli.io.ImageFormat;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads and patches an image that is records in text. Whatever the CRC does not touch is written
 * back as it was read.
 */
final class TextImage implements FirmwareImage {
  /** The largest file of records. Text takes more memory than its size, so its limit is lower. */
  static final int MAX_TEXT_MEBIBYTES = 32;

  /** A line without the spaces, marks and padding around it. */
  private static final Pattern LINE =
      Pattern.compile("[^\\s\\h\\x00\\x1a\\ufeff]([^\\r\\n]*[^\\s\\h\\x00\\x1a\\ufeff])?");

  private static final Pattern LINE_END = Pattern.compile("\\r*\\n|\\r");

  /** The mark of UTF-8, as it looks when each byte is taken for a character. */
  private static final String MARK = "\u00ef\u00bb\u00bf";

  private final String text;
  private final Charset charset;
  private final ImageMemory memory;
  private final Supplier<RecordFormat> grammar;

  /** Takes a record, its line's number, and where it stands in the text. */
  private interface RecordVisitor {
    void take(RecordFormat.DataRecord line, int number, int start, int end);
  }

  TextImage(byte[] file, Supplier<RecordFormat> grammar, Consumer<String> notes) {
    if (file.length > MAX_TEXT_MEBIBYTES << 20) {
      throw new IllegalArgumentException(
          "larger than the limit of "
              + MAX_TEXT_MEBIBYTES
              + " MiB for records in text; convert it to a binary");
    }
    this.charset = ImageFormat.charset(file, file.length);
    this.text = new String(file, charset);
    this.grammar = grammar;
    this.memory = readMemory(notes);
  }

  @Override
  public ImageMemory memory() {
    return memory;
  }

  private ImageMemory readMemory(Consumer<String> notes) {
    ByteArrayOutputStream pool = new ByteArrayOutputStream(text.length() / 2);
    List<ImageMemory.Piece> pieces = new ArrayList<>();
    RecordFormat records =
        visit(
            (line, number, start, end) -> {
              for (int from = 0, to = 1; to <= line.count(); to++) {
                if (to == line.count()
                    || line.address().applyAsLong(to) != line.address().applyAsLong(to - 1) + 1) {
                  pieces.add(
                      new ImageMemory.Piece(
                          line.address().applyAsLong(from), pool.size() + from, to - from, number));
                  from = to;
                }
              }
              pool.write(line.bytes(), line.first(), line.count());
            });
    if (!records.isComplete()) {
      notes.accept("no record ends the file, so nothing shows whether it is whole");
    }
    return new ImageMemory(pool.toByteArray(), pieces);
  }

  @Override
  public byte[] with(long address, byte[] bytes, String what) {
    if (address + bytes.length > 1L << Integer.SIZE) {
      throw new IllegalArgumentException(
          "this format ends at 0xffffffff, and has no room for "
              + what
              + " at "
              + ImageMemory.hex(address)
              + "; give a lower address");
    }
    Edits edits = new Edits(address, bytes);
    RecordFormat records = visit(edits);
    return edits.apply(records).getBytes(charset);
  }

  /**
   * Writes some bytes into the records that have their addresses, and adds records for the rest.
   */
  private final class Edits implements RecordVisitor {
    /** A range of the text, and what takes its place. */
    private record Edit(int start, int end, String replacement) {}

    private final long address;
    private final byte[] bytes;
    private final BitSet written = new BitSet();
    private final List<Edit> edits = new ArrayList<>();
    private final List<Edit> afterData = new ArrayList<>();
    private final RecordFormat encoder = grammar.get();
    private int dataEnd;
    private boolean lowerCase;

    Edits(long address, byte[] bytes) {
      this.address = address;
      this.bytes = bytes;
    }

    @Override
    public void take(RecordFormat.DataRecord line, int number, int start, int end) {
      String record = text.substring(start, end);
      lowerCase |= record.chars().anyMatch(letter -> letter >= 'a' && letter <= 'f');
      if (line.count() == 0) {
        afterData.add(new Edit(start, end, record));
        return;
      }
      afterData.clear();
      dataEnd = end;
      boolean changed = false;
      for (int i = 0; i < line.count(); i++) {
        long index = line.address().applyAsLong(i) - address;
        if (index >= 0 && index < bytes.length) {
          changed |= line.bytes()[line.first() + i] != bytes[(int) index];
          line.bytes()[line.first() + i] = bytes[(int) index];
          written.set((int) index);
        }
      }
      if (changed) {
        edits.add(new Edit(start, end, encoder.rewrite(record, line.bytes())));
      }
    }

    String apply(RecordFormat records) {
      Matcher ending = LINE_END.matcher(text);
      String newLine = ending.find(dataEnd) ? ending.group() : "\n";
      for (int from = written.nextClearBit(0), to;
          from < bytes.length;
          from = written.nextClearBit(to)) {
        to = written.nextSetBit(from) < 0 ? bytes.length : written.nextSetBit(from);
        for (String record : records.adding(address + from, Arrays.copyOfRange(bytes, from, to))) {
          edits.add(new Edit(dataEnd, dataEnd, newLine + record));
        }
      }
      for (Edit last : afterData) {
        String counted = records.afterAdding(last.replacement);
        if (!counted.equals(last.replacement)) {
          edits.add(new Edit(last.start, last.end, counted));
        }
      }
      StringBuilder result = new StringBuilder(text.length() + 256);
      int at = 0;
      for (Edit edit : edits) {
        result.append(text, at, edit.start);
        edit.replacement
            .chars()
            .forEach(
                letter ->
                    result.append(
                        (char)
                            (lowerCase && letter != 'S' ? Character.toLowerCase(letter) : letter)));
        at = edit.end;
      }
      return result.append(text, at, text.length()).toString();
    }
  }

  private RecordFormat visit(RecordVisitor visitor) {
    RecordFormat records = grammar.get();
    Matcher line =
        LINE.matcher(text).region(text.startsWith(MARK) ? MARK.length() : 0, text.length());
    int number = 1;
    for (int counted = 0; line.find(); counted = line.end()) {
      for (int i = counted; i < line.start(); i++) {
        number +=
            text.charAt(i) == '\n'
                    || (text.charAt(i) == '\r' && "\r\n".indexOf(text.charAt(i + 1)) < 0)
                ? 1
                : 0;
      }
      if (";#/".indexOf(text.charAt(line.start())) < 0) {
        try {
          visitor.take(records.read(line.group()), number, line.start(), line.end());
        } catch (IllegalArgumentException e) {
          throw new IllegalArgumentException("line " + number + ": " + e.getMessage(), e);
        }
      }
    }
    if (!records.isComplete() && records.needsEnd()) {
      throw RecordFormat.damaged("cut short after line " + number + ", with no record to end it");
    }
    return records;
  }
}
