package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.FrameReport;
import io.crcsmith.frame.CoveredSpan;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.model.ReferenceCrc;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Template;
import java.util.Map;

/**
 * Writes the helpers that verify and seal frames, with one {@link FrameGeometry} compiled in. Each
 * takes a checked range, and then any {@link CallValues}.
 */
final class FrameEmitter extends LayoutEmitter {
  private final CallValues values;
  private final ComparisonEmitter field;

  FrameEmitter(ClassScope scope, FrameAccess access, CallValues values) {
    super(scope, access);
    this.values = values;
    this.field = new ComparisonEmitter(scope, access);
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "variant" -> values.variant();
      case "range" -> "$frame:T frame, $index:T offset, $index:T length" + values.parameters();
      case "compareEach" -> compareEach();
      case "reportOnEach" -> reportOnEach();
      case "report" -> Expr.call(field.reportOnCrc(), FRAME, AT, CRC, offsetInFrame());
      case "storeEach" -> callForEach(new FieldEmitter(scope, access).storeCrc());
      case "requireEach" -> callForEach(field.requireCrc());
      case "checkWritable" ->
          access == FrameAccess.BUFFERS
              ? statement("$N(frame, offset, length)", checkWritable())
              : Template.NOTHING;
      case "checkEachWritable" -> checkEachWritable();
      case "takeSpans" -> takeSpans();
      default -> super.hole(name);
    };
  }

  String isIntact() {
    return method(
        """
        /** Returns whether a frame has the right CRC. */
        private $static:L boolean isIntact$variant:L($range:L) {
          if ($isBadLength:L) {
            return false;
          }
          $compareEach:L
        }
        """);
  }

  private CodeBlock compareEach() {
    if (!layout.hasBlocks()) {
      return eachCrc(statement("return $L", field.holdsCrc()));
    }
    CodeBlock check =
        fill(
            """
            if ($isWrong:L) {
              return false;
            }
            """,
            Map.of("isWrong", field.lacksCrc()));
    return statement("$Lreturn true", eachCrc(check));
  }

  String inspect() {
    scope.needCurrentRuntime();
    return method(
        """
        /** Returns the report on a frame's first wrong CRC, or else on its last CRC. */
        private $static:L $frameReport:T reportOn$variant:L($range:L) {
          if ($isBadLength:L) {
            return new $frameReport:T($frameReport:T.Outcome.WRONG_LENGTH, 0, 0, 0);
          }
          $reportOnEach:L
        }
        """);
  }

  private CodeBlock reportOnEach() {
    if (!layout.hasBlocks()) {
      return eachCrc(fill("return $report:L;"));
    }
    CodeBlock untilWrong =
        fill(
            """
            report = $report:L;
            if (!report.isIntact()) {
              break;
            }
            """);
    return statement("$T report = null;\n$Lreturn report", FrameReport.class, eachCrc(untilWrong));
  }

  private Expr offsetInFrame() {
    return access.isLarge()
        ? expression("(int) $math:T.min(at - offset, $integer:T.MAX_VALUE)")
        : AT.minus(OFFSET);
  }

  String putCrc() {
    return method(
        """
        /** Writes the CRC into a frame. */
        private $static:L void putCrc$variant:L($range:L) {
          $checkLength:N(length);
          $checkWritable:L
          $storeEach:L
        }
        """);
  }

  String requireIntact() {
    return method(
        """
        /** Throws unless a frame has the right CRC. */
        private $static:L void requireIntact$variant:L($range:L) {
          $checkLength:N(length);
          $requireEach:L
        }
        """);
  }

  /** Only the buffers that hold a CRC are written to, so the others may be read-only. */
  private String checkWritable() {
    return method(
        """
        /** Throws, before anything is written, if a CRC lies in a read-only buffer. */
        private static void checkWritable($byteBuffer:T[] frame, long offset, long length) {
          $checkEachWritable:L
        }
        """);
  }

  private CodeBlock checkEachWritable() {
    return eachField(
        fill(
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
            """));
  }

  /** Returns code that runs some statements for each CRC, with its index in {@code at}. */
  private CodeBlock eachField(CodeBlock statements) {
    if (layout.hasBlocks()) {
      return new BlockEmitter(scope, access).eachBlock(OFFSET, statements);
    }
    return fill(
        """
        $index:T at = $at:L;
        $statements:L
        """,
        Map.of("at", onlyCrc(OFFSET), "statements", statements));
  }

  /** Does what {@link #eachField} does, with the CRC that belongs at that index in {@code crc}. */
  private CodeBlock eachCrc(CodeBlock statements) {
    String range = (layout.hasBlocks() ? "block, size" : "offset, length") + values.passedOn();
    return eachField(
        fill(
            """
            $value:T crc = $crcOf:N(frame, $range:L);
            $statements:L
            """,
            Map.of("crcOf", crcOf(), "range", range, "statements", statements)));
  }

  private CodeBlock callForEach(String method) {
    return eachCrc(statement("$N(frame, at, crc)", method));
  }

  private String crcOf() {
    return method(
        """
        /** Returns the CRC that belongs in a $part:L. */
        private static $value:T $name:L$variant:L($range:L) {
          $takeSpans:L
        }
        """,
        layout.hasBlocks()
            ? Map.of("name", "crcOfBlock", "part", "block, given with the room for it")
            : Map.of("name", "crcOfFrame", "part", "frame"));
  }

  /** Returns a statement for each run of covered bytes. The last also finishes the CRC. */
  private CodeBlock takeSpans() {
    InputEmitter input = new InputEmitter(scope);
    CodeBlock.Builder code = CodeBlock.builder();
    Expr crc = values.seed() ? register.copyOf(Expr.of("seed")) : afterPrefix();
    for (int i = 0; i < geometry.spans().size(); i++) {
      CoveredSpan span = geometry.spans().get(i);
      Expr before = i == 0 ? crc : keep(code, crc);
      crc =
          span instanceof CoveredSpan.Unsent unsent
              ? input.afterConstant(before, unsent.name(), unsent.bytes())
              : input.afterRange(before, covered((CoveredSpan.Sent) span), layout.wordBytes());
    }
    if (values.suffix().isPresent()) {
      boolean isArray = values.suffix().get().isArray();
      crc = input.afterUnsent(keep(code, crc), Expr.of("suffix"), isArray, layout.wordBytes());
    }
    Expr result =
        values.xorOut()
            ? register.xor(register.toValue(keep(code, crc)), Expr.of("xorOut"))
            : register.finish(crc);
    return code.add(statement("return $L", result)).build();
  }

  /** Adds the statement that puts a register into {@code crc}, and returns that variable. */
  private Expr keep(CodeBlock.Builder code, Expr next) {
    code.add(
        code.isEmpty()
            ? statement("$T crc = $L", register.type(), next)
            : statement("crc = $L", next));
    return CRC;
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
}
