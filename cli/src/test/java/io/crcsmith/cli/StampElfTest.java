package io.crcsmith.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.CrcModel;
import io.crcsmith.testing.Oracle;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A stamped ELF file must verify however it is loaded, and images from release 1.2.0 still do. */
class StampElfTest {
  private static final Path RELEASED = Path.of("src/test/resources/released/1.2.0");
  private static final Oracle CRC_32 = Oracle.of(CrcModel.parse("CRC-32"));

  /** What the images in that folder load: the digits, padding, a word and the CRC. */
  private static final byte[] FRAME =
      CRC_32.frame(("123456789" + "\377".repeat(7) + "abcd").getBytes(ISO_8859_1), true);

  // Offsets in the header of that 32-bit little-endian ELF file, and in its one program header.
  private static final int SECTION_COUNT = 48;
  private static final int SEGMENT_OFFSET = 52 + 4;
  private static final int SEGMENT_SIZE = 52 + 16;

  @TempDir Path folder;

  private Run stamp(String arguments) {
    return Run.of(
        ("stamp -m CRC-32 " + arguments).replace("~", folder + File.separator).split(" "));
  }

  private static ByteBuffer elf(Path file) throws IOException {
    return ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"image.hex", "image.srec", "image.bin --base 0x8000000", "padded.elf"})
  void acceptsWhatAnEarlierReleaseStamped(String file) {
    Run run = stamp(RELEASED + File.separator + file + " --at 0x8000014 --check").prints(": OK");
    assertEquals(file.endsWith("elf"), run.err().contains("stamp the file again"), run.err());
  }

  @Test
  void aWholeSegmentIsTheSameFrameAsItsSections() throws IOException {
    stamp(RELEASED.resolve("padded.elf") + " --at crc -o ~out").fails(0, "7 bytes of padding");
    ByteBuffer out = elf(folder.resolve("out"));
    assertEquals(
        ByteBuffer.wrap(FRAME), out.slice(out.getInt(SEGMENT_OFFSET), out.getInt(SEGMENT_SIZE)));
    assertFalse(stamp("~out --at crc --check").prints(": OK").err().contains("again"));

    Files.write(folder.resolve("stripped"), out.putInt(32, 0).putInt(SECTION_COUNT, 0).array());
    stamp("~stripped --at end --check").prints(": OK").fails(0, "no section headers");
  }

  @Test
  void aSectionOutsideAnySegmentCounts() throws IOException {
    Files.write(
        folder.resolve("in"), elf(RELEASED.resolve("padded.elf")).putInt(SEGMENT_SIZE, 9).array());
    stamp("~in --at crc --check").prints(": OK").fails(0, "0x08000010 is in no segment");
  }

  @Test
  void aSymbolNamedEndKeepsItsMeaning() throws IOException {
    String file = Files.readString(RELEASED.resolve("padded.elf"), ISO_8859_1);
    Files.writeString(folder.resolve("in"), file.replace("\0crc\0", "\0end\0"), ISO_8859_1);
    stamp("~in --at end -o ~out").prints("0x08000000:0x08000014");
    stamp(RELEASED.resolve("padded.elf") + " --at end -o ~out").fails(2, "reserve 4 bytes");
  }

  /** Builds the manual's recipe, and boots it from its segments and from a binary. */
  @Test
  @Tag("slow")
  void theManualsStm32ChecksItselfAtBoot() throws Exception {
    String page = Files.readString(Path.of("../docs/devices.md"));
    UnaryOperator<String> block =
        language -> page.replaceFirst("(?s).*```" + language + "\n(.*?)```.*", "$1");
    Files.writeString(folder.resolve("boot.c"), block.apply("c"));
    Files.writeString(folder.resolve("flash.ld"), block.apply("ld"));
    Files.copy(Path.of("src/test/resources/device/stm32.c"), folder.resolve("stm32.c"));
    List<String> commands = block.apply("sh").replace("\\\n", "").lines().toList();
    Run.ofCommandLine(
            commands.get(0).replace("crcsmith ", "").replace(" src", ""), folder.toString())
        .prints();
    Tools.in(
        folder,
        "arm-none-eabi-gcc -mcpu=cortex-m4 -mthumb -Os -ffreestanding -nostdlib -T flash.ld stm32.c"
            + " boot.c image_crc.c -o firmware.elf");
    assertTrue(boot("firmware.elf").contains("damaged"));

    Run.ofCommandLine(
            commands
                .get(1)
                .replace("crcsmith ", "")
                .replace("firmware.elf", folder + "/firmware.elf"))
        .fails(0, "of padding");
    Tools.in(folder, commands.get(2));
    assertTrue(boot("firmware.elf").contains("intact"));
    assertTrue(boot("firmware.bin").contains("intact"));
  }

  private String boot(String image) throws Exception {
    return Tools.in(
        folder,
        "timeout 60 qemu-system-arm -M netduinoplus2 -display none -monitor none -serial none"
            + " -semihosting -kernel "
            + image);
  }

  @Test
  @Tag("slow")
  void aZeroedSectionInsideASegmentStaysZero() throws Exception {
    Files.writeString(
        folder.resolve("a.s"),
        ".text\n"
            + ".ascii \"1234\"\n"
            + ".bss\n"
            + ".space 8\n"
            + ".data\n"
            + ".ascii \"5678\"\n"
            + ".global crc\n"
            + "crc: .long 0\n");
    Files.writeString(
        folder.resolve("a.ld"),
        "PHDRS { all PT_LOAD; } SECTIONS { .text 0x1000 : { *(.text) } :all .bss : { *(.bss) } :all"
            + " .data : { *(.data) } :all }");
    Tools.in(folder, "clang --target=armv7m-none-eabi -c a.s");
    Tools.in(folder, "ld.lld -T a.ld a.o -e 0 -o in");
    stamp("~in --at crc -o ~out").fails(0, "zeroed section \".bss\"");
    ByteBuffer out = elf(folder.resolve("out"));
    assertEquals(
        ByteBuffer.wrap(
            CRC_32.frame(("1234" + "\0".repeat(8) + "5678").getBytes(ISO_8859_1), true)),
        out.slice(out.getInt(SEGMENT_OFFSET), out.getInt(SEGMENT_SIZE)));
    stamp("~out --at crc --check").prints(": OK");
  }

  @Test
  void aUniversalHexFileIsRefusedByName() throws IOException {
    Files.writeString(
        folder.resolve("in.hex"),
        ":020000040000FA\n:0400000A9900C0DEBB\n:0100000001FE\n:00000001FF\n");
    stamp("~in.hex --at end -o ~out")
        .fails(2, "micro:bit Universal Hex")
        .fails(2, "before they are joined" + System.lineSeparator());
    assertFalse(Files.exists(folder.resolve("out")));
  }

  /** objcopy takes the run-time addresses once two segments take memory, even if one is empty. */
  @ParameterizedTest
  @CsvSource({"0,0x00000000", "8,0x08000000"})
  void withoutLoadAddressesASegmentOfZerosCounts(int zeros, String address) throws IOException {
    ByteBuffer original = elf(RELEASED.resolve("padded.elf"));
    int headers = original.capacity();
    int size = 32;
    ByteBuffer changed = ByteBuffer.allocate(headers + 2 * size).order(ByteOrder.LITTLE_ENDIAN);
    changed.put(original.array()).put(original.array(), 52, size);
    IntStream.of(1, 0, 0x20000000, 0, 0, zeros, 6, 4).forEach(changed::putInt);
    changed.putInt(28, headers).putShort(44, (short) 2).putInt(headers + 12, 0);
    Files.write(folder.resolve("in"), changed.array());
    stamp("~in --at end --check").prints(address + ":");
  }
}
