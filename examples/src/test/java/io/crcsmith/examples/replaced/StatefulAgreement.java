package io.crcsmith.examples.replaced;

import java.nio.ByteBuffer;
import java.util.Random;
import org.bouncycastle.bcpg.CRC24;

/**
 * Makes the same seeded calls on Bouncy Castle's {@code CRC24} and on its two replacements: one
 * from the processor, and one from {@code crcsmith source}. It is written in Java 8.
 */
public final class StatefulAgreement {
  private StatefulAgreement() {}

  public static void main(String[] args) {
    CRC24 theirs = new CRC24();
    RunningArmor generated = new RunningArmorImpl();
    ArmorChecksum committed = new ArmorChecksum();
    Random random = new Random(1);
    byte[] data = new byte[40];
    int agreed = 0;
    for (int call = 0; call < 10_000; call++) {
      random.nextBytes(data);
      int offset = random.nextInt(data.length - 2);
      int kind = random.nextInt(20);
      if (kind == 0) {
        theirs.reset();
        generated.reset();
        committed.reset();
      } else if (kind < 10) {
        theirs.update(data[offset] & 0xff);
        generated.update(data[offset]);
        committed.update(data[offset]);
      } else {
        theirs.update3(data, offset);
        generated.update3(data, offset);
        committed.update(ByteBuffer.wrap(data, offset, 3));
      }
      if (theirs.getValue() == generated.getValue() && theirs.getValue() == committed.getValue()) {
        agreed++;
      }
    }
    System.out.print(
        agreed + " calls agree on Java " + System.getProperty("java.specification.version"));
  }
}
