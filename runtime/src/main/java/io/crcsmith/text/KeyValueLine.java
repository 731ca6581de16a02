package io.crcsmith.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a line of {@code key=value} fields. */
public final class KeyValueLine {
  private static final int MAX_LINE_LENGTH = 8192;
  private static final Pattern FIELD =
      Pattern.compile("\\G[\\s\\h,]*+(\\w++)\\h*=\\h*(\"[^\"]*\"|[^\\s\\h,]+)[\\s\\h,]*+");

  private KeyValueLine() {}

  /** Returns the values by key, whose case does not matter. {@code what} names the kind of line. */
  public static Map<String, String> parse(String line, List<String> keys, String what) {
    if (line.length() > MAX_LINE_LENGTH) {
      throw new IllegalArgumentException(what + " has at most " + MAX_LINE_LENGTH + " characters");
    }
    Map<String, String> fields = new HashMap<>();
    Matcher field = FIELD.matcher(line);
    int end = 0;
    while (field.find()) {
      String key =
          keys.stream()
              .filter(field.group(1)::equalsIgnoreCase)
              .findFirst()
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          what
                              + " has no field "
                              + UserText.quote(field.group(1))
                              + "; its fields are "
                              + keys));
      if (fields.put(key, field.group(2)) != null) {
        throw new IllegalArgumentException(key + " is in " + what + " twice; remove one");
      }
      end = field.end();
    }
    if (!line.substring(end).isBlank()) {
      throw new IllegalArgumentException(
          "cannot read "
              + UserText.quote(line.substring(end))
              + " in "
              + what
              + "; write key=value");
    }
    return fields;
  }

  /** Returns a field that is true or false, and false if it is absent. */
  public static boolean flag(Map<String, String> fields, String key) {
    String value = fields.getOrDefault(key, "false");
    if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
      throw new IllegalArgumentException(
          key + " is " + UserText.quote(value) + "; write true or false");
    }
    return Boolean.parseBoolean(value);
  }
}
