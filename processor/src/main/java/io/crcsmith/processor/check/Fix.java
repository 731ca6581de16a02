package io.crcsmith.processor.check;

/**
 * Lists the fixes that a message about a method's name can have. {@link Advice} writes each out.
 */
enum Fix {
  /** The user's method, returning {@code boolean}. */
  VERIFY,
  /** The user's parameters, under the name {@code seal}. */
  SEAL,
  APPEND,
  STRIP,
  /** The user's method, with a CRC to continue from. */
  CONTINUE,
  /** The user's method, with the others that make its interface stateful. */
  ADD,
  /** The three methods of a running CRC. */
  RUNNING_CRC,
  /** A default method that reads the running CRC and then resets it. */
  GET_AND_RESET,
  /** The user's method, under a name that says what it does. */
  RENAME,
  /** The user's method, with a start value in place of its data. */
  START_VALUE,
  /** The user's method, with roles on its numbers. */
  ROLES,
  /** A method on bytes, and a default method that converts to them. */
  CONVERT
}
