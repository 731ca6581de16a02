package io.crcsmith.examples.protocols;

import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import io.crcsmith.Endianness;
import io.crcsmith.FrameReport;
import io.crcsmith.role.Length;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Receives the short packets of a GT06 tracker, in whatever pieces a socket delivers them. It
 * passes on the intact packets, and reports each damaged one. It is for one thread at a time.
 */
public final class Gt06Receiver {
  private static final byte START = 0x78;

  /** The bytes that a packet's length does not count: two to start, itself, and CR LF. */
  private static final int UNCOUNTED_BYTES = 5;

  @CrcSpec(model = "CRC-16/IBM-SDLC", byteOrder = Endianness.BIG_ENDIAN)
  @CrcFrame(header = 2, trailer = 2)
  interface Packet {
    FrameReport inspect(byte[] bytes, @Length int length);
  }

  private final Consumer<byte[]> packets;
  private final Consumer<String> log;
  private final byte[] pending = new byte[255 + UNCOUNTED_BYTES];
  private int count;

  /** Takes where the intact packets go, and where the reports on the others go. */
  public Gt06Receiver(Consumer<byte[]> packets, Consumer<String> log) {
    this.packets = packets;
    this.log = log;
  }

  /** Takes the next bytes of the stream. */
  public void receive(byte[] piece) {
    for (byte value : piece) {
      pending[count++] = value;
      for (int used = takePacket(); used > 0; used = takePacket()) {
        count -= used;
        System.arraycopy(pending, used, pending, 0, count);
      }
    }
  }

  /** Handles what the pending bytes start with, and returns how many are done with. */
  private int takePacket() {
    if (count < 3) {
      return 0;
    }
    if (pending[0] != START || pending[1] != START) {
      return 1;
    }
    int length = (pending[2] & 0xff) + UNCOUNTED_BYTES;
    if (count < length) {
      return 0;
    }
    FrameReport report = Gt06Receiver_PacketImpl.INSTANCE.inspect(pending, length);
    if (!report.isIntact()) {
      log.accept("dropped a packet: " + report);
      // Its length may be what was damaged, so the next packet may start anywhere within it.
      return 1;
    }
    packets.accept(Arrays.copyOf(pending, length));
    return length;
  }
}
