package io.crcsmith.processor.emit;

import io.crcsmith.processor.emit.code.Expr;

/**
 * Names some bytes in generated source.
 *
 * @param access the type that holds them
 * @param data the variable of that type
 * @param offset the index of the first byte
 * @param length the number of bytes
 */
record ByteRange(FrameAccess access, Expr data, Expr offset, Expr length) {}
