package io.crcsmith.processor.emit.kernel;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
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

  /** A buffer of this many tails repays its own remainder, if the JIT can read it in place. */
  private static final int TAILS_IN_LONG_BUFFER = 12;

  /** The shortest update that counts. At 16 bytes, slicing takes as long as the window's copy. */
  private static final int SHORT_UPDATE_BYTES = 24;

  private final KernelPlan.Fold kernel;

  /** The size of the larger form's window, since the JVM decides which form runs. */
  private final int windowBytes;

  RunningFoldEmitter(KernelPlan.Fold kernel, ClassScope scope, Members owner, ByteSource source) {
    super(scope, owner, source);
    this.kernel = kernel;
    this.windowBytes = RunningFold.bytesFor(Lists.last(kernel.aligned().lags()));
    scope.needCurrentRuntime();
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "taken" -> taken();
      case "fold" -> fold();
      case "folding" -> constant("FOLDING", -1, "Marks a running CRC whose state is in its fold.");
      case "settle" -> settle();
      case "startFolding" -> startFolding();
      case "forLength" -> new FoldEmitter(kernel, scope, source).forLength();
      case "stateAsLong" -> register.toLong(state(), Integer.SIZE);
      case "folded" -> register.fromLong(fold().invoke("register"));
      case "fasterAlone" -> fasterAlone();
      case "shortUpdate" ->
          constant(
              "SHORT_UPDATE_BYTES",
              SHORT_UPDATE_BYTES,
              "Shorter updates are faster by table, and so do not earn a fold.");
      case "foldAfter" ->
          constant(
              "FOLD_AFTER_BYTES",
              WINDOWS_TO_EARN * windowBytes,
              "The input that earns a fold: "
                  + WINDOWS_TO_EARN
                  + " times the memory that it needs.");
      default -> super.hole(name);
    };
  }

  @Override
  public Expr current() {
    return Expr.call(settle());
  }

  @Override
  public CodeBlock set(Expr crc) {
    return statement("$N($L)", restart(), crc);
  }

  @Override
  public CodeBlock addByte(Expr value) {
    return fill(
        """
        if ($taken:L == $folding:L) {
          $fold:L.update($byte:L);
        } else {
          $state:L = $step:N($state:L, $byte:L);
        }
        """,
        Map.of(
            "taken", scope.ownField(taken()),
            "fold", scope.ownField(fold()),
            "state", scope.ownField(state()),
            "byte", value));
  }

  @Override
  public CodeBlock addRange(Expr data, Expr offset, Expr length) {
    return statement("$L", Expr.call(add(), data, offset, length));
  }

  @Override
  public void prepareForSerialisation() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("writeObject")
            .addJavadoc("Brings the register up to date, since the fold is not written.\n")
            .addModifiers(PRIVATE)
            .addParameter(ObjectOutputStream.class, "out")
            .addException(IOException.class)
            .addCode("$N();\nout.defaultWriteObject();\n", settle());
    owner().add(method.build());
  }

  private String add() {
    return method(
        """
        /** Takes a checked range. Many short ones in a row go to the fold. */
        private void add($data:T data, int offset, int length) {
          if ($fasterAlone:L) {
            $state:L = $advance:N($settle:N(), data, offset, length);
          } else if ($taken:L == $folding:L) {
            $fold:L.update(data, offset, length);
          } else {
            $state:L = $advance:N($state:L, data, offset, length);
            $taken:L += length < $shortUpdate:L ? 0 : length;
            if ($taken:L >= $foldAfter:L) {
              $startFolding:N();
            }
          }
        }
        """);
  }

  /** Returns the condition under which an update is faster without the running fold. */
  private Expr fasterAlone() {
    Expr longUpdate =
        constant(
            "LONG_UPDATE_BYTES",
            WINDOWS_IN_LONG_UPDATE * windowBytes,
            "The shortest update that repays a remainder of its own.");
    Expr isLong = LENGTH.op(">=", longUpdate);
    if (source == ByteSource.BUFFER) {
      Expr longBuffer =
          constant(
              "LONG_BUFFER_BYTES",
              TAILS_IN_LONG_BUFFER * Long.BYTES * Lists.last(kernel.wordLags()),
              "The shortest buffer that a newer JIT folds faster in place than through a copy.");
      Expr olderJit = new FoldEmitter(kernel, scope, source).isOlderJit();
      isLong = Expr.format("$L$W|| (length >= $L && !$L)", isLong, longBuffer, olderJit);
    }
    return Expr.format("$L$W|| ($L)", isLong, carryless().beatsRunningFold());
  }

  private String startFolding() {
    return method(
        """
        /** Moves the register into the fold. */
        private void startFolding() {
          if ($fold:L == null) {
            $fold:L = new $runningFold:T($forLength:N($integer:T.MAX_VALUE));
          }
          $fold:L.start($stateAsLong:L);
          $taken:L = $folding:L;
        }
        """);
  }

  private String settle() {
    return method(
        """
        /** Stops any folding, and returns the register. */
        private $register:T settle() {
          if ($taken:L == $folding:L) {
            $state:L = $folded:L;
          }
          $taken:L = 0;
          return $state:L;
        }
        """);
  }

  private String restart() {
    return method(
        """
        /** Replaces the register, and drops any input that is in the fold. */
        private void restart($register:T crc) {
          $state:L = crc;
          $taken:L = 0;
        }
        """);
  }

  private Expr taken() {
    return field(
        """
        /** The bytes since the register was last read or set, or FOLDING. */
        private transient int taken;
        """);
  }

  private Expr fold() {
    return field(
        """
        /** Null until a stream is long. While it is in use, the register is out of date. */
        private transient $runningFold:T fold;
        """);
  }
}
