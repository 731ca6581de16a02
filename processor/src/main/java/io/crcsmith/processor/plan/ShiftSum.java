package io.crcsmith.processor.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Expresses a carry-less product with a constant as an XOR of shifts that all go one way. A pair of
 * terms that recurs is computed once, which about halves the work for a dense constant.
 *
 * @param shared values 1, 2 and so on, each the XOR of two terms; value 0 is the input
 * @param terms what is XORed to give the product
 */
public record ShiftSum(List<Pair> shared, List<Term> terms) {
  /** A value, by its number, shifted by a distance. */
  public record Term(int value, int distance) {}

  /** The XOR of two terms. */
  public record Pair(Term first, Term second) {}

  /** Returns the sum of the input shifted by each of these distances, which ascend. */
  static ShiftSum of(List<Integer> distances) {
    List<Pair> shared = new ArrayList<>();
    List<Term> terms = distances.stream().map(distance -> new Term(0, distance)).toList();
    while (true) {
      Pair best = null;
      List<Term> fewest = terms;
      for (int i = 0; i < terms.size(); i++) {
        for (Term later : terms.subList(i + 1, terms.size())) {
          Pair pair =
              new Pair(
                  new Term(terms.get(i).value, 0),
                  new Term(later.value, later.distance - terms.get(i).distance));
          List<Term> replaced = replace(terms, pair, shared.size() + 1);
          if (replaced.size() < fewest.size()) {
            best = pair;
            fewest = replaced;
          }
        }
      }
      if (best == null || fewest.size() > terms.size() - 2) {
        return new ShiftSum(List.copyOf(shared), List.copyOf(terms));
      }
      shared.add(best);
      terms = fewest;
    }
  }

  int shifts() {
    return shared.size() + (int) terms.stream().filter(term -> term.distance > 0).count();
  }

  private static List<Term> replace(List<Term> terms, Pair pair, int value) {
    Set<Term> left = new HashSet<>(terms);
    List<Term> replaced = new ArrayList<>();
    for (Term term : terms) {
      if (left.remove(term)) {
        boolean paired =
            term.value == pair.first.value
                && left.remove(new Term(pair.second.value, term.distance + pair.second.distance));
        replaced.add(paired ? new Term(value, term.distance) : term);
      }
    }
    return replaced;
  }
}
