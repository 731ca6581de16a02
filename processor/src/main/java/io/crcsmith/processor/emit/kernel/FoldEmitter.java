package io.crcsmith.processor.emit.kernel;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.MethodSpec;
import io.crcsmith.clmul.ClmulKernel;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.emit.code.Body;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.emit.code.RegisterCode;
import io.crcsmith.processor.plan.KernelPlan;
import io.crcsmith.spi.SparseFold;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes the subclasses of {@link SparseFold}, whose loops have their lags as literals. The first
 * has the byte stage and the plain word stage. Each other one extends it with a word stage for an
 * older JIT, and loads only if it is chosen.
 */
final class FoldEmitter implements KernelEmitter {
  private final KernelPlan.Fold kernel;
  private final ClassScope scope;
  private final int byteDegree;

  FoldEmitter(KernelPlan.Fold kernel, ClassScope scope) {
    this.kernel = kernel;
    this.scope = scope;
    this.byteDegree = Lists.last(kernel.byteLags());
  }

  @Override
  public String name() {
    return "fold";
  }

  @Override
  public boolean loadsClass() {
    return true;
  }

  @Override
  public Expr call(ByteSource source) {
    RegisterCode register = scope.register();
    Expr form =
        fold()
            .helper("forLength", "Returns the fastest form of the fold for this much input.")
            .returns(fold().type())
            .takes(int.class, "length")
            .is(this::choose)
            .callQualified("length");
    Expr updated =
        form.invoke(
            "update", register.toLong(Expr.of("crc"), Integer.SIZE), "data", "offset", "length");
    return register.isInt() ? updated.cast(int.class) : updated;
  }

  private Expr choose(Body body, List<Expr> arguments) {
    for (KernelPlan.AlignedFold form : Lists.reversed(kernel.aligned())) {
      Expr olderJit =
          fold()
              .constant(
                  "OLDER_JIT",
                  boolean.class,
                  "Whether the JIT vectorises only loops whose lags are whole vectors apart.",
                  () ->
                      Expr.format(
                          "$T.version().feature() < $L",
                          Runtime.class,
                          ClmulKernel.UNALIGNED_FOLD_FROM_JAVA));
      Expr from =
          fold()
              .constant(
                  "ALIGNED_" + form.vectorWords() + "_MIN_BYTES",
                  form.from(),
                  "The shortest input that repays the longer tail of lags that are multiples of "
                      + form.vectorWords()
                      + ".");
      Members aligned = aligned(form);
      body.open("if ($L && $L >= $L)", olderJit, arguments.get(0), from)
          .add("return $L", aligned.qualify(instance(aligned, form.lags(), form.window())))
          .close();
    }
    return instance(fold(), kernel.wordLags(), kernel.window());
  }

  /**
   * Returns the one instance of a form. It is declared as the first form, so that naming it loads
   * no class.
   */
  private Expr instance(Members form, List<Integer> lags, int window) {
    int degree = Lists.last(lags);
    return form.field(
        "FORM",
        fold().type(),
        "The one instance.",
        () ->
            Expr.format(
                "new $T(/* window= */ $L, /* wordDegree= */ $L, /* wordsFrom= */ $L)",
                form.type(),
                window,
                degree,
                Math.max(kernel.wordsFrom(), Long.BYTES * (degree + 1))),
        STATIC,
        FINAL);
  }

  private Members fold() {
    return scope.nested(
        "Fold",
        "Divides by sparse multiples of the generator, which leaves the CRC as it is. Lags in"
            + " words: "
            + kernel.wordLags()
            + ". Lags in bytes: "
            + kernel.byteLags()
            + ".",
        fold -> {
          Expr window = window(fold);
          fold.declaration()
              .superclass(SparseFold.class)
              .addMethod(
                  constructor(
                      Expr.format(
                          "window, wordDegree, wordsFrom, /* byteDegree= */ $L, /* byteTail= */ $L,"
                              + " /* bytesFrom= */ $L",
                          byteDegree,
                          kernel.byteTail(),
                          kernel.bytesFrom())));
          new WordFoldEmitter(fold, fold, window, kernel.wordLags(), largestWindow())
              .addPlainLoops();
          fold.override(
              PROTECTED,
              void.class,
              "foldBytes",
              body ->
                  foldBytes(
                      fold,
                      body.open(
                          "for (int i = 0, n = $T.min(count, 8 * $L); i < n; i += 8)",
                          Math.class,
                          window),
                      byteDegree),
              byte[].class,
              "y",
              int.class,
              "count");
          fold.override(
              PROTECTED,
              void.class,
              "drainBytes",
              body ->
                  foldBytes(
                      fold,
                      body.open("for (int i = 0; i < $L; i += 8)", kernel.byteTail()),
                      byteDegree + kernel.byteTail()),
              byte[].class,
              "y");
          fold.override(
              PROTECTED,
              long.class,
              "table",
              this::table,
              long.class,
              "crc",
              byte[].class,
              "data",
              int.class,
              "offset",
              int.class,
              "length");
        });
  }

  private Members aligned(KernelPlan.AlignedFold form) {
    return scope.nested(
        "AlignedFold" + form.vectorWords(),
        "The same division, for an older JIT and vectors of up to "
            + form.vectorWords()
            + " words. Lags in words: "
            + form.lags()
            + ".",
        aligned -> {
          aligned
              .declaration()
              .superclass(fold().type())
              .addMethod(constructor(Expr.of("window, wordDegree, wordsFrom")));
          new WordFoldEmitter(aligned, fold(), window(fold()), form.lags(), largestWindow())
              .addAlignedLoops();
        });
  }

  private Expr window(Members fold) {
    return fold.field(
        "WINDOW",
        int.class,
        "Never exceeded, but the JIT vectorises only if each loop shows its bound.",
        this::largestWindow,
        STATIC,
        FINAL);
  }

  private int largestWindow() {
    return kernel.aligned().stream()
        .mapToInt(KernelPlan.AlignedFold::window)
        .reduce(kernel.window(), Math::max);
  }

  private static MethodSpec constructor(Expr superArguments) {
    return MethodSpec.constructorBuilder()
        .addParameter(int.class, "window")
        .addParameter(int.class, "wordDegree")
        .addParameter(int.class, "wordsFrom")
        .addCode(Expr.block("super($L);\n", superArguments))
        .build();
  }

  /** Ends a loop that XORs the history into the bytes from {@code target} on. */
  private void foldBytes(Members fold, Body loop, int target) {
    Expr i = Expr.of("i");
    List<Expr> terms =
        Stream.concat(
                Stream.of(target),
                Lists.reversed(kernel.byteLags()).stream().map(lag -> byteDegree - lag))
            .map(at -> ByteSource.ARRAY.wordAt(fold, long.class, "y", i.plus(at)))
            .toList();
    loop.add(
            "$L",
            ByteSource.arrayView(fold, long.class)
                .invoke("set", "y", i.plus(target), Expr.join("^", terms)))
        .close();
  }

  private void table(Body body) {
    RegisterCode register = scope.register();
    Expr crc = register.isInt() ? Expr.of("crc").cast(int.class) : Expr.of("crc");
    body.add(
        "return $L",
        register.toLong(
            SlicesEmitter.of(scope).orElseThrow().call(ByteSource.ARRAY, crc), Integer.SIZE));
  }
}
