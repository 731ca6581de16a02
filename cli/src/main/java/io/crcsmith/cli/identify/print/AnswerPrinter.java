package io.crcsmith.cli.identify.print;

import io.crcsmith.bits.Bits;
import io.crcsmith.cli.identify.evidence.Answer;
import io.crcsmith.cli.identify.evidence.Ranking;
import io.crcsmith.cli.identify.framing.FramingRule;
import io.crcsmith.cli.identify.location.FieldLocation;
import io.crcsmith.cli.identify.model.ChecksumRule;
import io.crcsmith.cli.identify.model.CrcRule;
import io.crcsmith.cli.identify.model.SumAlgorithm;
import io.crcsmith.cli.identify.model.SumRule;
import io.crcsmith.cli.io.Plurals;
import io.crcsmith.cli.read.Frame;
import io.crcsmith.cli.read.Reading;
import io.crcsmith.frame.LayoutAttributes;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Prints the best answers, with what the frames leave open. */
public final class AnswerPrinter {
  private final PrintWriter out;

  /** Takes where to print. */
  public AnswerPrinter(PrintWriter out) {
    this.out = out;
  }

  /**
   * Prints a ranking that has at least one answer, and any second checksum in the leader's frames.
   */
  public void print(Ranking ranking, Optional<Answer> second) {
    List<Answer> answers = ranking.best();
    Answer leader = answers.get(0);
    String frames = share(fitting(leader), leader.reading().distinct().size());
    boolean established = ranking.isEstablished();
    if (second.isPresent() && established) {
      out.println("2 checks hold, in different bytes of " + frames + ".");
      Stream.of(leader, second.get())
          .sorted(Comparator.comparingDouble(each -> -each.score()))
          .forEach(each -> print(each, leader, true));
      return;
    }
    out.println(
        (answers.size() == 1 ? "1 model fits " : answers.size() + " models fit ") + frames + ".");
    if (answers.size() == 2 && areApart(leader, answers.get(1))) {
      out.println("They are in different bytes, so both may hold.");
    } else if (answers.size() > 1) {
      out.println(
          "The likeliest is first, but these frames cannot tell them apart; more, with other"
              + " lengths and contents, would.");
    }
    answers.forEach(answer -> print(answer, leader, established));
    second.ifPresent(
        other -> {
          out.printf("%nOther bytes hold a second check.%n");
          print(other, leader, true);
        });
  }

