package io.crcsmith.cli.identify;

import io.crcsmith.Catalogue;
import io.crcsmith.CrcModel;
import io.crcsmith.cli.models.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tries every catalogue model on the frames. */
final class CatalogueSearch {
  /** Some 30 models share a size of CRC, in two byte orders. */
  private static final int CHOICE_BITS = 6;

  /** A model that fits this many bits of CRC is worth a mention even if some frames fail. */
  private static final int NEAR_MISS_BITS = 24;

  private static final int LINES_SHOWN = 10;

  private CatalogueSearch() {}

  /** Returns each fitting model once, with the first of the margins that suits it. */
  static List<Match> find(List<Frame> frames, List<Margins> margins) {
    List<Match> matches = new ArrayList<>();
    for (CrcModel model : Catalogue.models()) {
      Engine engine = new Engine(model);
      margins.stream()
          .flatMap(each -> Framing.bothOrders(each, model.width(), model.refOut()).stream())
          .filter(
              framing ->
                  framing.messageBytes(frames.get(frames.size() - 1)) > 0
                      && frames.stream().allMatch(frame -> framing.fits(engine, frame)))
          .findFirst()
          .ifPresent(
              framing -> matches.add(new Match(model, framing, evidence(model, framing, frames))));
    }
    return Match.best(matches);
  }

  /** Names a model that fits most of the frames, and the lines that it does not. */
  static Optional<String> nearMiss(List<Frame> frames, Margins margins) {
    for (CrcModel model : Catalogue.models()) {
      Engine engine = new Engine(model);
      for (Framing framing : Framing.bothOrders(margins, model.width(), model.refOut())) {
        List<Integer> misfits =
            frames.stream()
                .filter(frame -> !framing.fits(engine, frame))
                .map(Frame::line)
                .sorted()
                .toList();
        int fitting = frames.size() - misfits.size();
        if (fitting > misfits.size() && fitting * model.width() >= NEAR_MISS_BITS) {
          String lines =
              misfits.stream()
                  .limit(LINES_SHOWN)
                  .map(String::valueOf)
                  .collect(Collectors.joining(", "));
          return Optional.of(
              model.name().orElseThrow()
                  + " fits "
                  + fitting
                  + " of them; check or remove line "
                  + lines
                  + (misfits.size() > LINES_SHOWN ? " and others." : "."));
        }
      }
    }
    return Optional.empty();
  }

  /** Zeros with a CRC of zero fit every model that has no init, and so show nothing. */
  private static double evidence(CrcModel model, Framing framing, List<Frame> frames) {
    long telling =
        frames.stream()
            .filter(
                frame ->
                    IntStream.range(
                            framing.margins().header(),
                            frame.length() - framing.margins().trailer())
                        .anyMatch(i -> frame.bytes()[i] != 0))
            .count();
    return (double) telling * model.width() - CHOICE_BITS - framing.margins().choiceBits();
  }
}
