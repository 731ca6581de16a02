package io.crcsmith.processor.emit;

import io.crcsmith.processor.emit.code.Body;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.spec.Role;
import io.crcsmith.spi.Support;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the checks that an offset and a size fit their data. They come first, so a call that
 * throws has changed nothing.
 */
final class RangeChecks {
  private final ClassScope scope;

  RangeChecks(ClassScope scope) {
    this.scope = scope;
  }

  /** Adds the check of a length, an end or a bit count. */
  void check(Body body, ByteSource source, Role role, Expr data, Expr offset, Expr size) {
    String name = role == Role.LENGTH ? "length" : role == Role.END ? "end" : "bitCount";
    scope
        .members()
        .helper(
            role == Role.LENGTH ? "checkRange" : role == Role.END ? "checkBounds" : "checkBits",
            "Throws unless a range is inside its "
                + (source == ByteSource.ARRAY ? "array." : "buffer."))
        .takes(source.type(), "data")
        .takes(int.class, "offset")
        .takes(role == Role.BIT_COUNT ? long.class : int.class, name)
        .does(
            (code, arguments) ->
                write(code, source, role, arguments.get(0), arguments.get(1), arguments.get(2)))
        .run(body, data, offset, size);
  }

  /** Adds the check of a count of the low bits of a number. */
  void checkBitsOfNumber(Body body, Expr count, int most) {
    body.throwIf(
        count.op("<", 0).op("||", count.op(">", most)),
        IllegalArgumentException.class,
        "bit count is ",
        count,
        "; it must be from 0 to " + most);
  }

  private void write(Body body, ByteSource source, Role role, Expr data, Expr offset, Expr size) {
    boolean array = source == ByteSource.ARRAY;
    Expr limit = array ? Expr.format("$L.length", data) : data.invoke("limit");
    Expr outside =
        switch (role) {
          case LENGTH ->
              size.op("<", 0)
                  .op(
                      "||",
                      offset.isZero() ? size.op(">", limit) : offset.op(">", limit.minus(size)));
          case END -> size.op("<", offset).op("||", size.op(">", limit));
          default ->
              size.op("<", 0).op("||", size.op(">", Expr.of("8L").op("*", limit.minus(offset))));
        };
    Expr condition = offset.isZero() ? outside : offset.op("<", 0).op("||", outside);
    if (array && role == Role.LENGTH && !scope.standalone()) {
      body.open("if ($L)", condition)
          .add("throw $T.outOfBounds($L, $L, $L)", Support.class, data, offset, size)
          .close();
      return;
    }
    String what = role == Role.LENGTH ? "length " : role == Role.END ? "end " : "bit count ";
    List<Object> message =
        new ArrayList<>(
            offset.isZero() ? List.of(what) : List.of("offset ", offset, " and " + what));
    message.addAll(
        List.of(
            size,
            (offset.isZero() ? " does" : " do") + " not fit " + (array ? "" : "a limit of "),
            limit,
            " bytes"));
    body.throwIf(
        condition,
        array ? ArrayIndexOutOfBoundsException.class : IndexOutOfBoundsException.class,
        message.toArray());
  }
}
