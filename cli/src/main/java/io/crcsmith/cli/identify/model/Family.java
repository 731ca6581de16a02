package io.crcsmith.cli.identify.model;

import io.crcsmith.cli.identify.layout.Sample;
import io.crcsmith.cli.identify.layout.Selector;
import io.crcsmith.cli.identify.layout.Site;
import java.util.ArrayList;
import java.util.List;

/** Finds checks of one family. */
public interface Family {
  /** Returns the prior of its likeliest member at a site; infinite if it has none there. */
  double cost(Site site);

  /** Offers each check that may fit the samples. */
  void search(Site site, List<Sample> samples, Round round);

  /** Returns whether it looks only for checks that leave some frames out. */
  default boolean assumesDamage() {
    return false;
  }

  /**
   * Returns every family, for some frames; where those were cut to suit a check, a sum shows too
   * little. A new one is added here.
   */
  static List<Family> all(List<byte[]> frames, Generators generators, boolean sums) {
    List<Family> families = new ArrayList<>(sums ? List.of(new SumFamily()) : List.of());
    families.add(new CatalogueFamily(generators));
    for (int kind = 0; kind < 4; kind++) {
      families.add(new CrcFamily(generators, kind % 2 == 0, kind >= 2));
    }
    Selector.candidates(frames)
        .forEach(selector -> families.add(new IdFamily(generators, selector)));
    return families;
  }
}
