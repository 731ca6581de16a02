package io.crcsmith.cli.identify.location;

import io.crcsmith.cli.prior.LocationPrior;
import io.crcsmith.cli.prior.Prior;
import io.crcsmith.cli.prior.Thresholds;
import io.crcsmith.frame.FrameLengths;
import io.crcsmith.frame.LayoutAttribute;
import io.crcsmith.frame.LayoutAttributes;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lists the field locations that some frames allow. It lists each group only when the search
 * reaches that group's cost.
 */
public final class FieldLocator {
  /** The longest header that is tried. */
  public static final int MAX_HEADER = 64;

  /** The longest trailer. */
  public static final int MAX_TRAILER = 8;

  /** The most covered bytes before a field that does not come last. */
  public static final int MAX_AT = 40;

  /** After a longer header, only a field that comes last is tried. */
  private static final int MAX_USUAL_HEADER = 16;

  /** The most bytes of a header that may follow a field which covers only the payload. */
  private static final int MAX_GAP_AFTER = 8;

  private static final int MAX_TRAILER_AFTER_AT = 4;
  private static final int[] SIZES = {1, 2, 3, 4, 5, 6, 7, 8, 11};
  private static final int[] BLOCKS = {
    1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 20, 24, 32, 64, 128, 256, 512
  };

  /** The sizes of the blocks that are tried after a shorter first one. */
  private static final int[] LATER_BLOCKS = {8, 16, 32};

  /** Takes what is listed. */
  public interface Sink {
    /** Runs a step when the search reaches locations of this cost. */
    void enqueue(double cost, Runnable step);

    /** Takes a location. */
    void take(FieldLocation location);
  }

  /** A place for a checksum, between a header and a trailer that cost {@code ends}. */
  private record Place(
      int header, int trailer, double ends, int size, boolean hex, int at, int block, int first) {
    int field() {
      return hex ? 2 * size : size;
    }

    /** Returns the place at the header's end, with the header extended to some bytes after it. */
    Place inHeader(int after) {
      return new Place(header + field() + after, trailer, ends, size, hex, header, 0, 0);
    }

    Place at(int offset) {
      return new Place(header, trailer, ends, size, hex, offset, 0, 0);
    }

    Place inBlocks(int firstBytes, int laterBytes) {
      return new Place(header, trailer, ends, size, hex, at, laterBytes, firstBytes);
    }
  }

  private final List<byte[]> frames;
  private final Sink sink;
  private final boolean lastOnly;
  private final @Nullable Integer givenHeader;
  private final @Nullable Integer givenTrailer;
  private final int[] lengths;
  private final boolean isText;
  private final int longest;

  /**
   * Takes the frames. A header or trailer that is given is free. With {@code lastOnly}, a checksum
   * comes just before the trailer, and covers bytes as they come.
   */
  public FieldLocator(
      List<byte[]> frames,
      @Nullable Integer header,
      @Nullable Integer trailer,
      boolean lastOnly,
      Sink sink) {
    this.frames = frames;
    this.givenHeader = header;
    this.givenTrailer = trailer;
    this.sink = sink;
    this.lastOnly = lastOnly;
    this.longest = frames.stream().mapToInt(frame -> frame.length).max().orElse(0);
    this.lengths = frames.stream().mapToInt(frame -> frame.length).distinct().toArray();
    this.isText = most(frame -> IntStream.range(0, frame.length).allMatch(i -> frame[i] > 0));
  }

  /** Starts the list of all locations. */
  public void list() {
    for (int header : choices(givenHeader, MAX_HEADER)) {
      for (int trailer : choices(givenTrailer, MAX_TRAILER)) {
        listBetween(header, trailer);
      }
    }
  }

  /** Starts the list of the locations that have one header and one trailer. */
  public void listBetween(int header, int trailer) {
    double cost =
        (givenHeader != null ? 0 : LocationPrior.header(header))
            + (givenTrailer != null ? 0 : LocationPrior.trailer(trailer));
    boolean anyPlace = givenHeader != null || header <= MAX_USUAL_HEADER;
    boolean shortTrailer = givenTrailer != null || trailer <= MAX_TRAILER_AFTER_AT;
    if (header + trailer < longest - 1 && (anyPlace || shortTrailer)) {
      sink.enqueue(
          cost, () -> addPlaces(header, trailer, cost, anyPlace && !lastOnly, shortTrailer));
    }
  }

  private static int[] choices(@Nullable Integer given, int most) {
    return given != null ? new int[] {given} : IntStream.rangeClosed(0, most).toArray();
  }

