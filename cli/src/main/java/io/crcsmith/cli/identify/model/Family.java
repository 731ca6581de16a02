package io.crcsmith.cli.identify.model;

import io.crcsmith.cli.identify.layout.Sample;
import io.crcsmith.cli.identify.layout.Site;
import java.util.List;

/** Finds checks of one family. */
public interface Family {
  /** Offers each check that may fit most of the samples, among those that the round takes in. */
  void search(Site site, List<Sample> samples, Round round);
}
