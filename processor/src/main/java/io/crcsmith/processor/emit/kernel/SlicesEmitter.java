package io.crcsmith.processor.emit.kernel;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.RegisterCode;
import io.crcsmith.processor.emit.code.Snippets;
import io.crcsmith.processor.emit.code.TableConstant;
import io.crcsmith.processor.plan.KernelPlan;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Writes the slicing kernel, which makes one independent table look-up for each byte of a block.
 *
 * <p>The kernel is bound by its count of instructions. So the entries are never narrower than an
 * {@code int}, which an XOR can take straight from memory; bytes that do not meet the register are
 * loaded singly, which beats cutting them from a word; and the loop ends on {@code !=}, so that C2
 * does not take it for a counted loop, whose set-up costs as much as two blocks.
 */
final class SlicesEmitter implements KernelEmitter {
  private final KernelPlan.Slices kernel;
  private final ClassScope scope;
  private final RegisterCode register;

  SlicesEmitter(KernelPlan.Slices kernel, ClassScope scope) {
    this.kernel = kernel;
    this.scope = scope;
    this.register = scope.register();
  }

  @Override
  public String name() {
    return "slicing";
  }

  @Override
  public CodeBlock call() {
    return CodeBlock.of("$T.advance(crc, data, offset, length)", scope.nested("Slices"));
  }

  @Override
  public boolean loadsClass() {
    return true;
  }

  @Override
  public void addTo(TypeSpec.Builder type) {
    int count = kernel.slices().size();
    TypeSpec.Builder slices =
        scope.nestedClass(
            "Slices",
            "Slicing by " + count + ": each byte of a block is looked up in a table of its own.");
    Class<?> word = register.isInt() ? int.class : long.class;
    if (scope.standalone() && register.isWide()) {
      slices.addMethod(ByteSource.gatheringView(word));
    } else if (!scope.standalone() && !scope.sources().isEmpty()) {
      slices.addField(ByteSource.arrayView(word));
    }
    for (ByteSource source : scope.sources()) {
      if (register.isWide()) {
        slices.addMethod(wide(source));
      } else {
        slices
            .addMethod(advance(source))
            .addMethod(rest(source))
            .addMethod(blocks(source, count))
            .addMethod(step(source, 8))
            .addMethod(step(source, 4));
      }
    }
    if (scope.sources().contains(ByteSource.BUFFER)) {
      slices.addMethod(ByteSource.bufferView(word));
    }
    if (scope.uses(TextEmitter.SLICED)) {
      slices.addMethod(ascii());
    }
    List<BigInteger> entries = kernel.slices().stream().flatMap(List::stream).toList();
    TableConstant.of(word, entries, scope.format())
        .addTo(
            slices,
            scope,
            "T",
            "table",
            "Entry 256 * k + b is the register, starting from zero, after byte b and k zero bytes."
                + (register.isWide() ? "\nIt takes two elements, the low half first." : ""));
    type.addType(slices.build());
  }

  private MethodSpec advance(ByteSource source) {
    return scope
        .kernel("advance", source)
        .addJavadoc("Returns the register after a checked range.\n")
        .addStatement(
            "return length < $L$W? rest(crc, data, offset, length)$W: blocks(crc, data, offset,"
                + " length)",
            blockBytes())
        .build();
  }

  private String blockBytes() {
    return scope.constant(
        "SLICING_BLOCK_BYTES", kernel.slices().size(), "The bytes that slicing takes in one step.");
  }

  private MethodSpec rest(ByteSource source) {
    MethodSpec.Builder method =
        scope
            .kernel("rest", source)
            .addModifiers(PRIVATE)
            .addJavadoc("Takes the last {@code length % 16} bytes, which start at the offset.\n");
    for (int bytes : new int[] {8, 4}) {
      method
          .beginControlFlow("if ((length & $L) != 0)", bytes)
          .addStatement("crc = step$L(crc, data, offset)", bytes)
          .addStatement("offset += $L", bytes)
          .endControlFlow();
    }
    for (int rest = 1; rest < 4; rest++) {
      method
          .beginControlFlow("if ((length & 3) >= $L)", rest)
          .addStatement(
              "crc = (crc >>> 8) ^ T[($L ^ $L) & 0xff]",
              register.toInt("crc"),
              source.byteAt("offset", rest - 1))
          .endControlFlow();
    }
    return method.addStatement("return crc").build();
  }