  private void addPlaces(int header, int trailer, double ends, boolean anyPlace, boolean inside) {
    for (int size : SIZES) {
      for (boolean hex : new boolean[] {false, true}) {
        Place last = new Place(header, trailer, ends, size, hex, LayoutAttributes.LAST, 0, 0);
        int room = longest - header - trailer - last.field();
        if (room < 1) {
          continue;
        }
        add(last, 0, 0);
        for (int gap = 1;
            gap <= 2 && gap < room && !lastOnly && isConstant(trailer + last.field() + gap);
            gap++) {
          add(last, gap, LocationPrior.gap(gap, hex));
        }
        if (inside && anyPlace) {
          sink.enqueue(
              ends + LocationPrior.beforePayload(1, size),
              () ->
                  IntStream.range(1, Math.min(room, MAX_GAP_AFTER + 1))
                      .forEach(
                          gap ->
                              add(last.inHeader(gap), 0, LocationPrior.beforePayload(gap, size))));
          sink.enqueue(
              ends + LocationPrior.FIRST,
              () ->
                  IntStream.range(0, Math.min(room, MAX_AT + 1))
                      .forEach(at -> add(last.at(header + at), 0, LocationPrior.inside(at))));
        }
        if (size <= Long.BYTES && anyPlace) {
          sink.enqueue(ends + LocationPrior.SUITED, () -> addBlocks(last, room));
        }
      }
    }
  }

  private void addBlocks(Place last, int room) {
    int covered = room - last.field();
    IntStream.of(BLOCKS)
        .filter(block -> block < covered)
        .forEach(block -> add(last.inBlocks(0, block), 0, LocationPrior.block(block)));
    for (int later : last.size <= Short.BYTES && !last.hex ? LATER_BLOCKS : new int[0]) {
      for (int first = 2; first < Math.min(later, covered); first++) {
        double cost = LocationPrior.firstBlock(first, later, last.size);
        // A rare layout must be the whole frame, and show a full later block.
        if (cost <= Thresholds.USUAL_LOCATION
            || (last.header + last.trailer == 0 && first + later <= covered)) {
          add(last.inBlocks(first, later), 0, cost);
        }
      }
    }
  }

  private void add(Place place, int gap, double cost) {
    if (place.hex && !most(frame -> holdsDigits(frame, place))) {
      return;
    }
    for (int word = 1; word <= (lastOnly || gap > 0 || place.first > 0 ? 1 : Long.BYTES); word++) {
      if (Math.max(0, place.at - place.header) % word != 0 || place.block % word != 0) {
        continue;
      }
      double own =
          cost
              + LocationPrior.words(word)
              + (!place.hex ? 0 : isText ? LocationPrior.HEX_IN_TEXT : LocationPrior.HEX_IN_BINARY);
      double bits = Math.max(Math.min(own, LocationPrior.SUITED), own - support(place, word));
      // Zeros after the last covered byte are a suffix, which is the model's to find.
      boolean mayBeZeroed = place.at >= place.header && place.field() % word == 0;
      for (int zeroed = 0; zeroed <= (mayBeZeroed ? 1 : 0) && Double.isFinite(bits); zeroed++) {
        sink.take(
            new FieldLocation(
                layout(place, word, zeroed > 0).with(LayoutAttribute.GAP, gap),
                place.size,
                place.ends + bits + zeroed * LocationPrior.ZEROED));
      }
    }
  }

  /** Returns the bits by which the frames' form favours a place: its digits, and its lengths. */
  private double support(Place place, int word) {
    double digits =
        place.hex && !isText
            ? Math.min(frames.size() - 1, LocationPrior.HEX_IN_BINARY + place.size + 2)
            : 0;
    if (word == 1 && place.block == 0) {
      return digits;
    }
    FrameLengths valid = FrameLengths.of(layout(place, word, false), place.field());
    if (!IntStream.of(lengths).allMatch(length -> valid.blocks(length) > 0)) {
      return most(frame -> valid.blocks(frame.length) > 0)
          ? -LocationPrior.UNFIT_LENGTHS
          : Double.NEGATIVE_INFINITY;
    }
    return digits
        + (lengths.length - 1)
            * Prior.log2(word * (place.block == 0 ? 1 : 1 + (double) place.field() / place.block));
  }

  private static LayoutAttributes layout(Place place, int word, boolean zeroed) {
    return LayoutAttributes.PLAIN
        .with(LayoutAttribute.HEADER, place.header)
        .with(LayoutAttribute.TRAILER, place.trailer)
        .with(LayoutAttribute.AT, place.at)
        .with(LayoutAttribute.ZEROED, zeroed)
        .with(LayoutAttribute.HEX, place.hex)
        .with(LayoutAttribute.WORD_BYTES, word)
        .with(LayoutAttribute.BLOCK_BYTES, place.block)
        .with(LayoutAttribute.FIRST_BLOCK_BYTES, place.first)
        .withOrder(LayoutAttributes.Order.BIG_ENDIAN);
  }

  private static boolean holdsDigits(byte[] frame, Place place) {
    int at =
        place.at == LayoutAttributes.LAST ? frame.length - place.trailer - place.field() : place.at;
    int end = at + place.field();
    while (at >= 0 && at < Math.min(end, frame.length) && HexFormat.isHexDigit(frame[at])) {
      at++;
    }
    return at == end;
  }

  private boolean isConstant(int fromEnd) {
    return frames.stream()
        .limit(3)
        .filter(first -> first.length >= fromEnd)
        .anyMatch(
            first ->
                most(
                    frame ->
                        frame.length >= fromEnd
                            && frame[frame.length - fromEnd] == first[first.length - fromEnd]));
  }

  private boolean most(Predicate<byte[]> test) {
    int count = 0;
    for (byte[] frame : frames) {
      count += test.test(frame) ? 1 : 0;
    }
    return 2 * count > frames.size();
  }
}
