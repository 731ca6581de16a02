package io.crcsmith.frame;

import io.crcsmith.model.RegisterArithmetic;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives other runtime packages access to the package-private state of {@code CrcModel} and {@code
 * Crc}, without a public method that would have to stay. {@code CrcModel} installs the one instance
 * as it loads, so it exists wherever a model does.
 */
public abstract class InternalAccess {
  private static @Nullable InternalAccess installed;

  /** For that one subclass. */
  protected InternalAccess() {}

  /** Makes this the instance. */
  public final void install() {
    installed = this;
  }

  /** Returns the instance. */
  public static InternalAccess get() {
    return Objects.requireNonNull(installed);
  }

  /** Returns the arithmetic that a {@code CrcModel} of up to 64 bits keeps. */
  public abstract RegisterArithmetic arithmetic(Object model);

  /** Returns where everything is in the frames that a {@code Crc} verifies. */
  public abstract FrameGeometry geometry(Object crc);
}
