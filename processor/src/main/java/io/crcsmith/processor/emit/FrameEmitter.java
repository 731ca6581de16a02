package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.FrameReport;
import io.crcsmith.frame.CoveredSpan;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.model.ReferenceCrc;
import io.crcsmith.processor.check.CheckedSpec;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.MethodDefinition;
import io.crcsmith.processor.emit.code.RegisterCode;
import io.crcsmith.processor.emit.code.Template;
import java.nio.ByteBuffer;
import java.util.Map;

/**
 * Writes the helpers that verify and seal frames, with one {@link FrameGeometry} compiled in. Each
 * takes {@code (frame, offset, length)}, and then any {@link CallValues}.
 */
final class FrameEmitter {
  private static final Expr OFFSET = Expr.of("offset");

  private final FrameGeometry geometry;
  private final ClassScope scope;
  private final CallValues values;
  private final RegisterCode register;
  private final InputEmitter input;
  private final FieldEmitter field;
  private final FrameConstants constants;

  FrameEmitter(CheckedSpec spec, ClassScope scope, CallValues values) {
    this.geometry = spec.geometry();
    this.scope = scope;
    this.values = values;
    this.register = scope.register();
    this.input = new InputEmitter(spec, scope);
    this.field = new FieldEmitter(spec, scope);
    this.constants = new FrameConstants(geometry, scope);
  }

  /** Returns the name of the method that verifies a checked range. */
  String isIntact(FrameAccess access) {
    return helper("isIntact", "Returns whether a frame has the right CRC.", access)
        .needsInstance(field.needsInstance())
        .returns(boolean.class)
        .body(
            """
            if ($isBadLength:L) {
              return false;
            }
            $compare:L
            """,
            () ->
                Map.of(
                    "isBadLength", constants.isBadLength(access.index()),
                    "compare", compare(access)));
  }

  private CodeBlock compare(FrameAccess access) {
    if (!constants.hasBlocks()) {
      return eachCrc(access, Template.statement("return $L", field.holdsCrc(access)));
    }
    CodeBlock check =
        Template.fill(
            """
            if ($isWrong:L) {
              return false;
            }
            """,
            Map.of("isWrong", field.lacksCrc(access)));
    return Template.statement("$Lreturn true", eachCrc(access, check));
  }

  /** Returns the name of the method that reports on a checked range. */
  String inspect(FrameAccess access) {
    scope.needCurrentRuntime();
    return helper(
            "reportOn",
            "Returns the report on a frame's first wrong CRC, or else on its last CRC.",
            access)
        .needsInstance(field.needsInstance())
        .returns(FrameReport.class)
        .body(
            """
            if ($isBadLength:L) {
              return new $frameReport:T($frameReport:T.Outcome.WRONG_LENGTH, 0, 0, 0);
            }
            $report:L
            """,
            () ->
                Map.of(
                    "isBadLength", constants.isBadLength(access.index()),
                    "report", report(access)));
  }

  private CodeBlock report(FrameAccess access) {
    Expr position = Expr.of("at").minus(OFFSET);
    Expr offset =
        access.isLarge()
            ? Expr.format("(int) $T.min($L, $T.MAX_VALUE)", Math.class, position, Integer.class)
            : position;
    Expr report = Expr.call(field.reportOnCrc(access), "frame", "at", "crc", offset);
    if (!constants.hasBlocks()) {
      return eachCrc(access, Template.statement("return $L", report));
    }
    CodeBlock untilWrong =
        Template.fill(
            """
            report = $report:L;
            if (!report.isIntact()) {
              break;
            }
            """,
            Map.of("report", report));
    return Template.fill(
        """
        $frameReport:T report = null;
        $eachCrc:L
        return report;
        """,
        Map.of("eachCrc", eachCrc(access, untilWrong)));
  }

  /** Returns the name of the method that writes the CRCs into a checked range. */
  String putCrc(FrameAccess access) {
    return helper("putCrc", "Writes the CRC into a frame.", access)
        .needsInstance(field.needsInstance())
        .body(
            """
            $checkLength:N(length);
            $checkWritable:L
            $store:L
            """,
            () ->
                Map.of(
                    "checkLength", constants.checkLength(access.index()),
                    "checkWritable",
                        access == FrameAccess.BUFFERS
                            ? Template.statement("$N(frame, offset, length)", checkWritable())
                            : Template.NOTHING,
                    "store",
                        eachCrc(
                            access,
                            Template.statement("$N(frame, at, crc)", field.storeCrc(access)))));
  }

  /** Returns the name of the method that throws unless a range of an array verifies. */
  String requireIntact() {
    return helper("requireIntact", "Throws unless a frame has the right CRC.", FrameAccess.ARRAY)
        .needsInstance(field.needsInstance())
        .body(
            """
            $checkLength:N(length);
            $require:L
            """,
            () ->
                Map.of(
                    "checkLength", constants.checkLength(int.class),
                    "require",
                        eachCrc(
                            FrameAccess.ARRAY,
                            Template.statement("$N(frame, at, crc)", field.requireCrc()))));
  }

