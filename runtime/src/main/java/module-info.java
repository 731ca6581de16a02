/** CRC annotations and their runtime: checksums, the catalogue, polynomials and error analysis. */
module io.crcsmith {
  requires static org.jspecify;

  exports io.crcsmith;
  exports io.crcsmith.analysis;
  exports io.crcsmith.math;
  exports io.crcsmith.spi;
}
