/** The optional native kernel. It has no API: the runtime finds and uses it. */
module io.crcsmith.kernel {
  requires static org.jspecify;
  requires io.crcsmith;

  exports io.crcsmith.kernel to
      io.crcsmith;

  provides io.crcsmith.clmul.ClmulKernel with
      io.crcsmith.kernel.NativeKernel;
}
