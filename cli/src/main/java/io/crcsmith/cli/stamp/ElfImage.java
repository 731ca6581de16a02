package io.crcsmith.cli.stamp;

import io.crcsmith.cli.io.Plurals;
import io.crcsmith.text.UserText;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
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
  private static final int THREAD_LOCAL = 0x400;
  private static final int ARM = 40;

  private static final int OBJECT_FILE = 1;

  /** A loaded section, with the address at which it runs. */
  private record Section(int index, long running, ImageMemory.Piece piece) {}

  private final byte[] file;
  private final List<Section> sections = new ArrayList<>();
  private final List<ImageMemory.Piece> segments = new ArrayList<>();

  /**
   * The bytes of the file that belong to a header or a section. The rest of a segment is padding.
   */
  private final BitSet occupied = new BitSet();

  private final Map<String, Set<Long>> symbols = new HashMap<>();
  private final ImageMemory memory;
  private long mask = -1;

  ElfImage(byte[] file, Consumer<String> notes) {
    this.file = file;
    try {
      boolean hasSections = hasSectionHeaders(file);
      ElfFile elf = ElfFile.from(hasSections ? file : withOneSectionHeader(file));
      mask = elf.is32Bits() ? 0xffffffffL : -1;
      List<ElfSegment> loads = readSegments(elf);
      if (hasSections) {
        readSections(elf, loads, notes);
        readSymbols(elf);
      } else {
        notes.accept("it has no section headers, so its whole segments are the image");
        segments.forEach(segment -> sections.add(new Section(-1, segment.address(), segment)));
        occupied.set(0, file.length);
      }
    } catch (RuntimeException | AssertionError e) {
      throw new IllegalArgumentException(
          "this ELF file is damaged or cut short, at "
              + file.length
              + " bytes ("
              + e.getMessage()
              + "); link or copy it again"
              + ImageFile.FORCE_RAW,
          e);
    }
    if (sections.isEmpty()) {
      throw new IllegalArgumentException(
          "this ELF file loads no data; give a linked program, not an object file");
    }
    this.memory =
        new ImageMemory(file, new ArrayList<>(sections.stream().map(Section::piece).toList()));
  }

  /** Returns where the header keeps the number of section headers, which takes two bytes. */
  private static int sectionCountOffset(byte[] file) {
    return file[4] == ElfFile.CLASS_32 ? 48 : 60;
  }

  private static boolean hasSectionHeaders(byte[] file) {
    return ByteBuffer.wrap(file).getShort(sectionCountOffset(file)) != 0;
  }

  /** Returns a copy that claims a section header, since jelf refuses a file that has none. */
  private static byte[] withOneSectionHeader(byte[] file) {
    byte[] copy = file.clone();
    ByteBuffer.wrap(copy)
        .putInt(sectionCountOffset(file), 0)
        .put(sectionCountOffset(file) + (file[5] == ElfFile.DATA_LSB ? 0 : 1), (byte) 1);
    return copy;
  }

  /** Fills {@link #segments}, and returns their headers in the same order. */
  private List<ElfSegment> readSegments(ElfFile elf) {
    List<ElfSegment> all =
        IntStream.range(0, elf.e_phnum & 0xffff).mapToObj(elf::getProgramHeader).toList();
    List<ElfSegment> inMemory =
        all.stream()
            .filter(segment -> segment.p_type == ElfSegment.PT_LOAD && segment.p_memsz != 0)
            .toList();
    List<ElfSegment> loads =
        all.stream()
            .filter(segment -> segment.p_type == ElfSegment.PT_LOAD && segment.p_filesz != 0)
            .toList();
    // Some linkers leave every load address at 0. As objcopy does, this then takes the run-time
    // addresses, if more than one segment takes memory.
    boolean placed = inMemory.size() <= 1 || all.stream().anyMatch(segment -> segment.p_paddr != 0);
    loads.forEach(
        load ->
            segments.add(
                piece(placed ? load.p_paddr : load.p_vaddr, load.p_offset, load.p_filesz)));
    return loads;
  }

  private void readSections(ElfFile elf, List<ElfSegment> loads, Consumer<String> notes) {
    occupy(0, elf.e_ehsize & 0xffff);
    occupy(elf.e_phoff, (long) (elf.e_phnum & 0xffff) * elf.e_phentsize);
    occupy(elf.e_shoff, (long) (elf.e_shnum & 0xffff) * elf.e_shentsize);
    for (int i = 1; i < (elf.e_shnum & 0xffff) && elf.e_type != OBJECT_FILE; i++) {
      ElfSectionHeader section = elf.getSection(i).header;
      if (section.sh_size == 0) {
        continue;
      }
      if (section.sh_type == ElfSectionHeader.SHT_NOBITS) {
        addZeroed(i, section, loads, notes);
        continue;
      }
      occupy(section.sh_offset, section.sh_size);
      if ((section.sh_flags & ALLOCATED) == 0) {
        continue;
      }
      int before = sections.size();
      for (int load = 0; load < loads.size(); load++) {
        long into = section.sh_offset - loads.get(load).p_offset;
        if (into >= 0 && into + section.sh_size <= loads.get(load).p_filesz) {
          add(i, section, segments.get(load).address() + into, section.sh_offset);
        }
      }
      if (sections.size() == before) {
        add(i, section, section.sh_addr, section.sh_offset);
        notes.accept(
            "the section at "
                + ImageMemory.hex(section.sh_addr & mask)
                + " is in no segment. It counts, as it does for objcopy, but a loader that goes by"
                + " segments leaves it out");
      }
    }
  }

  /**
   * A zeroed section between two others in a segment has its zeros in the file, and they are data.
   */
  private void addZeroed(
      int index, ElfSectionHeader section, List<ElfSegment> loads, Consumer<String> notes) {
    for (int load = 0; load < loads.size(); load++) {
      long into = section.sh_addr - loads.get(load).p_vaddr;
      if ((section.sh_flags & (ALLOCATED | THREAD_LOCAL)) == ALLOCATED
          && into >= 0
          && into + section.sh_size <= loads.get(load).p_filesz) {
        long offset = loads.get(load).p_offset + into;
        add(index, section, segments.get(load).address() + into, offset);
        occupy(offset, section.sh_size);
        boolean zero =
            IntStream.range(0, (int) section.sh_size).allMatch(at -> file[(int) offset + at] == 0);
        notes.accept(
            "the zeroed section "
                + UserText.quote(String.valueOf(section.getName()))
                + (zero
                    ? " lies inside a segment, and counts as zeros; objcopy takes it for a gap, so"
                        + " load whole segments, or give both tools a fill of 00"
                    : " is not zero in the file, as release 1.3.0 left it; link the file again"));
      }
    }
  }

  private void occupy(long offset, long size) {
    if (offset >= 0 && offset < file.length && size > 0) {
      occupied.set((int) offset, (int) (offset + Math.min(size, file.length - offset)));
    }
  }

  private void add(int index, ElfSectionHeader section, long address, long offset) {
    sections.add(
        new Section(index, section.sh_addr & mask, piece(address, offset, section.sh_size)));
  }

  private ImageMemory.Piece piece(long address, long offset, long size) {
    if (offset < 0 || size < 0 || offset > file.length - size) {
      throw new IllegalStateException(
          "the data for " + ImageMemory.hex(address & mask) + " is past its end");
    }
    return new ImageMemory.Piece(address & mask, (int) offset, (int) size, 0);
  }

  private void readSymbols(ElfFile elf) {
    ElfSymbolTableSection table = elf.getSymbolTableSection();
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
    return memory;
  }

  @Override
  public long fillPadding(long start, long end, byte fill) {
    long changed = 0;
    for (ImageMemory.Piece segment : segments) {
      int last = segment.offset() + segment.length();
      for (int at = occupied.nextClearBit(segment.offset());
          at < last;
          at = occupied.nextClearBit(at + 1)) {
        long address = segment.address() + at - segment.offset();
        if (start <= address && address < end && file[at] != fill) {
          file[at] = fill;
          changed++;
        }
      }
    }
    return changed;
  }

  @Override
  public boolean hasSymbol(String name) {
    return symbols.containsKey(name);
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
  public byte[] with(long address, byte[] bytes, String what) {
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
                + " for "
                + what
                + " in a section, as with LONG(0) in the linker script, and give its symbol");
      }
      for (ImageMemory.Piece piece : holders) {
        file[piece.offset() + (int) (at - piece.address())] = bytes[i];
      }
    }
    return file;
  }
}
