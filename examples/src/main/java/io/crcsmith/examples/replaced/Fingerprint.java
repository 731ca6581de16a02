package io.crcsmith.examples.replaced;

import io.crcsmith.CrcSpec;

/** A schema's fingerprint, as Avro's {@code SchemaNormalization} gives it. */
@CrcSpec(model = "CRC-64-AVRO", standalone = true)
public interface Fingerprint {
  /** Returns the fingerprint of some bytes. */
  long of(byte[] data);

  /** Returns the fingerprint of a schema in canonical form. */
  long of(String schema);

  /** Returns it as a message's header holds it. */
  byte[] toBytes(long fingerprint);
}
