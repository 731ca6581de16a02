package io.crcsmith.examples.protocols;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crcsmith.Crc;
import io.crcsmith.CrcChecksum;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/**
 * An invented framing that works with any CRC: a length byte, the payload, and a CRC that also
 * covers a network name. The name is not sent, so a neighbour's frames fail like damaged ones.
 */
public interface Envelope extends Crc {
  int MAX_PAYLOAD = 60;

  /** Returns the state after a network's name, to be copied for each frame. */
  default CrcChecksum network(String name) {
    CrcChecksum crc = newChecksum();
    crc.update(name.getBytes(UTF_8));
    return crc;
  }

  /** Returns the frame for a payload. */
  default byte[] wrap(CrcChecksum network, byte[] payload) {
    if (payload.length > MAX_PAYLOAD) {
      throw new IllegalArgumentException("a payload has at most " + MAX_PAYLOAD + " bytes");
    }
    CrcChecksum crc = network.copy();
    crc.update(payload.length);
    crc.update(payload);
    byte[] trailer = toBytes(crc.getValue());
    return ByteBuffer.allocate(1 + payload.length + trailer.length)
        .put((byte) payload.length)
        .put(payload)
        .put(trailer)
        .array();
  }

  /** Returns the payload of an intact frame of this network. */
  default Optional<byte[]> unwrap(CrcChecksum network, byte[] frame) {
    return Optional.of(frame)
        .filter(bytes -> bytes.length > 0 && (bytes[0] & 0xff) <= MAX_PAYLOAD)
        .map(bytes -> Arrays.copyOfRange(bytes, 1, 1 + bytes[0]))
        .filter(payload -> Arrays.equals(wrap(network, payload), frame));
  }
}
