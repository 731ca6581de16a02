package io.crcsmith.processor.check;

import java.util.Locale;

/** Every diagnostic's text. Each states what is wrong and how to mend it. */
public enum Message {
  FAILED("Crcsmith could not generate this class: %s"),
  BAD_SEARCH_LIMIT(
      "-Acrcsmith.searchLimit is %s; give a positive number of steps, such as 10000000000"),
  UNRESOLVED(
      "this refers to a constant or type that no source or processor provides; define or import"
          + " it"),

  NOT_AN_INTERFACE(
      "@CrcSpec goes on an interface, which the generated class implements; make %s an interface"),
  PRIVATE_TYPE(
      "the generated class cannot see %s; remove private from it and from the types around it"),
  COMPACT_FILE(
      "the generated class cannot name a type in a compact source file; move %s to a file of its"
          + " own, or put a named class around this file's members"),
  STANDALONE_NEEDS_RUNTIME(
      "a standalone class cannot use %s, which is in the runtime jar; declare the methods that you"
          + " need with the JDK's types, as in long compute(byte[] data), or remove standalone"),
  OLD_RELEASE_NEEDS_RUNTIME(
      "this needs %s, but the runtime jar does not load before Java 17; compile for release 17 or"
          + " later, or for a standalone class declare the methods that you need with the JDK's"
          + " types, as in long compute(byte[] data)"),
  OLD_RELEASE_NOT_STANDALONE(
      "the runtime jar does not load before Java 17, so this class must be standalone; remove"
          + " standalone = false, or compile for release 17 or later"),
  GENERIC_TYPE(
      "one INSTANCE cannot serve the generic %s; put @CrcSpec on a subinterface that gives the type"
          + " arguments"),
  SEALED_TYPE("%s is sealed against the generated class; add \"permits %s\""),
  CLASS_NAME_ILLEGAL(
      "%s is not a legal class name; give className a simple Java identifier, without a package"),
  CLASS_NAME_TAKEN("the class name %s is taken; give another with className"),

  NO_GENERATOR("@CrcSpec has no generator; give width and poly, or polynomial, or model"),
  NO_WIDTH("poly does not imply a width; add it, as in width = 16"),
  WIDTH_RANGE("width is %d; it must be from 1 to 128"),
  WIDE_POLY(
      "a long poly cannot hold width %d; above 64 bits give the generator as polynomial or model"),
  DEGREE_RANGE("the polynomial has degree %d; a generator's degree is its width, from 1 to 128"),
  WIDTH_DISAGREES(
      "width is %d, but the polynomial has degree %d; remove width or correct one of them"),
  GENERATORS_DISAGREE("poly is %s, but polynomial is %s; remove one of the two"),
  BAD_TEXT("%s"),
  TOO_WIDE("%s is %s, which does not fit in width %d; correct it or the width%s"),
  SIGN_EXTENDED(" (an int literal with its top bit set is sign-extended: end it with L)"),
  LOOKS_SIGN_EXTENDED(
      "%s is %s, since an int literal with its top bit set is sign-extended; you probably mean %sL."
          + " If it is right as it is, add a matching check"),
  INHERITED_TOO_WIDE("the model's %s is %s, which does not fit in width %d; override %1$s too"),

  CHECK_MISMATCH("check is %s, but these parameters give %s for \"123456789\". %s"),
  SLIP("It would match if %s."),
  SLIP_CATALOGUE("That is the check of model = \"%s\"."),
  SLIP_UNKNOWN("Correct the parameters or the check."),
  REVERSED_GENERATOR(
      "poly %s is the catalogue's %s reversed; you probably mean poly = %2$s, refIn = true, refOut"
          + " = true. If it is right as written, add a matching check"),
  KOOPMAN_GENERATOR(
      "poly %s has no +1 term, and is the catalogue's %s in Koopman notation; you probably mean"
          + " poly = %2$s. If it is right as written, add a matching check"),
  EVEN_GENERATOR(
      "poly %s has no +1 term, which wastes bits of the CRC; %s. If it is right as written, add a"
          + " matching check"),

