package io.crcsmith.cli.stamp;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.bits.ArgumentChecks;
import io.crcsmith.bits.Bits;
import io.crcsmith.cli.io.ImageFormat;
import io.crcsmith.cli.io.OutputFile;
import io.crcsmith.cli.io.Plurals;
import io.crcsmith.cli.io.Terminal;
import io.crcsmith.cli.models.AnyWidthCrc;
import io.crcsmith.text.UserText;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Implements {@code stamp}, which computes, writes or checks the CRC of a firmware image. */
@Command(
    name = "stamp",
    description =
        "Computes, writes or checks the CRC of a binary, Intel HEX, S-record or ELF image.")
public final class StampCommand implements Callable<Integer> {
  /** The values of {@code --byte-order}. */
  enum StoredOrder {
    LITTLE,
    BIG
  }

  private final Terminal terminal;

  @Option(
      names = {"-m", "--model"},
      paramLabel = "MODEL",
      required = true,
      description = "A catalogue name or a RevEng line, of up to 64 bits.")
  private String modelText = "";

  @Parameters(paramLabel = "IMAGE", description = "The firmware; - is standard input.")
  private String file = "";

  @Option(
      names = "--at",
      paramLabel = "ADDRESS",
      description = "Where the CRC goes: 0x and hex, decimal, or a symbol of an ELF file.")
  private @Nullable String at;

  @Option(
      names = "--range",
      paramLabel = "START:END",
      description =
          "What is covered, without END and the CRC's own bytes (default: the lowest address, to"
              + " --at).")
  private @Nullable String range;

  @Option(names = "--zeroed", description = "Covers the CRC's own bytes, as zeros.")
  private boolean zeroed;

  @Option(
      names = "--fill",
      paramLabel = "BYTE",
      description = "What a gap in the range counts as, in hex (default: ff).")
  private String fill = "ff";

  @Option(
      names = "--word-bytes",
      paramLabel = "N",
      description =
          "Takes the data as little-endian words, each top byte first, as an STM32 does with 4.")
  private int wordBytes = 1;

  @Option(
      names = "--byte-order",
      paramLabel = "ORDER",
      description = "little or big (default: little if the model has refout).")
  private @Nullable StoredOrder order;

  @Option(
      names = "--base",
      paramLabel = "ADDRESS",
      description = "The address of a raw binary's first byte (default: 0).")
  private @Nullable String base;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Writes the image with its CRC; it may be IMAGE itself.")
  private @Nullable String output;

  @Option(
      names = {"-c", "--check"},
      description = "Exits with 0 if the image has the right CRC, and else with 1.")
  private boolean check;

  /** Takes the streams to use. */
  public StampCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    requireOptions();
    CrcModel model = AnyWidthCrc.parse(modelText, terminal);
    if (model.width() > Long.SIZE) {
      throw new IllegalArgumentException(
          "stamp takes CRCs of up to 64 bits, and this has "
              + model.width()
              + "; give another model");
    }
    Crc crc =
        order == null
            ? Crc.of(model)
            : Crc.of(
                model,
                order == StoredOrder.LITTLE ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    try {
      return stamp(read(), crc);
    } catch (IOException e) {
      throw new IllegalArgumentException(Terminal.describe(file, e), e);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
  }

  private void requireOptions() {
    ArgumentChecks.inRange("--word-bytes", wordBytes, 1, Long.BYTES);
    if (check && output != null) {
      throw new IllegalArgumentException(
          "give -o to write the CRC, or --check to check it, but not both");
    }
    if (at == null && (check || zeroed || output != null)) {
      throw new IllegalArgumentException("add --at, to say where the CRC is");
    }
    if ("-".equals(output)) {
      throw new IllegalArgumentException(
          "-o needs the name of a file, since the CRC is printed on standard output");
    }
    if (!fill.matches("(0[xX])?\\p{XDigit}{1,2}")) {
      throw new IllegalArgumentException(
          "--fill is " + UserText.quote(fill) + "; give one byte in hex, such as ff or 00");
    }
  }

  private byte fill() {
    return (byte) Integer.parseInt(fill.replaceFirst("0[xX]", ""), 16);
  }

  private FirmwareImage read() throws IOException {
    int limit = FirmwareImage.MAX_MEBIBYTES << 20;
    byte[] bytes;
    try (InputStream in = terminal.open(file)) {
      boolean tooLarge = new File(file).length() > limit;
      bytes = tooLarge ? new byte[0] : in.readNBytes(limit + 1);
      if (tooLarge || bytes.length > limit) {
        throw new IOException(
            "larger than the limit of "
                + FirmwareImage.MAX_MEBIBYTES
                + " MiB; strip it, or use sum");
      }
    }
    ImageFormat format = ImageFormat.of(bytes, bytes.length);
    if (base != null && format != ImageFormat.RAW) {
      throw new IllegalArgumentException(
          "it is " + format.description() + ", with addresses of its own; remove --base");
    }
    return switch (format) {
      case RAW ->
          new RawImage(
              bytes,
              base == null ? 0 : CoveredRange.address(base, new RawImage(bytes, 0, fill())),
              fill());
      case INTEL_HEX ->
          new TextImage(bytes, ImageFormat.charset(bytes, bytes.length), IntelHex::new);
      case S_RECORDS ->
          new TextImage(bytes, ImageFormat.charset(bytes, bytes.length), SRecords::new);
      case ELF -> new ElfImage(bytes);
    };
  }

  private int stamp(FirmwareImage image, Crc crc) {
    ImageMemory memory = image.memory();
    int size = (crc.model().width() + 7) / 8;
    CoveredRange coverage = CoveredRange.of(image, memory, at, range, size, zeroed);
    RangeCrc sum = new RangeCrc(crc, wordBytes, fill());
    coverage.read(memory, wordBytes, sum);
    byte[] field = crc.toBytes(sum.value());
    String result =
        Bits.digits(Bits.unsigned(sum.value()), 16, (crc.model().width() + 3) / 4)
            + "  "
            + coverage.range();
    if (output != null) {
      OutputFile.replace(
          Path.of(output),
          image.with(coverage.at(), field),
          image instanceof ElfImage && new File(file).canExecute());
    }
    if (sum.gapBytes() > 0) {
      terminal.warn(
          "the image has no data for "
              + Plurals.of(sum.gapBytes(), "byte")
              + " of the range; the device must read each as "
              + HexFormat.of().toHexDigits(fill())
              + " (--fill)");
    }
    int[] stored =
        IntStream.range(0, check ? size : 0).map(i -> memory.at(coverage.at() + i)).toArray();
    boolean right = IntStream.range(0, stored.length).allMatch(i -> stored[i] == (field[i] & 0xff));
    terminal.out().println(result + (!check ? "" : right ? ": OK" : ": FAILED"));
    if (!right) {
      terminal.warn(
          file
              + " has "
              + IntStream.of(stored)
                  .mapToObj(value -> value < 0 ? "--" : "%02x".formatted(value))
                  .collect(Collectors.joining(" "))
              + " at "
              + ImageMemory.hex(coverage.at())
              + ", where "
              + HexFormat.ofDelimiter(" ").formatHex(field)
              + " belongs");
    }
    return right ? Terminal.OK : Terminal.NO_MATCH;
  }
}
