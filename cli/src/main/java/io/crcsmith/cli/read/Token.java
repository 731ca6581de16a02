package io.crcsmith.cli.read;

import java.io.ByteArrayOutputStream;
import java.util.List;

/**
 * Holds one number or string of a line, with the bytes that it stands for.
 *
 * @param gap the text since the token before, or since the start of the line
 * @param text the token as it is written
 * @param bytes what it stands for
 */
@SuppressWarnings("ArrayRecordComponent")
record Token(String gap, String text, byte[] bytes) {
  static byte[] join(List<Token> tokens) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    tokens.forEach(token -> bytes.writeBytes(token.bytes));
    return bytes.toByteArray();
  }

  static int size(List<Token> tokens) {
    return tokens.stream().mapToInt(token -> token.bytes.length).sum();
  }
}
