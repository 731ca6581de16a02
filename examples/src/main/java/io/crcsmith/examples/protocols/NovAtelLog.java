package io.crcsmith.examples.protocols;

import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import io.crcsmith.FrameReport;

/** An ASCII log of a NovAtel receiver, without its line end: "#", the text, "*" and the CRC. */
@CrcSpec(width = 32, poly = 0x04c11db7, refIn = true, refOut = true)
@CrcFrame(header = 1, gap = 1, hex = true, lowerCase = true)
public interface NovAtelLog {
  /** Returns whether a log is intact, and if it is not, why. */
  FrameReport inspect(String log);

  /** Returns a log, given its text up to and including the "*". */
  String append(String text);
}
