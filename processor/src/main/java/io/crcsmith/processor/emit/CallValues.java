package io.crcsmith.processor.emit;

import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Helper;
import io.crcsmith.processor.emit.code.RegisterCode;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Holds what one call gives in place of the model's and the layout's constants. The helpers for
 * frames take these as their last parameters.
 *
 * @param seed the register before the first byte of each block
 * @param suffix what is covered after each block
 * @param xorOut the final XOR, as a checked value
 */
record CallValues(Optional<Expr> seed, Optional<Affix> suffix, Optional<Expr> xorOut) {
  /** A prefix or a suffix, which is an array or one byte. */
  record Affix(Expr value, boolean isArray) {}

  /**
   * Returns the name of a helper that takes these values. Their types alone would not tell the
   * variants apart.
   */
  String variantOf(String name) {
    return name
        + (seed.isPresent() ? "FromSeed" : "")
        + (suffix.isPresent() ? "WithSuffix" : "")
        + (xorOut.isPresent() ? "WithXorOut" : "");
  }

  /** Adds them to a helper's parameters. */
  Helper addTo(Helper helper, RegisterCode register) {
    seed.ifPresent(unused -> helper.takes(register.type(), "seed"));
    suffix.ifPresent(
        unsent -> helper.takes(unsent.isArray() ? byte[].class : byte.class, "suffix"));
    xorOut.ifPresent(unused -> helper.takes(register.valueType(), "xorOut"));
    return helper;
  }

  /** Returns the arguments for such a helper. */
  Object[] after(Expr... first) {
    return Stream.of(
            Stream.of(first), seed.stream(), suffix.stream().map(Affix::value), xorOut.stream())
        .flatMap(values -> values)
        .toArray();
  }

  /** Returns them as that helper sees them, given its last arguments. */
  CallValues as(List<Expr> arguments) {
    Iterator<Expr> next = arguments.listIterator(arguments.size() - after().length);
    return new CallValues(
        seed.map(unused -> next.next()),
        suffix.map(unsent -> new Affix(next.next(), unsent.isArray())),
        xorOut.map(unused -> next.next()));
  }
}
