package io.crcsmith.cli.identify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites the tables that a decompiler prints as plain lists of numbers. It may print an
 * assignment for each entry that is not zero, and the name of a constant in place of its value.
 */
final class DecompiledTables {
  private static final Pattern LIMIT =
      Pattern.compile("\\b(U?)(Byte|Short|Int)\\w*\\.M(IN|AX)_VALUE\\b");
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          "(\\w{1,80}+) ?\\[ ?(0x\\p{XDigit}{1,2}|\\d{1,3}) ?] ?= ?(?:\\(\\w+\\)"
              + " ?)?(-?(?:0x\\p{XDigit}{1,16}+|\\d{1,20}+))");

  /** A table of 16 entries has at least this many that are not zero. */
  private static final int MIN_ASSIGNMENTS = 12;

  private DecompiledTables() {}

  /** Returns the entries of the tables that the text assigns, or else the text itself. */
  static String asLists(String text) {
    String numbers = LIMIT.matcher(text).replaceAll(DecompiledTables::valueOf);
    List<NavigableMap<Integer, BigInteger>> tables = new ArrayList<>();
    Map<String, NavigableMap<Integer, BigInteger>> byName = new HashMap<>();
    for (Matcher entry = ASSIGNMENT.matcher(numbers); entry.find(); ) {
      int index = number(entry.group(2)).intValue();
      NavigableMap<Integer, BigInteger> table = byName.get(entry.group(1));
      // Two methods may each build a table under the same name.
      if (table == null || table.containsKey(index)) {
        table = new TreeMap<>();
        byName.put(entry.group(1), table);
        tables.add(table);
      }
      table.put(index, number(entry.group(3)));
    }
    StringJoiner entries = new StringJoiner(", ").setEmptyValue(numbers);
    for (NavigableMap<Integer, BigInteger> table : tables) {
      int size = table.lastKey() < 16 ? 16 : 256;
      for (int i = 0; i < size && table.size() >= MIN_ASSIGNMENTS; i++) {
        entries.add(table.getOrDefault(i, BigInteger.ZERO).toString());
      }
    }
    return entries.toString();
  }

  private static String valueOf(MatchResult limit) {
    int bits =
        switch (limit.group(2)) {
          case "Byte" -> Byte.SIZE;
          case "Short" -> Short.SIZE;
          default -> Integer.SIZE;
        };
    long least = limit.group(1).isEmpty() ? -1L << (bits - 1) : 0;
    return Long.toString(limit.group(3).equals("IN") ? least : ~least);
  }

  private static BigInteger number(String literal) {
    return literal.contains("0x")
        ? new BigInteger(literal.replace("0x", ""), 16)
        : new BigInteger(literal);
  }
}