  UNKNOWN_SHAPE(
      "cannot implement %s. The nearest signatures that work are %s. Change it, or make it a"
          + " default method"),
  BYTE_OR_BITS(
      "cannot implement %1$s, which could continue a CRC by one byte or sum some bits; declare %2$s"
          + " %3$s(%2$s crc, byte value) for the first, or %2$s computeBits(long bits, int"
          + " bitCount) for the second"),
  STREAM_THROWS("%s reads a stream, which can fail; add throws IOException"),
  NARROW_CRC("%s takes a CRC as %s, which cannot hold %d bits; take %s"),
  WIDE_CHECKSUM("a Checksum returns long, which cannot hold %d bits; remove %s"),
  KOTLIN_VALUE_CLASS(
      "%s takes or returns an unsigned type or another value class, which Java cannot implement;"
          + " declare it with Short, Int or Long, and convert in a function with a body, as in fun"
          + " unsigned(data: ByteArray) = %1$s(data).toUShort()"),
  NARROW_RESULT("%s returns %s, which cannot hold %d bits; return %s"),
  WIDE_CRC(
      "the methods of Crc return long, which cannot hold %d bits; do not extend Crc, and declare a"
          + " method such as BigInteger compute(byte[] data)"),
  REDECLARED("Crc already implements %s; remove this declaration, or make it a default method"),
  CLASHES_WITH_CRC(
      "the default method %s clashes with that of Crc, which an interface without abstract methods"
          + " gets; rename it, or extend Crc to override it"),

  OVERRIDES_LAYOUT(
      "the layout of a @CrcFrame is compiled in, so %s cannot be overridden; remove the method, and"
          + " give any byte order in @CrcSpec"),
  ALONE(
      "%s is about the @CrcSpec beside it; add one, or move this to the interface that has"
          + " it"),
  DETECTS_NOTHING(
      "@Detects promises nothing; give bitErrors and messageBits, burstBits or oddErrors"),
  DETECTS_RANGE("%s is %d; it must be %s"),
  DETECTS_LENGTH_ALONE(
      "messageBits is the length for bitErrors; add bitErrors, or remove it (burstBits and"
          + " oddErrors hold at any length)"),
  DETECTS_NO_LENGTH("no CRC detects %d bit errors at every length; add messageBits"),
  MISSES_BITS(
      "not every error of up to %d bits is detected at messageBits = %d: %s. The guarantee holds"
          + " %s.%s"),
  MISSES_BURST(
      "not every burst of %d bits is detected: %s. The guarantee holds up to burstBits = %d.%s"),
  MISSES_ODD(
      "not every odd number of errors is detected, since x + 1 does not divide the generator:"
          + " %s.%s"),
  WITNESS(
      "flipping bits %s of a %s-bit codeword goes unnoticed (bit 0 enters first; the error"
          + " polynomial is %s)"),
  FRAME_WITNESS(
      "flipping bits %s of a %d-byte frame goes unnoticed (bit 0 is sent first: the %s bit of the"
          + " first byte)"),
  IN_FRAME("; in a frame of %d bytes those are bits %s"),
  EITHER_ORDER(
      " That is with %s: byteOrder() is overridden, so both orders must keep the promise. Give the"
          + " order in @CrcSpec instead."),
  UNPROVABLE("no promise can be proved for this layout: %s. Remove @Detects"),
  BURST_NOT_LAST(
      "burstBits cannot be proved at every length for a CRC at a fixed offset, since its neighbours"
          + " in the frame lie further from it in the codeword as the frame grows; promise"
          + " bitErrors up to a messageBits instead"),
  UNDECIDED_GAP(
      "cannot decide whether every error of up to %d bits is detected at messageBits = %d, within"
          + " the search bound of %d steps and with %d unsent or zeroed bits in the codeword. It is"
          + " proved up to messageBits = %d; promise no more than that"),
  SHORTER_BLOCKS(", and so at any length with blockBytes = %d"),
  OTHER_ORDER(
      " The byte order is the cause: with byteOrder = Endianness.%s these bursts are detected."),
  LAYOUT_BREAKS_BURSTS(
      " The layout is the cause, since it does not send the bits in the order that the register"
          + " takes them; promise no more than that."),
  ALTERNATIVE(" The generator of model = \"%s\" meets it."),
  CHOOSE(
      " For the narrowest generator that does, run: crcsmith choose --message-bits %d --bit-errors"
          + " %d%s"),
  UNDECIDED(
      "cannot decide within the search bound of %d steps whether every error of up to %d bits is"
          + " detected at messageBits = %d. It is proved up to messageBits = %s; promise no more"
          + " than that, or raise -Acrcsmith.searchLimit");

  private final String pattern;

  Message(String pattern) {
    this.pattern = pattern;
  }

  /** Returns the text with its blanks filled, the same in every locale. */
  public String format(Object... arguments) {
    return String.format(Locale.ROOT, pattern, arguments);
  }
}
