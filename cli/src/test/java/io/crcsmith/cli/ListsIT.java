package io.crcsmith.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.crcsmith.testing.Programs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Lists as other tools and people write them. Their names are relative, so each run is a process.
 */
class ListsIT {
  private static final String DIGITS = "CBF43926";

  @TempDir Path folder;
  @TempDir Path streams;

  private void digits(String name) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), "123456789");
  }

  private Run check(String locale, byte[] input, String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Programs.ofThisJdk("java"),
                "-jar",
                Path.of("target/crcsmith.jar").toAbsolutePath().toString(),
                "sum",
                "-c"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("LC_ALL", locale);
    Path in = Files.write(streams.resolve("in"), input);
    Path err = streams.resolve("err");
    Programs.Result result =
        Programs.run(builder.redirectInput(in.toFile()).redirectError(err.toFile()));
    return new Run(
        result.status(),
        new String(result.output().getBytes(ISO_8859_1), UTF_8),
        new String(Files.readAllBytes(err), UTF_8));
  }

  private Run check(String list, String... arguments) throws Exception {
    return check("C.UTF-8", list.getBytes(UTF_8), arguments);
  }

  @Test
  void theFormatComesFromTheWholeList() throws Exception {
    digits("01 02 Song.mp3");
    digits("take 12345678");
    check("01 02 Song.mp3 " + DIGITS).prints("01 02 Song.mp3: OK");
    check("1 2 gone.mp3 " + DIGITS + "\n01 02 Song.mp3 " + DIGITS + "\nx " + DIGITS)
        .fails(1, "1 2 gone.mp3: no such file");
    check("930766865 9 take 12345678\n930766865 9 01 02 Song.mp3").prints("take 12345678: OK");
  }

  @Test
  void noLineThatCouldBeAnEntryIsSkippedInSilence() throws Exception {
    digits("a");
    digits("#1 hit.mp3");
    check("#1 hit.mp3 00000000\na " + DIGITS).fails(1, "1 of 2 did not match");
    check("#2 hit.mp3 00000000\na " + DIGITS).fails(1, "#2 hit.mp3: no such file");
    check("# made on 20240101\n; by hand\na " + DIGITS).fails(0, "line 1: taken for a comment");
  }

  @Test
  void otherReadingsOfANameAreTriedAndNamed() throws Exception {
    digits("in/a");
    check(DIGITS + "  in\\a", "-m", "CRC-32").fails(0, "with / for each backslash");
    check(DIGITS + "  in/a  ", "-m", "CRC-32").fails(0, "without the spaces");
    Files.writeString(folder.resolve("in/list.sfv"), "a " + DIGITS);
    assertEquals("", check("", "in/list.sfv").prints("a: OK").err());
    Files.writeString(folder.resolve("in/list.bsd"), "CRC32 (a) = " + DIGITS);
    check("", "in/list.bsd").fails(0, "from the list's folder");
  }

  @Test
  void anSfvListMeansTheFilesBesideIt() throws Exception {
    digits("a");
    digits("disc/a");
    Files.writeString(folder.resolve("disc/a"), "damaged");
    Files.writeString(folder.resolve("disc/l.sfv"), "a " + DIGITS);
    check("", "disc/l.sfv").fails(1, "did not match");
    Files.delete(folder.resolve("disc/a"));
    check("", "disc/l.sfv").prints("a: OK").fails(0, "from the current folder");
  }

  @Test
  void namesOutsideAsciiNeedTheirEncoding() throws Exception {
    Files.writeString(folder.resolve("make"), "printf 123456789 > 'a\u2122'");
    Tools.in(folder, "sh make");
    check("C.UTF-8", ("a\u2122 " + DIGITS).getBytes(Charset.forName("windows-1252")))
        .fails(0, "read as Windows-1252");
    check("C", ("caf\u00e9.txt " + DIGITS).getBytes(UTF_8)).fails(1, "use a UTF-8 locale");
  }

  @Test
  void aFileThatIsNoListGetsAFewErrors() throws Exception {
    assertEquals(
        7, check("some prose\n".repeat(500)).fails(2, "and 495 more").err().lines().count());
  }
}
