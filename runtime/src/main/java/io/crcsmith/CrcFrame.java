package io.crcsmith;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says where a frame keeps the CRC of the {@link CrcSpec} beside it, and what that covers. {@code
 * verify}, {@code seal}, {@code append}, declared methods and {@link Detects} follow it; {@code
 * compute} still covers exactly what it is given. {@link FrameLayout} says the same at run time.
 *
 * <pre>{@code
 * @CrcSpec(model = "CRC-16/DNP")
 * @CrcFrame(firstBlockBytes = 8, blockBytes = 16)
 * interface Dnp3 extends Crc {}
 * }</pre>
 *
 * @since 1.1.0
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface CrcFrame {
  /** The bytes at the start that are not covered. */
  int header() default 0;

  /** The bytes at the end that are not covered. */
  int trailer() default 0;

  /**
   * The CRC's offset from the start of the frame. It covers all the other bytes between the header
   * and the trailer, and may itself be inside the header, which then counts its bytes. By default
   * it comes just before the trailer.
   */
  int at() default -1;

  /**
   * The bytes just before the CRC that are not covered. The message of {@code append} and {@code
   * strip} includes them. Not with {@link #at} or blocks.
   *
   * @since 1.5.0
   */
  int gap() default 0;

  /** Whether the CRC's own bytes are covered, as zeros. */
  boolean zeroed() default false;

  /** Hex bytes that are covered before the rest, but not sent. */
  String prefix() default "";

  /** Hex bytes that are covered after the rest, but not sent. */
  String suffix() default "";

  /**
   * Whether the CRC is ASCII hex, two digits a byte, top byte first unless {@link
   * CrcSpec#byteOrder} is given. Either case verifies, and upper case is written.
   */
  boolean hex() default false;

  /**
   * Whether {@link #hex} digits are written in lower case. Either case still verifies.
   *
   * @since 1.5.0
   */
  boolean lowerCase() default false;

  /**
   * Whether the field holds {@code rotateRight(crc, 15) + 0xa282ead8}, as in Snappy's framing,
   * LevelDB and TFRecord. It needs a width of 32. {@code compute} gives the plain CRC, and {@code
   * toBytes} the masked one.
   *
   * @since 1.5.0
   */
  boolean masked() default false;

  /** The low bits of the stored number that are not the CRC's: kept when sealing, and ignored. */
  int shift() default 0;

  /** All covered bytes are little-endian words of this size, each taken top byte first. */
  int wordBytes() default 1;

  /**
   * Between header and trailer, a CRC follows each block of this many bytes. The last may be
   * shorter, but never empty. By default there is one CRC.
   */
  int blockBytes() default 0;

  /**
   * The size of the first block after the header, if it is not {@link #blockBytes}. A frame may end
   * within it. Without {@code blockBytes}, a frame has exactly two CRCs: one after the first block,
   * and one after all the rest, which may be empty.
   *
   * @since 1.4.0
   */
  int firstBlockBytes() default 0;
}
