package io.crcsmith.processor.emit;

import io.crcsmith.processor.emit.code.Expr;
import java.util.List;

/**
 * Names some bytes in generated source.
 *
 * @param access the type that holds them
 * @param data the variable of that type
 * @param offset the index of the first
 * @param length their number
 */
record ByteRange(FrameAccess access, Expr data, Expr offset, Expr length) {
  /** Returns the range that a helper's first three parameters give. */
  static ByteRange of(FrameAccess access, List<Expr> arguments) {
    return new ByteRange(access, arguments.get(0), arguments.get(1), arguments.get(2));
  }

  /** Returns the index after the last byte. */
  Expr end() {
    return offset.plus(length);
  }

  /** Returns other bytes of the same data. */
  ByteRange between(Expr from, Expr to) {
    return new ByteRange(access, data, from, to.minus(from));
  }
}