  /** Only the buffers that hold a CRC are written to, so the others may be read-only. */
  private String checkWritable() {
    return scope
        .members()
        .helper(
            "checkWritable",
            "Throws, before anything is written, if a CRC lies in a read-only buffer.")
        .takes(ByteBuffer[].class, "frame")
        .takes(long.class, "offset", "length")
        .body(() -> eachField(FrameAccess.BUFFERS, checkParts()));
  }

  private CodeBlock checkParts() {
    return Template.fill(
        """
        long partStart = 0;
        for ($byteBuffer:T part : frame) {
          long partEnd = partStart + part.remaining();
          boolean holdsCrc = at < partEnd && at + $crcBytes:L > partStart;
          if (holdsCrc && part.hasRemaining() && part.isReadOnly()) {
            throw new $readOnlyBufferException:T();
          }
          partStart = partEnd;
        }
        """,
        Map.of("crcBytes", constants.crcBytes()));
  }

  /** Returns code that runs some statements for each CRC, with its index in {@code at}. */
  private CodeBlock eachField(FrameAccess access, CodeBlock statements) {
    if (constants.hasBlocks()) {
      return constants.eachBlock(access.index(), OFFSET, statements);
    }
    return Template.fill(
        """
        $index:T at = $at:L;
        $statements:L
        """,
        Map.of("index", access.index(), "at", constants.onlyCrc(OFFSET), "statements", statements));
  }

  /**
   * Does what {@link #eachField} does, with the value that belongs at that index in {@code crc}.
   */
  private CodeBlock eachCrc(FrameAccess access, CodeBlock statements) {
    return eachField(
        access,
        Template.fill(
            """
            $value:T crc = $crcOf:N(frame, $range:L$values:L);
            $statements:L
            """,
            Map.of(
                "value", register.valueType(),
                "crcOf", crcOf(access),
                "range", constants.hasBlocks() ? "block, size" : "offset, length",
                "values", values.passedOn(),
                "statements", statements)));
  }

  private String crcOf(FrameAccess access) {
    MethodDefinition method =
        constants.hasBlocks()
            ? helper(
                "crcOfBlock",
                "Returns the CRC that belongs in a block, given with the room for it.",
                access)
            : helper("crcOfFrame", "Returns the CRC that belongs in a frame.", access);
    return method.returns(register.valueType()).body(() -> takeSpans(access));
  }

  /** Returns a statement for each run of covered bytes. The last also finishes the CRC. */
  private CodeBlock takeSpans(FrameAccess access) {
    int wordBytes = geometry.layout().wordBytes();
    CodeBlock.Builder code = CodeBlock.builder();
    Expr crc = values.seed() ? register.copyOf(Expr.of("seed")) : afterPrefix();
    for (int i = 0; i < geometry.spans().size(); i++) {
      Expr before = i == 0 ? crc : keep(code, crc);
      if (geometry.spans().get(i) instanceof CoveredSpan.Unsent unsent) {
        crc = input.afterConstant(before, unsent.name(), unsent.bytes());
      } else {
        crc =
            input.afterRange(
                before,
                constants.covered((CoveredSpan.Sent) geometry.spans().get(i), access),
                wordBytes);
      }
    }
    if (values.suffix().isPresent()) {
      crc =
          input.afterUnsent(
              keep(code, crc), Expr.of("suffix"), values.suffix().get().isArray(), wordBytes);
    }
    Expr result =
        values.xorOut()
            ? register.xor(register.toValue(keep(code, crc)), Expr.of("xorOut"))
            : register.finish(crc);
    return code.add(Template.statement("return $L", result)).build();
  }

  /** Adds the statement that puts a register into {@code crc}, and returns that variable. */
  private Expr keep(CodeBlock.Builder code, Expr next) {
    code.add(
        code.isEmpty()
            ? Template.statement("$T crc = $L", register.type(), next)
            : Template.statement("crc = $L", next));
    return Expr.of("crc");
  }

  private Expr afterPrefix() {
    if (!geometry.hasPrefix()) {
      return register.init();
    }
    return register.constant(
        "AFTER_PREFIX",
        ReferenceCrc.register(geometry.model(), geometry.prefix()),
        "The register after the bytes that are covered first, but not sent.");
  }

  private MethodDefinition helper(String name, String javadoc, FrameAccess access) {
    MethodDefinition helper =
        scope
            .members()
            .helper(values.variantOf(name), javadoc)
            .takes(access.type(), "frame")
            .takes(access.index(), "offset", "length");
    return values.addTo(helper, register);
  }
}
