package io.crcsmith.cli.stamp;

import io.crcsmith.cli.io.Plurals;
import io.crcsmith.text.UserText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.fornwall.jelf.ElfFile;
import net.fornwall.jelf.ElfSectionHeader;
import net.fornwall.jelf.ElfSegment;
import net.fornwall.jelf.ElfSymbol;
import net.fornwall.jelf.ElfSymbolTableSection;

/**
 * Reads and patches an ELF file. Its sections lie at their load addresses, as objcopy takes them.
 */
final class ElfImage implements FirmwareImage {
  private static final int ALLOCATED = 2;
  private static final int ARM = 40;

  /** A loaded section, with the address at which it runs. */
  private record Section(int index, long running, ImageMemory.Piece piece) {}

  private final byte[] file;
  private final List<Section> sections = new ArrayList<>();
  private final Map<String, Set<Long>> symbols = new HashMap<>();
  private long mask = -1;

  ElfImage(byte[] file) {
    this.file = file;
    try {
      ElfFile elf = ElfFile.from(file);
      mask = elf.is32Bits() ? 0xffffffffL : -1;
      readSections(elf);
      readSymbols(elf);
    } catch (RuntimeException | AssertionError e) {
      throw new IllegalArgumentException(
          "this ELF file is damaged or cut short, at "
              + file.length
              + " bytes ("
              + e.getMessage()
              + "); link or copy it again",
          e);
    }
    if (sections.isEmpty()) {
      throw new IllegalArgumentException(
          "this ELF file loads no data; give a linked program, not an object file");
    }
  }

  private void readSections(ElfFile elf) {
    List<ElfSegment> loads =
        IntStream.range(0, elf.e_phnum & 0xffff)
            .mapToObj(elf::getProgramHeader)
            .filter(segment -> segment.p_type == ElfSegment.PT_LOAD && segment.p_filesz != 0)
            .toList();
    // Some linkers leave every load address at 0.
    boolean placed = loads.size() == 1 || loads.stream().anyMatch(segment -> segment.p_paddr != 0);
    for (ElfSegment segment : loads) {
      long address = placed ? segment.p_paddr : segment.p_vaddr;
      if (elf.e_shnum == 0) {
        add(-1, segment.p_vaddr, address, segment.p_offset, segment.p_filesz);
      }
      for (int i = 1; i < (elf.e_shnum & 0xffff); i++) {
        ElfSectionHeader section = elf.getSection(i).header;
        long into = section.sh_offset - segment.p_offset;
        if ((section.sh_flags & ALLOCATED) != 0
            && section.sh_type != ElfSectionHeader.SHT_NOBITS
            && section.sh_size != 0
            && into >= 0
            && into + section.sh_size <= segment.p_filesz) {
          add(i, section.sh_addr, address + into, section.sh_offset, section.sh_size);
        }
      }
    }
  }

  private void add(int index, long running, long address, long offset, long size) {
    if (offset < 0 || size < 0 || offset > file.length - size) {
      throw new IllegalStateException(
          "the data for " + ImageMemory.hex(address & mask) + " is past its end");
    }
    sections.add(
        new Section(
            index,
            running & mask,
            new ImageMemory.Piece(address & mask, (int) offset, (int) size, 0)));
  }

  private void readSymbols(ElfFile elf) {
    ElfSymbolTableSection table = elf.e_shnum == 0 ? null : elf.getSymbolTableSection();
    for (ElfSymbol symbol : table == null ? new ElfSymbol[0] : table.symbols) {
      if (symbol.st_name != 0 && symbol.st_shndx != 0 && symbol.getType() != ElfSymbol.STT_FILE) {
        // The low bit of a function's address says only that it is Thumb code.
        long value =
            symbol.st_value
                & mask
                & (elf.e_machine == ARM && symbol.getType() == ElfSymbol.STT_FUNC ? -2 : -1);
        long loaded =
            sections.stream()
                .filter(
                    section ->
                        section.index == symbol.st_shndx
                            && value >= section.running
                            && value <= section.running + section.piece.length())
                .mapToLong(section -> section.piece.address() + value - section.running)
                .findFirst()
                .orElse(value);
        symbols.computeIfAbsent(symbol.getName(), unused -> new TreeSet<>()).add(loaded);
      }
    }
  }

  @Override
  public ImageMemory memory() {
    return new ImageMemory(file, new ArrayList<>(sections.stream().map(Section::piece).toList()));
  }

  @Override
  public long symbol(String name) {
    Set<Long> addresses = symbols.getOrDefault(name, Set.of());
    if (addresses.size() != 1) {
      throw new IllegalArgumentException(
          (addresses.isEmpty() ? "no symbol is named " : "several symbols are named ")
              + UserText.quote(name)
              + "; give one that nm lists once, or an address such as 0x8000000");
    }
    return addresses.iterator().next();
  }

  @Override
  public byte[] with(long address, byte[] bytes) {
    for (int i = 0; i < bytes.length; i++) {
      long at = address + i;
      List<ImageMemory.Piece> holders =
          sections.stream()
              .map(Section::piece)
              .filter(piece -> piece.address() <= at && at < piece.end())
              .toList();
      if (holders.isEmpty()) {
        throw new IllegalArgumentException(
            ImageMemory.hex(at)
                + " is not in loaded data; reserve "
                + Plurals.of(bytes.length, "byte")
                + " for the CRC in a section, as with LONG(0) in the linker script");
      }
      for (ImageMemory.Piece piece : holders) {
        file[piece.offset() + (int) (at - piece.address())] = bytes[i];
      }
    }
    return file;
  }
}
