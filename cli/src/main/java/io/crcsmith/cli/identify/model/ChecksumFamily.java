package io.crcsmith.cli.identify.model;

import io.crcsmith.cli.identify.location.FieldLocation;
import io.crcsmith.cli.identify.location.FieldSample;
import io.crcsmith.cli.identify.location.IdSelector;
import java.util.ArrayList;
import java.util.List;

/** Finds the checksum rules of one kind that fit the samples at a field location. */
public interface ChecksumFamily {
  /** Returns the prior of its likeliest member at a location; infinite if it has none there. */
  double cost(FieldLocation location);

  /** Offers each checksum that may fit the samples. */
  void search(FieldLocation location, List<FieldSample> samples, SearchContext context);

  /** Returns whether it looks only for checksums that leave some frames out. */
  default boolean assumesDamage() {
    return false;
  }

  /** Returns whether it solves for a CRC of undamaged frames, which is quick at any location. */
  default boolean isQuick() {
    return false;
  }

  /**
   * Returns every family, for some frames; where those were cut to suit a checksum, a sum shows too
   * little. A new one is added here.
   */
  static List<ChecksumFamily> all(List<byte[]> frames, GeneratorFinder generators, boolean sums) {
    List<ChecksumFamily> families = new ArrayList<>(sums ? List.of(new SumFamily()) : List.of());
    families.add(new CatalogueFamily(generators));
    for (int kind = 0; kind < 4; kind++) {
      families.add(new CrcFamily(generators, kind % 2 == 0, kind >= 2));
    }
    IdSelector.candidates(frames)
        .forEach(selector -> families.add(new UnsentIdFamily(generators, selector)));
    return families;
  }
}
