package io.crcsmith.cli.identify.model;

import io.crcsmith.cli.identify.layout.Sample;
import io.crcsmith.cli.identify.layout.Selector;
import io.crcsmith.cli.identify.layout.Site;
import io.crcsmith.cli.prior.Prior;
import io.crcsmith.math.Polynomial;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** CRCs that end on an unsent byte, which some bits of the frame pick. */
final class IdFamily implements Family {
  private final Generators generators;
  private final Selector selector;

  IdFamily(Generators generators, Selector selector) {
    this.generators = generators;
    this.selector = selector;
  }

  @Override
  public double cost(Site site) {
    boolean possible =
        site.isSimple()
            && site.gap() == 0
            && !site.framing().hex()
            && site.size() <= Long.BYTES
            && site.cost() <= Prior.RARE_SITE;
    return !possible
        ? Double.POSITIVE_INFINITY
        : Known.isAutosar(site, selector)
            ? Prior.AUTOSAR_PROFILE
            : Prior.COMMON_MODEL + Prior.PICKED_ID;
  }

  @Override
  public void search(Site site, List<Sample> samples, Round round) {
    round.spend(100L * samples.size());
    if (site.fields(samples.get(0).key().length).get(selector.offset())) {
      return;
    }
    generators.startSite();
    Relations relations = new Relations(samples, sample -> 1 + selector.of(sample.key()));
    for (Shape bare : Shape.candidates(site, samples, true)) {
      if (bare.width() % 8 != 0) {
        continue;
      }
      Shape shape = bare.withSuffix(1);
      Set<Polynomial> found = new LinkedHashSet<>();
      for (Relations.Trial trial : Relations.Trial.values()) {
        if (trial.needs <= relations.count() && round.spend(relations.takeSteps())) {
          found.addAll(generators.dividing(site, samples, relations, shape, trial, round));
        }
      }
      found.forEach(
          each -> new Constants(generators.of(each), shape, site, samples, round).solve(selector));
    }
  }
}
