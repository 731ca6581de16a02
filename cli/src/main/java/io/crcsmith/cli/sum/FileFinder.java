package io.crcsmith.cli.sum;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the file that an entry of a list means, by its name as written or by another reading of it.
 */
final class FileFinder {
  /** A file, and how the name was changed to find it; empty if it was not. */
  record Found(String path, String change) {}

  private final @Nullable String folder;

  FileFinder(String list) {
    this.folder = list.equals("-") ? null : new File(list).getParent();
  }

  Optional<Found> find(String written) {
    if (written.equals("-") || new File(written).exists()) {
      return Optional.of(new Found(written, ""));
    }
    List<Found> readings = new ArrayList<>(List.of(new Found(written, "")));
    vary(readings, "without the spaces around it", String::strip);
    vary(readings, "with / for each backslash", name -> name.replace('\\', '/'));
    vary(
        readings,
        "from the list's folder",
        name ->
            folder == null || new File(name).isAbsolute()
                ? name
                : new File(folder, name).getPath());
    return readings.stream().filter(reading -> new File(reading.path).exists()).findFirst();
  }

  private static void vary(List<Found> readings, String how, UnaryOperator<String> change) {
    for (Found reading : List.copyOf(readings)) {
      String path = change.apply(reading.path);
      if (!path.equals(reading.path) && !reading.path.isBlank()) {
        readings.add(
            new Found(path, reading.change.isEmpty() ? how : reading.change + ", and " + how));
      }
    }
  }
}
