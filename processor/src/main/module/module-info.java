/**
 * The annotation processor, for javac's {@code --processor-module-path}. As an automatic module it
 * would not bring in the runtime. This is compiled apart from the classes, because JavaPoet becomes
 * part of the module only when it is shaded.
 */
module io.crcsmith.processor {
  requires io.crcsmith;
  requires java.compiler;

  provides javax.annotation.processing.Processor with
      io.crcsmith.processor.CrcProcessor;
}
