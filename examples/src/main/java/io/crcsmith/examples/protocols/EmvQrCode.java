package io.crcsmith.examples.protocols;

import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;

/**
 * The text of an EMV payment QR code, such as Pix. It ends with "6304" and four hex digits of CRC.
 */
@CrcSpec(model = "CRC-16/IBM-3740")
@CrcFrame(hex = true)
public interface EmvQrCode {
  /** Returns whether a scanned code is intact. */
  boolean verify(CharSequence code);

  /** Returns a code, given its text up to and including "6304". */
  String append(String text);
}
