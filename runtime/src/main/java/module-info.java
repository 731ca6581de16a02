/** CRC annotations and their runtime: checksums, the catalogue, polynomials and error analysis. */
@SuppressWarnings("module") // The native module is built after this one.
module io.crcsmith {
  requires static org.jspecify;

  exports io.crcsmith;
  exports io.crcsmith.analysis;
  exports io.crcsmith.math;
  exports io.crcsmith.role;
  exports io.crcsmith.spi;
  exports io.crcsmith.clmul to
      io.crcsmith.kernel;
  exports io.crcsmith.memory to
      io.crcsmith.kernel;

  // This has the module system resolve the native module wherever it is present.
  uses io.crcsmith.clmul.ClmulKernel;
}
