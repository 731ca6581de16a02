package io.crcsmith.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Crc;
import io.crcsmith.testing.Oracle;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.lmdbjava.Cursor;
import org.lmdbjava.Dbi;
import org.lmdbjava.DbiFlags;
import org.lmdbjava.Env;
import org.lmdbjava.Txn;

/**
 * A program that computes the CRC of each value in a database of lmdbjava, whose cursor returns one
 * buffer object for all of them. It does so twice, so that the second database meets a buffer whose
 * earlier memory has been unmapped.
 */
public final class LmdbCursor {
  private static final int VALUES = 500;
  private static final int VALUE_BYTES = 1000;

  private LmdbCursor() {}

  /** Takes a folder for the databases. */
  public static void main(String[] args) throws IOException {
    for (int seed = 0; seed < 2; seed++) {
      File folder = Files.createTempDirectory(Path.of(args[0]), "lmdb").toFile();
      try (Env<ByteBuffer> env = Env.create().setMapSize(1 << 24).setMaxDbs(1).open(folder)) {
        check(env, env.openDbi("values", DbiFlags.MDB_CREATE), new Random(seed));
      }
    }
    System.out.println("every value was right: " + Crc.kernel());
  }

  private static void check(Env<ByteBuffer> env, Dbi<ByteBuffer> database, Random random) {
    List<byte[]> values = new ArrayList<>();
    try (Txn<ByteBuffer> writing = env.txnWrite()) {
      for (int key = 0; key < VALUES; key++) {
        values.add(Oracle.bytes(random, VALUE_BYTES));
        database.put(
            writing,
            ByteBuffer.allocateDirect(Integer.BYTES).putInt(0, key),
            ByteBuffer.allocateDirect(VALUE_BYTES).put(0, values.get(key)));
      }
      writing.commit();
    }
    for (Crc crc : Contract.oneOfEachRoute()) {
      Oracle oracle = Oracle.of(crc.model());
      try (Txn<ByteBuffer> reading = env.txnRead();
          Cursor<ByteBuffer> cursor = database.openCursor(reading)) {
        for (byte[] value : values) {
          assertTrue(cursor.next());
          assertEquals(oracle.crc(value).longValue(), crc.compute(cursor.val()), oracle.line());
        }
      }
    }
  }
}
