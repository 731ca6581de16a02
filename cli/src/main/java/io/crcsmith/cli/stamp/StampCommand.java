package io.crcsmith.cli.stamp;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.bits.ArgumentChecks;
import io.crcsmith.bits.Bits;
import io.crcsmith.cli.io.ImageFormat;
import io.crcsmith.cli.io.OutputFile;
import io.crcsmith.cli.io.Terminal;
import io.crcsmith.cli.models.AnyWidthCrc;
import io.crcsmith.text.UserText;
import java.io.File;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Implements {@code stamp}, which computes, writes or checks the CRC of a firmware image. */
@Command(name = "stamp", description = "Computes, writes or checks the CRC of a firmware image.")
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

  @Parameters(
      paramLabel = "IMAGE",
      description = "A binary, Intel HEX, S-record, TI-TXT or ELF file; - is standard input.")
  private String file = "";

  @Option(
      names = "--at",
      paramLabel = "ADDRESS",
      description =
          "Where the CRC goes: 0x and hex, decimal, a symbol of an ELF file, or end for just after"
              + " the image.")
  private @Nullable String at;

  @Option(
      names = "--range",
      paramLabel = "START:END",
      description =
          "What is covered, without END and the CRC's own bytes (default: the lowest address, to"
              + " --at). END may be end, for the image's end.")
  private @Nullable String range;

  @Option(
      names = "--length-at",
      paramLabel = "ADDRESS",
      description =
          "Where END minus START goes, as 4 bytes in the CRC's byte order, before the CRC is"
              + " computed.")
  private @Nullable String lengthAt;

  @Option(
      names = "--raw",
      description = "Takes the file's own bytes as the image, whatever they look like.")
  private boolean raw;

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
      return stamp(ImageFile.read(terminal, file), crc);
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

  private int stamp(byte[] bytes, Crc crc) {
    Consumer<String> notes = note -> terminal.warn(file + ": " + note);
    ImageFormat format = raw ? ImageFormat.RAW : ImageFile.detect(bytes, file);
    notes.accept("the format is " + format.description());
    if (base != null && format != ImageFormat.RAW) {
      throw new IllegalArgumentException(
          "it is " + format.description() + ", with addresses of its own; remove --base");
    }
    ImageFile reader =
        new ImageFile(
            format,
            base == null ? 0 : CoveredRange.address(base, new RawImage(bytes, 0, fill())),
            fill());
    FirmwareImage image = reader.parse(bytes, notes);
    CoveredRange covered =
        CoveredRange.of(
            image,
            new CoveredRange.Options(at, range, lengthAt, zeroed),
            Bits.bytesFor(crc.model().width()),
            check);
    Stamper stamper =
        new Stamper(
            image,
            changed -> reader.parse(changed, note -> {}),
            covered,
            crc,
            wordBytes,
            fill(),
            notes);
    if (output != null) {
      OutputFile.replace(
          Path.of(output),
          stamper.stamp(),
          format == ImageFormat.ELF && new File(file).canExecute());
      Optional<ImageFormat> named = ImageFormat.ofName(output).filter(other -> other != format);
      if (named.isPresent()) {
        terminal.warn(
            output
                + ": written as "
                + format.description()
                + ", although its extension says "
                + named.get().description()
                + "; stamp does not convert, but objcopy and srec_cat do");
      }
    }
    boolean right = !check || stamper.verify();
    terminal
        .out()
        .println(
            Bits.digits(Bits.unsigned(stamper.crc()), 16, (crc.model().width() + 3) / 4)
                + "  "
                + covered.range()
                + (!check ? "" : right ? ": OK" : ": FAILED"));
    return right ? Terminal.OK : Terminal.NO_MATCH;
  }
}
