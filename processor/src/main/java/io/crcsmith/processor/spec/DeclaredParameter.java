package io.crcsmith.processor.spec;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Describes a parameter of a {@link DeclaredMethod}.
 *
 * @param type its type, erased and fully qualified
 * @param name its name; a compiled interface may have only {@code arg0} and so on
 * @param marks the roles that its annotations give it
 */
public record DeclaredParameter(String type, String name, List<Role> marks) {
  /** Returns whether the parameter has a role annotation. */
  public boolean isMarked() {
    return !marks.isEmpty();
  }

  /** Returns the parameter as source has it, with simple names: {@code @Init int seed}. */
  @Override
  public String toString() {
    return marks.stream().map(role -> role.written() + " ").collect(Collectors.joining())
        + simple(type)
        + " "
        + name;
  }

  /** Returns a type without its package. */
  public static String simple(String type) {
    return type.substring(type.lastIndexOf('.') + 1);
  }
}
