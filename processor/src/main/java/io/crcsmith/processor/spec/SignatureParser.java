package io.crcsmith.processor.spec;

import io.crcsmith.FrameReport;
import io.crcsmith.text.UserText;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Checksum;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;

/**
 * Reads a method's signature from text, without a compiler. Nothing of the text survives but ASCII
 * identifiers and what the parser recognises, so it cannot become code.
 */
public final class SignatureParser {
  private static final String IDENTIFIER = "[A-Za-z_][A-Za-z0-9_]{0,59}";
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?U)@\\s*(?:SuppressWarnings|Deprecated)\\b(?:\\s*\\([^()]*\\))?|[\\w$]++(?:\\.[\\w$]++)*+|\\.\\.\\.|\\S");
  private static final Set<String> PRIMITIVES =
      Set.of("void", "boolean", "byte", "short", "char", "int", "long", "float", "double");
  private static final Set<Modifier> KEPT_MODIFIERS =
      EnumSet.of(Modifier.PUBLIC, Modifier.PROTECTED, Modifier.STATIC, Modifier.SYNCHRONIZED);

  /** The types that may be given by their simple names. */
  private static final Map<String, String> KNOWN_TYPES =
      Stream.of(
              Boolean.class,
              Byte.class,
              Short.class,
              Character.class,
              Integer.class,
              Long.class,
              String.class,
              CharSequence.class,
              Object.class,
              BigInteger.class,
              BitSet.class,
              ByteBuffer.class,
              Checksum.class,
              FrameReport.class,
              InputStream.class,
              IOException.class,
              Path.class)
          .collect(Collectors.toMap(Class::getSimpleName, Class::getName));

  private final Deque<String> tokens;
  private final Set<DeclaredMethod.Flag> flags =
      EnumSet.of(DeclaredMethod.Flag.ABSTRACT, DeclaredMethod.Flag.NAMES_ARE_CHECKED);

  private Deprecation deprecation = Deprecation.NONE;

  private SignatureParser(String text) {
    tokens =
        TOKEN
            .matcher(text)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toCollection(ArrayDeque::new));
  }

  /** Returns the method, or throws {@link IllegalArgumentException} with what to change. */
  public static DeclaredMethod parse(String text) {
    return new SignatureParser(text).method();
  }

  private DeclaredMethod method() {
    Set<Modifier> modifiers = modifiers();
    String result = type();
    String name = identifier("the method's name");
    expect("(");
    List<DeclaredParameter> parameters = new ArrayList<>();
    if (!accept(")")) {
      do {
        parameters.add(parameter());
      } while (!flags.contains(DeclaredMethod.Flag.VARARGS) && accept(","));
      expect(")");
    }
    if (parameters.stream().map(DeclaredParameter::name).distinct().count() < parameters.size()) {
      throw new IllegalArgumentException("two parameters have one name; rename one");
    }
    if (accept("throws")) {
      if (!type().equals(IOException.class.getName())) {
        throw new IllegalArgumentException(
            "only IOException can be thrown; remove any other exception");
      }
      flags.add(DeclaredMethod.Flag.MAY_THROW_IO);
    }
    if (!accept(";")) {
      accept("{");
    }
    if (!tokens.isEmpty()) {
      throw unexpected("the end");
    }
    return new DeclaredMethod(
        "",
        List.of(),
        result,
        name,
        List.copyOf(parameters),
        flags,
        modifiers,
        deprecation,
        List.of());
  }

  private Set<Modifier> modifiers() {
    Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
    while (true) {
      Optional<Modifier> modifier =
          Stream.of(Modifier.values()).filter(each -> accept(each.toString())).findFirst();
      if (modifier.isPresent() && KEPT_MODIFIERS.contains(modifier.get())) {
        modifiers.add(modifier.get());
      } else if (modifier.isPresent() && modifier.get() != Modifier.FINAL) {
        throw new IllegalArgumentException(
            "a generated method cannot be " + modifier.get() + "; remove that word");
      } else if (modifier.isEmpty() && !methodAnnotation()) {
        break;
      }
    }
    if (modifiers.containsAll(Set.of(Modifier.PUBLIC, Modifier.PROTECTED))) {
      throw new IllegalArgumentException("it is both public and protected; remove one of the two");
    }
    return modifiers;
  }

  private boolean methodAnnotation() {
    if (next().matches("(?s)@\\s*Deprecated.*")) {
      // The attributes of @Deprecated are dropped, since Java 8 has none.
      tokens.remove();
      deprecation = Deprecation.DEPRECATED;
      return true;
    }
    if (next().contains("SuppressWarnings") && next().startsWith("@")) {
      if (tokens.remove().contains("\"crcsmith\"")) {
        flags.remove(DeclaredMethod.Flag.NAMES_ARE_CHECKED);
      }
      return true;
    }
    if (accept("@")) {
      expect("Override");
      return true;
    }
    return false;
  }

  private DeclaredParameter parameter() {
    List<Role> marks = new ArrayList<>();
    while (next().equals("@") || next().equals("final")) {
      if (tokens.remove().equals("@")) {
        marks.add(role());
      }
    }
    String type = type();
    if (accept("...")) {
      flags.add(DeclaredMethod.Flag.VARARGS);
      type += "[]";
    }
    String name = identifier("a parameter's name");
    return new DeclaredParameter(type + brackets(), name, List.copyOf(marks));
  }

  private Role role() {
    return Role.annotated().stream()
        .filter(
            role ->
                accept(role.annotation().getSimpleName()) || accept(role.annotation().getName()))
        .findFirst()
        .orElseThrow(
            () ->
                unexpected(
                    "one of "
                        + Role.annotated().stream()
                            .map(Role::written)
                            .collect(Collectors.joining(", "))));
  }

  private String type() {
    if (!PRIMITIVES.contains(next()) && !SourceVersion.isName(next())) {
      throw unexpected("a type");
    }
    String name = tokens.remove();
    return KNOWN_TYPES.getOrDefault(name, name) + brackets();
  }

  private String brackets() {
    StringBuilder brackets = new StringBuilder();
    while (accept("[")) {
      expect("]");
      brackets.append("[]");
    }
    return brackets.toString();
  }

  private String identifier(String what) {
    if (!SourceVersion.isName(next())) {
      throw unexpected(what);
    }
    if (!next().matches(IDENTIFIER)) {
      throw unexpected(what + ", of up to 60 ASCII letters, digits and _,");
    }
    return tokens.remove();
  }

  private String next() {
    return Objects.toString(tokens.peek(), "");
  }

  private boolean accept(String token) {
    boolean found = next().equals(token);
    if (found) {
      tokens.remove();
    }
    return found;
  }

  private void expect(String token) {
    if (!accept(token)) {
      throw unexpected(UserText.quote(token));
    }
  }

  private IllegalArgumentException unexpected(String wanted) {
    return new IllegalArgumentException(
        (tokens.isEmpty() ? "it ends" : "it has " + UserText.quote(next()))
            + " where "
            + wanted
            + " should be; write one signature, as in int crc(byte[] data, @Length int length)");
  }
}
