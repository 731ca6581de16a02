package io.crcsmith.processor.check;

/**
 * Lists the fixes that a message about a method's name can have. {@link Advice} writes each out.
 */
enum Fix {
  /** The same method, returning {@code boolean}. */
  VERIFY,
  /** The same parameters, under the name {@code seal}. */
  SEAL,
  APPEND,
  STRIP,
  /** The same method, with a CRC to continue from. */
  CONTINUE,
  /** The same method, with those that make its interface stateful. */
  ADD,
  /** The three methods of a running CRC. */
  RUNNING_CRC,
  /** A default method that reads the running CRC and then resets it. */
  GET_AND_RESET,
  /** The same method, under a name that says what it does. */
  RENAME,
  /** The same method, with a start value in place of its data. */
  START_VALUE,
  /** The same method, with roles on its numbers. */
  ROLES,
  /** A method on bytes, and a default method that converts to them. */
  CONVERT
}
