/** CRC annotations and their runtime: checksums, the catalogue, polynomials and error analysis. */
@SuppressWarnings("module") // The other modules are built after this one.
module io.crcsmith {
  requires static org.jspecify;

  exports io.crcsmith;
  exports io.crcsmith.analysis;
  exports io.crcsmith.math;
  exports io.crcsmith.role;
  exports io.crcsmith.spi;
  exports io.crcsmith.bits to
      io.crcsmith.processor;
  exports io.crcsmith.catalogue to
      io.crcsmith.processor;
  exports io.crcsmith.frame to
      io.crcsmith.processor;
  exports io.crcsmith.model to
      io.crcsmith.processor;
  exports io.crcsmith.search to
      io.crcsmith.processor;
  exports io.crcsmith.text to
      io.crcsmith.processor;
  exports io.crcsmith.clmul to
      io.crcsmith.kernel,
      io.crcsmith.processor;
  exports io.crcsmith.memory to
      io.crcsmith.kernel;

  // This has the module system resolve the native module wherever it is present.
  uses io.crcsmith.clmul.ClmulKernel;
}
