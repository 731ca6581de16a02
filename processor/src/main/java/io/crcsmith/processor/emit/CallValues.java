package io.crcsmith.processor.emit;

import io.crcsmith.processor.check.Operation;
import io.crcsmith.processor.spec.Role;
import java.util.Optional;

/**
 * Says which values a call on a frame gives in place of the model's and the layout's constants. The
 * helpers for frames take these as their last parameters, and pass them on to each other.
 *
 * @param seed whether the call gives the register before the first byte of each block
 * @param suffix the type of what is covered after each block, if the call gives that
 * @param xorOut whether the call gives the final XOR
 */
record CallValues(boolean seed, Optional<Class<?>> suffix, boolean xorOut) {
  static CallValues of(Arguments arguments) {
    Operation operation = arguments.operation();
    Optional<Class<?>> suffix = Optional.empty();
    if (operation.has(Role.SUFFIX)) {
      suffix = Optional.of(arguments.isArray(Role.SUFFIX) ? byte[].class : byte.class);
    }
    return new CallValues(
        operation.start().isPresent() || operation.has(Role.PREFIX),
        suffix,
        operation.has(Role.XOR_OUT));
  }

  /** Returns the end of a helper's name, since the types of the values alone could be alike. */
  String variant() {
    return (seed ? "FromSeed" : "")
        + (suffix.isPresent() ? "WithSuffix" : "")
        + (xorOut ? "WithXorOut" : "");
  }

  /** Returns the end of a helper's list of parameters, as part of a template. */
  String parameters() {
    return (seed ? ", $register:T seed" : "")
        + (suffix.isPresent() ? ", " + suffix.get().getTypeName() + " suffix" : "")
        + (xorOut ? ", $value:T xorOut" : "");
  }

  /** Returns the end of a list of arguments, by which one helper passes the values to another. */
  String passedOn() {
    return (seed ? ", seed" : "")
        + (suffix.isPresent() ? ", suffix" : "")
        + (xorOut ? ", xorOut" : "");
  }
}
