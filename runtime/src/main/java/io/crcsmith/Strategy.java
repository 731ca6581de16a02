package io.crcsmith;

/** How a generated class computes. Strategies differ in speed and size, never in result. */
public enum Strategy {
  /** The fastest kernel for each length of input, loaded when it is first needed. */
  AUTO,
  /** The register unrolled and branch-free, with no table. */
  SHIFT_REGISTER,
  /** Four bits a step, from a table of 16 entries. */
  NIBBLE_TABLE,
  /** A byte a step, from a table of 256 entries. */
  BYTE_TABLE,
  /** Sixteen bytes a step (eight above width 64), from a table of 256 entries for each. */
  SLICING_TABLE
}