  /**
   * Returns the method that loops over whole blocks. With its last call, this method is just too
   * big for C2 to inline. Inlined, the loop spills registers, and runs at as little as half the
   * speed.
   */
  private MethodSpec blocks(ByteSource source, int bytes) {
    return scope
        .kernel("blocks", source)
        .addModifiers(PRIVATE)
        .addJavadoc("Takes the whole blocks, and then the rest.\n")
        .addStatement("int end = offset + (length & -$L)", blockBytes())
        .beginControlFlow("for (; offset != end; offset += $L)", blockBytes())
        .addCode(block(source, bytes, "crc ="))
        .endControlFlow()
        .addStatement("return rest(crc, data, offset, length)")
        .build();
  }

  private MethodSpec step(ByteSource source, int bytes) {
    return MethodSpec.methodBuilder("step" + bytes)
        .addJavadoc("Returns the register after $L bytes.\n", bytes)
        .addModifiers(PRIVATE, STATIC)
        .returns(register.type())
        .addParameter(register.type(), "crc")
        .addParameter(source.type(), "data")
        .addParameter(int.class, "offset")
        .addCode(block(source, bytes, "return"))
        .build();
  }

  /**
   * Returns the statements for one block. The terms that wait for the register come last, so that
   * the others overlap the block before.
   */
  private CodeBlock block(ByteSource source, int bytes, String use) {
    int registerBytes = scope.format().size() / 8;
    // Without a VarHandle, gathering a word only to cut it up again costs more than it saves.
    boolean wholeWord =
        bytes >= registerBytes && !(scope.standalone() && source == ByteSource.ARRAY);
    CodeBlock.Builder code = CodeBlock.builder();
    if (wholeWord) {
      code.addStatement("$T w = $L ^ crc", register.type(), word(source));
    }
    List<CodeBlock> terms = new ArrayList<>();
    for (int at = bytes - 1; at >= 0; at--) {
      String mixed = register.toInt(Snippets.shift(wholeWord ? "w" : "crc", -8 * at));
      Object index =
          at >= registerBytes
              ? source.byteAt("offset", at)
              : wholeWord ? mixed : "(" + mixed + " ^ " + source.byteAt("offset", at) + ")";
      terms.add(
          CodeBlock.of("T[$L]", Snippets.plus("(" + index + " & 0xff)", 256 * (bytes - 1 - at))));
    }
    if (bytes < registerBytes) {
      terms.add(CodeBlock.of("(crc >>> $L)", 8 * bytes));
    }
    return code.addStatement("$L $L", use, Snippets.xorLines(terms)).build();
  }

  private MethodSpec ascii() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(scope.name(TextEmitter.SLICED))
            .addJavadoc("Takes eight ASCII characters.\n")
            .addModifiers(STATIC)
            .returns(register.type())
            .addParameter(register.type(), "crc");
    List<CodeBlock> terms = new ArrayList<>();
    for (int at = 0; at < Long.BYTES; at++) {
      method.addParameter(int.class, "c" + at);
      String index =
          at < scope.format().crcBytes()
              ? "(" + register.toInt(Snippets.shift("crc", -8 * at)) + " ^ c" + at + ")"
              : "c" + at;
      terms.add(0, CodeBlock.of("T[$L]", Snippets.plus("(" + index + " & 0xff)", 256 * (7 - at))));
    }
    return method.addStatement("return $L", Snippets.xorLines(terms)).build();
  }

  private MethodSpec wide(ByteSource source) {
    MethodSpec.Builder method =
        scope
            .kernel("advance", source)
            .beginControlFlow("for (; length >= 8; offset += 8, length -= 8)");
    method.addStatement("long word = $L ^ crc[0]", word(source));
    for (int at = 0; at < Long.BYTES; at++) {
      method.addStatement(
          "int i$L = 2 * ($L)",
          at,
          Snippets.plus("((int) " + Snippets.shift("word", -8 * at) + " & 0xff)", 256 * (7 - at)));
    }
    method
        .addStatement("crc[0] = crc[1] ^ $L", halves(0))
        .addStatement("crc[1] = $L", halves(1))
        .endControlFlow();
    return method
        .addStatement("return $L(crc, data, offset, length)", scope.name("bytewise"))
        .build();
  }

  private static CodeBlock halves(int half) {
    return IntStream.range(0, Long.BYTES)
        .mapToObj(at -> CodeBlock.of("T[$L]", Snippets.plus("i" + at, half)))
        .collect(CodeBlock.joining("$W^ "));
  }

  private CodeBlock word(ByteSource source) {
    return scope.standalone()
        ? CodeBlock.of("word(data, offset)")
        : source.wordAt(register.isInt() ? int.class : long.class, "offset");
  }
}
