package io.crcsmith.kernel;

import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the addresses of direct buffers. Programs use the same few again and again, and asking
 * the JVM for an address costs half as much as folding 256 bytes.
 *
 * <p>A buffer takes a free place, and keeps it until it is collected. So nothing is written once
 * the places are taken, and a buffer that finds none only goes the slower way.
 */
final class KnownBuffers {
  private static final int PLACE_BITS = 8;
  private static final int GOLDEN_RATIO = 0x9e3779b9;

  /** Threads may race to fill a place, since an entry is right whenever it refers to its buffer. */
  private static final @Nullable KnownBuffer[] PLACES = new KnownBuffer[1 << PLACE_BITS];

  private static final class KnownBuffer extends WeakReference<ByteBuffer> {
    final long address;

    KnownBuffer(ByteBuffer data) {
      super(data);
      this.address = JniCalls.safeAddress(data);
    }
  }

  private KnownBuffers() {}

  /**
   * Returns the address of a buffer that was seen before, and whose memory lasts as long as it is
   * reachable; or else 0.
   */
  @SuppressWarnings("NullAway") // refersTo(null) asks whether the buffer has been collected.
  static long address(ByteBuffer data) {
    if (!data.isDirect()) {
      return 0;
    }
    // This offset is the low bits of the address. An identity hash is slow on its first use.
    int place = (data.alignmentOffset(0, 1 << 30) * GOLDEN_RATIO) >>> -PLACE_BITS;
    KnownBuffer known = PLACES[place];
    if (known != null && known.refersTo(data)) {
      return known.address;
    }
    if (known == null || known.refersTo(null)) {
      PLACES[place] = new KnownBuffer(data);
    }
    return 0;
  }
}
