package io.crcsmith;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A promise about the errors that the {@link CrcSpec} beside it detects. The build fails unless the
 * promise is proved, and a false one is shown with an error that slips through.
 *
 * <pre>{@code
 * @CrcSpec(model = "CRC-32")
 * @Detects(bitErrors = 4, messageBits = 2974)
 * interface Packet extends Crc {}
 * }</pre>
 *
 * <p>It is about the frame as it is sent, with its byte order and {@link CrcFrame}, and about the
 * bits there that are covered or hold the CRC.
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
@Repeatable(Detects.List.class)
public @interface Detects {
  /** Every error of up to this many bits, in the message or its CRC. Above 1 it needs a length. */
  int bitErrors() default 0;

  /**
   * The longest message for which {@link #bitErrors} is promised: the covered bits that are sent.
   */
  long messageBits() default 0;

  /**
   * Every error within this many consecutive bits of the frame: each byte low bit first if the
   * model has {@code refIn}, else high bit first.
   */
  int burstBits() default 0;

  /** Every error of an odd number of bits. */
  boolean oddErrors() default false;

  /** Holds repeated {@code @Detects} annotations. */
  @Documented
  @Retention(RetentionPolicy.SOURCE)
  @Target(ElementType.TYPE)
  @interface List {
    /** The promises. */
    Detects[] value();
  }
}
