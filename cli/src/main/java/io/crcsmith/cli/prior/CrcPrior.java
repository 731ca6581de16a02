package io.crcsmith.cli.prior;

/**
 * Prices CRCs and how they are stored, in bits. The models compete with the algorithms of {@link
 * SumPrior} for a field of the same size.
 */
public final class CrcPrior {
  // The model.

  /** The cost of CRC-16/MODBUS, which is asked about more than any other CRC. */
  public static final double MODBUS = 3.5;

  /** The cost of each of the other {@link CommonModels}. */
  public static final double COMMON_MODEL = 5;

  /** The cost of each other catalogue model that fills whole bytes. */
  public static final double CATALOGUED = 9;

  /**
   * The cost of each catalogue model of another width. Those belong to buses and radios that send
   * bits.
   */
  public static final double CATALOGUED_ODD_WIDTH = 14;

  /** The cost of a model that the catalogue lacks, before its parameters. */
  public static final double CUSTOM_MODEL = 1.95;

  // The parameters of such a model.

  /** The extra cost of a generator without a +1 term, which is a designer's mistake. */
  public static final double EVEN_GENERATOR = 7;

  /** The cost of having both reflections on, and of having both off. */
  public static final double EQUAL_REFLECTION = 1.2;

  /** The cost of having only one of the two reflections. */
  public static final double MIXED_REFLECTION = 4.2;

  /** The cost of an init or xorOut of zero, and of all ones. */
  public static final double USUAL_CONSTANT = 1.5;

  /** The cost of any other init or xorOut, before the bits of it that the frames fix. */
  public static final double FITTED_CONSTANT = 2;

  // How it is stored. The register's own byte order, at the low end of the field, is free.

  /** The cost of the other byte order, which a third of devices use. */
  public static final double OTHER_ORDER = 1.5;

  /** The cost of a CRC that touches neither end of its field. */
  public static final double MID_FIELD = 4;

  // Bytes that are covered but not sent. Having none is free.

  /** The cost of having such bytes, before their own bits. */
  public static final double UNSENT = 5;

  /** The cost of such a byte that a counter or a message type selects. */
  public static final double SELECTED_ID = 6;

  /** The cost of AUTOSAR's CRC-8 with such an ID, given a leading field and a counter after it. */
  public static final double AUTOSAR_PROFILE = 0.5;

  private CrcPrior() {}

  /** Returns the cost of the width of a model that the catalogue lacks. */
  public static double width(int bits) {
    return bits == 8 || bits == 16 || bits == 32 ? 2.35 : bits == 24 || bits == 64 ? 5.35 : 7.35;
  }
}