  /**
   * Prints an established answer for each kind of frame, given how many frames there are in all.
   */
  public void printKinds(List<Answer> answers, int frames) {
    long models = answers.stream().map(answer -> name(answer.checksum())).distinct().count();
    out.println(
        (models == 1 ? "1 model fits " : models + " models fit ")
            + share(answers.stream().mapToInt(AnswerPrinter::fitting).sum(), frames)
            + ", in "
            + answers.size()
            + " kinds of frame.");
    answers.forEach(answer -> print(answer, answers.get(0), true));
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean areApart(Answer first, Answer second) {
    return first.framed() == second.framed()
        && !first.overlaps(second.location())
        && !first.implies(second);
  }

  private static int fitting(Answer answer) {
    return answer.reading().distinct().size() - answer.misfits().size();
  }

  private static String share(int fitting, int frames) {
    if (fitting < frames) {
      return fitting + " of the " + frames + " frames";
    }
    return frames == 1 ? "the frame" : frames == 2 ? "both frames" : "all " + frames + " frames";
  }

  private static String name(ChecksumRule rule) {
    return rule instanceof CrcRule crc
        ? crc.model().name().orElse(crc.model().toString())
        : ((SumRule) rule).description();
  }

  private void print(Answer answer, Answer leader, boolean established) {
    out.println();
    List<String> notes = new ArrayList<>();
    if (!answer.reading().description().equals(leader.reading().description())) {
      notes.add("This is with the input read as " + answer.reading().description() + ".");
    }
    UndeterminedConstants.place(answer).ifPresent(notes::add);
    answer.framed().rules().forEach(rule -> notes.add(rule.description()));
    List<Frame> misfits = answer.misfits();
    if (!misfits.isEmpty()) {
      String cause =
          answer
              .fewDifferingBits()
              .map(
                  bits ->
                      ", but there the stored check differs only in the bits "
                          + Bits.hex(bits, Byte.SIZE * answer.location().size())
                          + " of its bytes as they are sent. The device may clear or set those"
                          + " bits.")
              .orElse(": damaged, escaped or foreign.");
      notes.add(
          "It does not fit "
              + Reading.lines(misfits.stream().map(Frame::line).distinct().toList())
              + cause);
    }
    if (answer.framed().kind() == FramingRule.Kind.HEAD) {
      notes.add(
          "This may be chance, or only a part of the rule: no check was found for the rest of the"
              + " frame.");
    } else if (!established) {
      notes.add(
          answer.hasSystematicMisfits()
              ? "This may be chance, or only a part of the rule: the frames that do not fit are"
                  + " too many or too alike to be damaged."
              : "This may be chance: "
                  + Plurals.of(Ranking.framesWanted(answer), "more frame")
                  + ", unlike these in many bytes, may settle it.");
    }
    if (answer.checksum() instanceof CrcRule crc) {
      print(answer, crc, notes);
    } else if (answer.checksum() instanceof SumRule sum) {
      print(answer, sum, notes);
    }
  }

  /** Prints a checksum of the header, after the answers for the whole frame. */
  public void printHeaderChecksum(Answer second) {
    int end = second.intact().get(0).length;
    int at = end - second.location().layout().fieldBytes(8 * second.location().size());
    int from = second.location().layout().header();
    String what = name(second.checksum());
    out.printf(
        "%nThe header has a second check: %s %s, over %s.%n",
        at == end - 1 ? "byte " + at + " is" : "bytes " + at + " to " + (end - 1) + " are",
        what,
        from == at - 1 ? "byte " + from : "bytes " + from + " to " + (at - 1));
  }

  private void print(Answer answer, SumRule sum, List<String> notes) {
    out.println("No CRC: " + sum.description());
    out.println(
        "  "
            + place(
                "check",
                sum.bits(),
                sum.sum() == SumAlgorithm.INTERNET ? asInItsProtocol(answer) : answer.location(),
                sum.form().littleEndian()));
    if (sum.bits() == 4) {
      out.println(
          "  It is only the "
              + ((sum.form().shift() == 0) != sum.form().mirrored() ? "low" : "high")
              + " half of that byte, and covers the other half too.");
    }
    if (sum.form().mirrored()) {
      out.println(
          "  Each byte is written low bit first: reverse its bits before the sum, and those of the"
              + " check after.");
    }
    if (sum.isSymmetric()) {
      out.println(
          "  Any covered "
              + (sum.bits() == 8 ? "byte" : "word")
              + " could as well be the check"
              + (sum.sum() == SumAlgorithm.INTERNET
                  ? ": ICMP has it at 2, UDP at 6 and IPv4 at 10."
                  : "."));
    }
    notes.forEach(note -> out.println("  " + note));
    out.println("  Crcsmith generates only CRCs, so there is nothing to paste.");
  }

  /**
   * Returns the location that the Internet checksum has in its protocol. No frame shows which word
   * is the Internet checksum, but the start of an IP or ICMP header does.
   */
  private static FieldLocation asInItsProtocol(Answer answer) {
    FieldLocation location = answer.location();
    int header = location.layout().header();
    boolean ip =
        answer.intact().stream()
            .allMatch(frame -> frame.length >= header + 20 && frame[header] >> 4 == 4);
    boolean icmp =
        answer.intact().stream()
            .allMatch(
                frame ->
                    frame.length >= header + 8
                        && (frame[header] & 0xff) < 20
                        && (frame[header + 1] & 0xff) < 16);
    return location.layout().gap() == 0 && !location.layout().crcInHeader() && (ip || icmp)
        ? new FieldLocation(
            LayoutAttributes.parse(
                "header="
                    + header
                    + " trailer="
                    + location.layout().trailer()
                    + " at="
                    + (header + (ip ? 10 : 2))),
            2,
            location.cost())
        : location;
  }

  private void print(Answer answer, CrcRule crc, List<String> notes) {
    out.println(crc.model().name().orElse("Not in the catalogue"));
    out.println("  " + crc.model());
    out.println(
        "  " + place("CRC", crc.model().width(), answer.location(), crc.format().littleEndian()));
    SpecSnippet source = new SpecSnippet(answer, crc);
    if (source.layout().zeroed()) {
      out.println("  It covers its own bytes as zeros.");
    }
    if (crc.format().shift() > 0) {
      out.println(
          "  It leaves " + Plurals.of(crc.format().shift(), "bit") + " below it for other use.");
    }
    if (!source.layout().prefix().isEmpty()) {
      out.println("  It first covers " + source.layout().prefix() + ", which is not sent.");
    }
    if (!source.layout().suffix().isEmpty()) {
      out.println("  It then covers " + source.layout().suffix() + ", which is not sent.");
    }
    crc.selector()
        .ifPresent(
            selector ->
                out.println(
                    "  It then covers an ID that is not sent, picked by "
                        + switch (selector.mask()) {
                          case 0x0f -> "the low nibble of ";
                          case 0xf0 -> "the high nibble of ";
                          case 0x01 -> "the low bit of ";
                          default -> "";
                        }
                        + "byte "
                        + selector.offset()
                        + ": "
                        + ids(crc.suffixes())
                        + "."));
    notes.forEach(note -> out.println("  " + note));
    UndeterminedConstants.notes(answer, crc).forEach(note -> out.println("  " + note));
    out.println();
    source.lines().forEach(line -> out.println("  " + line));
    source
        .command()
        .ifPresent(
            command -> {
              out.printf("%n  For the device's end, in C:%n  %s --name device_crc -o .%n", command);
              out.printf(
                  "%n  As a Java class that needs no processor:%n  %s --name DeviceCrc -o"
                      + " src/main/java%n",
                  command.replaceFirst(" -m ", " --language java -m "));
            });
  }

  private static String ids(Map<Integer, String> ids) {
    return Collections.max(ids.keySet()) == ids.size() - 1
        ? String.join("", ids.values())
        : ids.toString();
  }

  private static String place(String what, int bits, FieldLocation location, boolean littleEndian) {
    LayoutAttributes layout = location.layout();
    String where =
        layout.blockBytes() > 0
            ? (layout.firstBlockBytes() > 0
                    ? "after the first " + layout.firstBlockBytes() + " bytes and then "
                    : "")
                + "after every "
                + Plurals.afterArticle(layout.blockBytes(), "byte")
            : layout.at() != LayoutAttributes.LAST
                ? "at " + layout.at()
                : layout.trailer() == 0
                    ? "at the end"
                    : "before the last " + Plurals.afterArticle(layout.trailer(), "byte");
    List<String> omitted = new ArrayList<>();
    int before = layout.crcInHeader() ? layout.at() : layout.header();
    int gap =
        layout.crcInHeader()
            ? layout.header() - before - layout.fieldBytes(Byte.SIZE * location.size())
            : location.layout().gap();
    if (before > 0) {
      omitted.add("the first " + Plurals.afterArticle(before, "byte"));
    }
    if (gap > 0) {
      omitted.add(
          "the "
              + Plurals.afterArticle(gap, "byte")
              + (layout.crcInHeader() ? " just after it" : " just before it"));
    }
    if (layout.trailer() > 0 && (layout.at() != LayoutAttributes.LAST || layout.blockBytes() > 0)) {
      omitted.add("the last " + Plurals.afterArticle(layout.trailer(), "byte"));
    }
    return "The "
        + what
        + " is "
        + (bits % 8 == 0 ? "" : bits + " bits in ")
        + (layout.hex()
            ? 2 * location.size() + " hex digits"
            : location.size() == 1 ? "1 byte" : location.size() + " bytes")
        + (location.size() == 1 ? "" : littleEndian ? ", low byte first" : ", high byte first")
        + ", "
        + where
        + (!omitted.isEmpty()
            ? "; it leaves out " + String.join(" and ", omitted)
            : layout.blockBytes() > 0
                ? ""
                : layout.at() == LayoutAttributes.LAST
                    ? "; it covers all before it"
                    : "; it covers all the rest")
        + (layout.wordBytes() > 1
            ? ", in little-endian words of " + layout.wordBytes() + " bytes"
            : "")
        + ".";
  }
}
