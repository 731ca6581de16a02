package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.CrcSpec;
import io.crcsmith.Detects;
import io.crcsmith.FrameReport;
import io.crcsmith.analysis.Correction;
import io.crcsmith.analysis.Corrector;
import java.nio.ByteBuffer;
import java.util.OptionalInt;

/** ADS-B extended squitter: 88 bits and 24 of parity, enough to repair two flipped bits. */
@CrcSpec(width = 24, poly = 0xfff409)
@Detects(bitErrors = 5, messageBits = 88)
public interface AdsB extends Crc {
  int FRAME_BYTES = 14;

  /** Building one proves the distance again, so there is one for all frames. */
  Corrector CORRECTOR = Corrector.of(CrcModel.of(24, 0xfff409, 0, false, false, 0), FRAME_BYTES, 2);

  /** Repairs a frame in place if need be, and returns the aircraft's address. */
  default OptionalInt address(byte[] frame) {
    if (frame.length != FRAME_BYTES
        || CORRECTOR.correct(frame).status() == Correction.Status.UNCORRECTABLE) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(ByteBuffer.wrap(frame).getInt() & 0xffffff);
  }

  /**
   * Returns the address of the aircraft that sent a Mode S reply of 7 or 14 bytes, such as one of
   * downlink format 4, 5, 20 or 21. Such a reply stores its CRC XORed with that address, so a
   * damaged one gives a wrong address.
   */
  default int addressOfReply(byte[] reply) {
    FrameReport report = Crc.inspect(this, reply);
    return (int) (report.stored() ^ report.computed());
  }
}
