package io.crcsmith.cli.sum;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the file that an entry of a list means, by its name as written or by another reading of it.
 */
final class FileFinder {
  /**
   * A file, and how the name was read to find it; empty if that is the usual way for its format.
   */
  record Found(String path, String change) {}

  private final @Nullable String folder;

  FileFinder(String list) {
    this.folder = list.equals("-") ? null : new File(list).getParent();
  }

  /**
   * Names in an SFV list are relative to the list, and those in any other to the current folder.
   */
  Optional<Found> find(ListEntry entry) {
    String written = entry.name();
    boolean sfv = entry.format() == ListFormat.SFV;
    if (written.equals("-") || (!sfv && new File(written).exists())) {
      return Optional.of(new Found(written, ""));
    }
    List<Found> names = new ArrayList<>(List.of(new Found(written, "")));
    vary(names, "without the spaces around it", String::strip);
    vary(names, "with / for each backslash", name -> name.replace('\\', '/'));
    Stream<Found> here =
        names.stream()
            .map(
                name ->
                    changed(
                        name,
                        name.path,
                        sfv ? "from the current folder, since it is not beside the list" : ""));
    Stream<Found> beside =
        names.stream()
            .map(name -> changed(name, besideList(name.path), sfv ? "" : "from the list's folder"));
    return (sfv ? Stream.concat(beside, here) : Stream.concat(here, beside))
        .filter(found -> new File(found.path).exists())
        .findFirst();
  }

  private String besideList(String name) {
    return folder == null || new File(name).isAbsolute() ? name : new File(folder, name).getPath();
  }

  private static void vary(List<Found> names, String how, UnaryOperator<String> change) {
    for (Found name : List.copyOf(names)) {
      String path = change.apply(name.path);
      if (!path.equals(name.path) && !path.isBlank()) {
        names.add(changed(name, path, how));
      }
    }
  }

  private static Found changed(Found name, String path, String how) {
    return new Found(
        path,
        name.change.isEmpty() || how.isEmpty() ? name.change + how : name.change + ", and " + how);
  }
}
