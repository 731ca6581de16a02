package io.crcsmith;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a class that implements the annotated interface with a CRC, specialised at compile
 * time. This gives {@code ModbusImpl.INSTANCE}:
 *
 * <pre>{@code
 * @CrcSpec(model = "CRC-16/MODBUS")
 * interface Modbus extends Crc {}
 * }</pre>
 *
 * <p>Give the generator as {@link #width} and {@link #poly}, as {@link #polynomial}, or as {@link
 * #model}. Parameters mean what they mean in the Rocksoft model and the CRC RevEng catalogue. In
 * any of them -1 is all ones, and at width 32 an {@code int} literal with its top bit set is taken
 * as unsigned.
 *
 * <p>An interface that extends {@link Crc}, or has no abstract methods, gets the whole {@code Crc}
 * API. It may also declare methods of any name, which are implemented by their signatures. One that
 * returns an integer type or {@code BigInteger} computes: from an array, a buffer, a range of
 * either, several buffers, a memory segment, text, a stream or a file, and from an earlier CRC if
 * that is its first parameter. One that returns {@code boolean} verifies a frame, and a {@code
 * void} one seals it. One without parameters gives the CRC of the empty message, or if it returns
 * {@link java.util.zip.Checksum} starts a running CRC. {@code append}, {@code strip}, {@code
 * toBytes}, {@code combine} and {@code computeBits} do what they do in {@code Crc}. An annotation
 * from {@link io.crcsmith.role} says what else a parameter means. Default methods are left alone.
 *
 * <p>An interface is <em>stateful</em> if it extends {@link java.util.zip.Checksum}, or declares
 * {@code void reset()}, a {@code void} method on one {@code byte} or {@code int}, or {@code void
 * update(data)} with {@code getValue()}. Its class has a public constructor and no {@code
 * INSTANCE}, and an instance is not thread-safe. There a {@code void} method adds its data to the
 * running CRC, unless it is named {@code seal}, and a method without parameters returns the CRC so
 * far.
 *
 * <p>A name that contradicts its signature is an error or a warning, and an unknown name for a
 * number gets a note. {@code SuppressWarnings("crcsmith")} on the method or the interface silences
 * a warning or a note.
 *
 * <p>No compiler shows a processor the inside of a method, so on a local interface this annotation
 * and {@link Detects} do nothing.
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface CrcSpec {
  /** The bits in the CRC, 1 to 128. Above 64, use {@link #polynomial} or {@link #model}. */
  int width() default 0;

  /** The generator in normal notation: {@code 0x1021}, or with its top term, {@code 0x11021}. */
  long poly() default 0;

  /**
   * The generator as text, which implies the width: {@code "x^16 + x^12 + x^5 + 1"}, {@code "1101"}
   * or {@code "[16 12 5 0]"}.
   */
  String polynomial() default "";

  /**
   * A catalogue name or alias, or a RevEng line; see {@link CrcModel#parse}. Attributes written
   * beside it override it.
   */
  String model() default "";

  /** The register before the first bit, unreflected. */
  long init() default 0;

  /** XORed into the result, after any reflection. */
  long xorOut() default 0;

  /** Whether each byte enters the register low bit first. */
  boolean refIn() default false;

  /** Whether the register is reversed to give the result. */
  boolean refOut() default false;

  /**
   * Whether {@link #init} presets the textbook register, which is flushed with zeros after the
   * message. For 0x1021, an augmented 0xFFFF is a direct 0x1D0F.
   */
  boolean augmented() default false;

  /** The CRC of "123456789" in ASCII. If it is written and does not match, the build fails. */
  long check() default 0;

  /** How a frame stores its CRC, for {@link Crc#append} and {@link Crc#verify}. */
  Endianness byteOrder() default Endianness.AUTO;

  /** The trade between speed and size. */
  Strategy strategy() default Strategy.AUTO;

  /**
   * The simple name of the generated class. By default it is {@code FooImpl} for {@code Foo}, and
   * {@code Outer_InnerImpl} for a nested interface.
   */
  String className() default "";

  /**
   * Whether the class needs nothing but the JDK: it is Java 8 source for Android API 21, and the
   * runtime jar is needed only to compile. The interface then declares its own methods, and cannot
   * extend {@link Crc}. Below release 17 this is implied.
   *
   * @since 1.1.0
   */
  boolean standalone() default false;
}
