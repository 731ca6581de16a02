package io.crcsmith.processor.emit.kernel;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.emit.code.MethodDefinition;
import io.crcsmith.processor.emit.code.RegisterCode;
import io.crcsmith.processor.emit.code.Template;
import io.crcsmith.processor.plan.KernelPlan;
import io.crcsmith.spi.RunningFold;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.Map;

/**
 * Writes a running CRC that keeps a {@link RunningFold} between its updates, once its input has
 * earned the memory for that.
 *
 * <p>It counts the bytes since it last needed its register. So one that is read or reset often
 * never starts to fold, and one that does fold has always done far more work than stopping costs.
 */
final class RunningFoldEmitter extends RunningRegisterEmitter {
  /** A running CRC starts to fold after this many times the bytes that its window holds. */
  private static final int WINDOWS_TO_EARN = 8;

  /** An update of this many times those bytes repays its own remainder, and needs no copy. */
  private static final int WINDOWS_IN_LONG_UPDATE = 4;

  /**
   * A buffer of this many tails repays its own remainder, if the JIT's loop can read it in place.
   */
  private static final int TAILS_IN_LONG_BUFFER = 12;

  /**
   * The shortest update that counts towards a fold. At 16 bytes, slicing takes as long as the copy
   * into the window.
   */
  private static final int SHORT_UPDATE_BYTES = 24;

  private final KernelPlan.Fold kernel;
  private final RegisterCode register;

  RunningFoldEmitter(ClassScope scope, Members owner, KernelPlan.Fold kernel) {
    super(scope, owner);
    this.kernel = kernel;
    this.register = scope.register();
    scope.needCurrentRuntime();
  }

  @Override
  public Expr current() {
    return Expr.call(settle());
  }

  @Override
  public CodeBlock set(Expr value) {
    String restart =
        instanceMethod("restart", "Replaces the register, and drops any input that is in the fold.")
            .takes(register.type(), "crc")
            .body(
                """
                $register:N = crc;
                $taken:N = 0;
                """,
                () -> Map.of("register", field(), "taken", taken()));
    return Template.statement("$N($L)", restart, value);
  }

  @Override
  public CodeBlock addByte(Expr value) {
    return Template.fill(
        """
        if ($taken:L == $folding:L) {
          $fold:L.update($value:L);
        } else {
          $register:L = $step:N($register:L, $value:L);
        }
        """,
        Map.of(
            "taken", scope.ownField(taken()),
            "folding", folding(),
            "fold", scope.ownField(fold()),
            "value", value,
            "register", scope.ownField(field()),
            "step", StepEmitter.of(scope).step()));
  }

  @Override
  public CodeBlock addRange(ByteSource source, Expr data, Expr offset, Expr length) {
    String add =
        instanceMethod("add", "Takes a checked range. Many short ones in a row go to the fold.")
            .takes(source.type(), "data")
            .takes(int.class, "offset", "length")
            .body(
                """
                if ($fasterAlone:L) {
                  $register:N = $advance:N($settle:N(), data, offset, length);
                } else if ($taken:N == $folding:L) {
                  $fold:N.update(data, offset, length);
                } else {
                  $register:N = $advance:N($register:N, data, offset, length);
                  $taken:N += length < $shortUpdate:L ? 0 : length;
                  if ($taken:N >= $foldAfter:L) {
                    $startFolding:N();
                  }
                }
                """,
                () ->
                    Map.of(
                        "fasterAlone", fasterAlone(source),
                        "register", field(),
                        "advance", advance(source),
                        "settle", settle(),
                        "taken", taken(),
                        "folding", folding(),
                        "fold", fold(),
                        "shortUpdate",
                            owner.constant(
                                "SHORT_UPDATE_BYTES",
                                SHORT_UPDATE_BYTES,
                                "Shorter updates are faster by table, and so do not earn a fold."),
                        "foldAfter", foldAfter(),
                        "startFolding", startFolding()));
    return Template.statement("$L", Expr.call(add, data, offset, length));
  }

  @Override
  public void prepareForSerialisation() {
    owner.add(
        MethodSpec.methodBuilder("writeObject")
            .addJavadoc("Brings the register up to date, since the fold is not written.\n")
            .addModifiers(PRIVATE)
            .addParameter(ObjectOutputStream.class, "out")
            .addException(IOException.class)
            .addStatement("$N()", settle())
            .addStatement("out.defaultWriteObject()")
            .build());
  }

  /** Returns the condition under which an update is faster without the running fold. */
  private Expr fasterAlone(ByteSource source) {
    Expr longUpdate =
        owner.constant(
            "LONG_UPDATE_BYTES",
            WINDOWS_IN_LONG_UPDATE * windowBytes(),
            "The shortest update that repays a remainder of its own.");
    Expr condition = Expr.format("length >= $L", longUpdate);
    if (source == ByteSource.BUFFER) {
      Expr longBuffer =
          owner.constant(
              "LONG_BUFFER_BYTES",
              TAILS_IN_LONG_BUFFER * Long.BYTES * Lists.last(kernel.wordLags()),
              "The shortest buffer that a newer JIT folds faster in place than through a copy.");
      condition =
          Expr.format(
              "$L$W|| (length >= $L && !$L)",
              condition,
              longBuffer,
              new FoldEmitter(kernel, scope).isOlderJit());
    }
    return Expr.format(
        "$L$W|| ($L)", condition, new CarrylessEmitter(scope).beatsRunningFold(source));
  }

  private String settle() {
    return instanceMethod("settle", "Stops any folding, and returns the register.")
        .returns(register.type())
        .body(
            """
            if ($taken:N == $folding:L) {
              $register:N = $folded:L;
            }
            $taken:N = 0;
            return $register:N;
            """,
            () ->
                Map.of(
                    "taken", taken(),
                    "folding", folding(),
                    "register", field(),
                    "folded", register.fromLong(Expr.of(fold()).invoke("register"))));
  }

  private String startFolding() {
    return instanceMethod("startFolding", "Moves the register into the fold.")
        .body(
            """
            if ($fold:N == null) {
              $fold:N = new $runningFold:T($forLength:N($integer:T.MAX_VALUE));
            }
            $fold:N.start($register:L);
            $taken:N = $folding:L;
            """,
            () ->
                Map.of(
                    "fold", fold(),
                    "runningFold", RunningFold.class,
                    "forLength", new FoldEmitter(kernel, scope).forLength(),
                    "integer", Integer.class,
                    "register", register.toLong(Expr.of(field()), Integer.SIZE),
                    "taken", taken(),
                    "folding", folding()));
  }

  private MethodDefinition instanceMethod(String name, String javadoc) {
    return owner.helper(name, javadoc).needsInstance(true);
  }

  private String taken() {
    return owner.transientField(
        "taken", int.class, "The bytes since the register was last read or set, or FOLDING.");
  }

  private String fold() {
    return owner.transientField(
        "fold",
        RunningFold.class,
        "Null until a stream is long. While it is in use, the register is out of date.");
  }

  private Expr folding() {
    return owner.constant("FOLDING", -1, "Marks a running CRC whose state is in its fold.");
  }

  private Expr foldAfter() {
    return owner.constant(
        "FOLD_AFTER_BYTES",
        WINDOWS_TO_EARN * windowBytes(),
        "The input that earns a fold: " + WINDOWS_TO_EARN + " times the memory that it needs.");
  }

  /** Returns the size of the larger form's window, since the JVM decides which form runs. */
  private int windowBytes() {
    return RunningFold.bytesFor(Lists.last(kernel.aligned().lags()));
  }
}
