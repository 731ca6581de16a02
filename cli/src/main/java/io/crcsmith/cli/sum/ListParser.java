package io.crcsmith.cli.sum;

import io.crcsmith.CrcModel;
import io.crcsmith.bits.Bits;
import java.math.BigInteger;
import java.util.Base64;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Parses a line of a list of CRCs in every format that fits it. */
final class ListParser {
  private static final Pattern SPACED =
      Pattern.compile("(?s)\\h*+(\\\\?)([\\w+/]++=*+)\\h[ *](.+)");
  private static final Pattern LOOSE = Pattern.compile("(?s)\\h*+(\\\\?)([\\w+/]++=*+)\\h(.+)");
  private static final Pattern TAGGED =
      Pattern.compile("(?s)\\h*+(\\\\?)([^()]+?) ?\\((.*)\\) ?= ?([\\w+/]++=*+)\\h*");
  private static final Pattern COUNTED =
      Pattern.compile("(?s)([0-9]{1,39})\\h([0-9]{1,18})(?:\\h(.+))?");
  private static final Pattern NAME_FIRST = Pattern.compile("(?s)(.*\\H)\\h++(\\p{XDigit}++)\\h*");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\nr])");

  private final Optional<CrcModel> given;
  private final Optional<ListFormat> only;
  private final List<CrcModel> sfv;
  private final List<CrcModel> posix;
  private final List<CrcModel> cloud =
      Stream.of(ListFormat.CRC_32C, ListFormat.CRC_32, "CRC-64/NVME").map(CrcModel::parse).toList();

  ListParser(Optional<CrcModel> given, Optional<ListFormat> only) {
    this.given = given;
    this.only = only;
    this.sfv = List.of(given.or(ListFormat.SFV::usualModel).orElseThrow());
    this.posix = List.of(given.or(ListFormat.CKSUM::usualModel).orElseThrow());
  }

  /** Returns whether a line starts as a comment does. An SFV line can too. */
  static boolean looksLikeComment(String line) {
    return line.startsWith(";") || line.startsWith("#");
  }

  /**
   * Returns one for each format that fits. The less a form can be taken for another, the sooner it
   * comes.
   */
  List<ListEntry> parse(String line) {
    Set<ListFormat> formats = EnumSet.noneOf(ListFormat.class);
    Stream<Optional<ListEntry>> forms =
        looksLikeComment(line)
            ? Stream.of(nameFirst(line))
            : Stream.of(
                valueFirst(SPACED, line),
                tagged(line),
                nameFirst(line),
                valueFirst(LOOSE, line),
                counted(line));
    return forms
        .flatMap(Optional::stream)
        .filter(
            entry ->
                (only.isEmpty() || only.get() == entry.format()) && formats.add(entry.format()))
        .toList();
  }

  /** Returns what a line should have been. */
  String expectation() {
    return given
        .map(
            model ->
                "expected "
                    + (model.width() + 3) / 4
                    + " hex digits, two spaces and a file name, or a line of another --format")
        .orElse(
            "expected an SFV, BSD, Base64 or cksum line; for hex digits and a file name, give the"
                + " model with -m");
  }

  private Optional<ListEntry> valueFirst(Pattern form, String line) {
    Matcher parts = form.matcher(line);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String name = name(parts.group(1), parts.group(3));
    return given
        .flatMap(model -> hex(parts.group(2), model))
        .map(crc -> new ListEntry(ListFormat.PLAIN, List.of(given.get()), crc, 0, name))
        .or(
            () ->
                base64(ListFormat.BASE64, parts.group(2), given.map(List::of).orElse(cloud), name));
  }

  private Optional<ListEntry> tagged(String line) {
    Matcher parts = TAGGED.matcher(line);
    if (!parts.matches()) {
      return Optional.empty();
    }
    CrcModel model;
    try {
      model =
          CrcModel.parse(
              parts.group(2).strip().equalsIgnoreCase("crc32b")
                  ? ListFormat.CRC_32
                  : parts.group(2));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
    String name = name(parts.group(1), parts.group(3));
    return hex(parts.group(4), model)
        .map(crc -> new ListEntry(ListFormat.BSD, List.of(model), crc, 0, name))
        .or(() -> base64(ListFormat.BSD, parts.group(4), List.of(model), name));
  }

  private Optional<ListEntry> counted(String line) {
    Matcher parts = COUNTED.matcher(line);
    return parts.matches()
        ? Optional.of(
            new ListEntry(
                ListFormat.CKSUM,
                posix,
                new BigInteger(parts.group(1)),
                Long.parseLong(parts.group(2)),
                Objects.toString(parts.group(3), "-")))
        : Optional.empty();
  }

  private Optional<ListEntry> nameFirst(String line) {
    Matcher parts = NAME_FIRST.matcher(line);
    return parts.matches()
        ? hex(parts.group(2), sfv.get(0))
            .map(crc -> new ListEntry(ListFormat.SFV, sfv, crc, 0, parts.group(1)))
        : Optional.empty();
  }

  private static Optional<BigInteger> hex(String digits, CrcModel model) {
    return digits.length() == (model.width() + 3) / 4
            && digits.chars().allMatch(HexFormat::isHexDigit)
        ? Optional.of(new BigInteger(digits, 16))
        : Optional.empty();
  }

  private static Optional<ListEntry> base64(
      ListFormat format, String text, List<CrcModel> candidates, String name) {
    if (text.length() % 4 != 0 || !text.matches("[A-Za-z0-9+/]{2,}+={0,2}")) {
      return Optional.empty();
    }
    byte[] bytes = Base64.getDecoder().decode(text);
    List<CrcModel> models =
        candidates.stream().filter(model -> Bits.bytesFor(model.width()) == bytes.length).toList();
    return models.isEmpty()
        ? Optional.empty()
        : Optional.of(new ListEntry(format, models, new BigInteger(1, bytes), 0, name));
  }

  private static String name(String marker, String written) {
    return marker.isEmpty()
        ? written
        : ESCAPE
            .matcher(written)
            .replaceAll(escape -> Matcher.quoteReplacement(escape.group().translateEscapes()));
  }
}
