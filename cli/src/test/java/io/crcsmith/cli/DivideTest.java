package io.crcsmith.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DivideTest {
  @ParameterizedTest
  @CsvSource({
    "110010000,1101,100100,100",
    "110010100,1101,100100,000",
    "110011100,1101,100101,101",
    "000001000,1101,1,101",
    "11010110110000,10011,1100001010,1110",
    "101,11,11,0",
    "x^2+1,x+1,11,0",
    "1,1101,0,001"
  })
  void reproducesTheTextbookTable(
      String dividend, String generator, String quotient, String remainder) {
    Run.of("divide", dividend, generator, "--register")
        .prints(
            "  " + remainder + "\n\nquotient   " + quotient + "\nremainder  " + remainder + "\n");
  }

  @Test
  void laysTheDivisionOutAsOnPaper() {
    assertEquals(
        """
                  11
             -------
        1101 ) 10000
               1101
               ----
                1010
                1101
                ----
                 111

        clock  in  feedback  stages 2 to 0
            0                000
            1   1         0  001
            2   0         0  010
            3   0         0  100
            4   0         1  101
            5   0         1  111

        quotient   11
        remainder  111
        codeword   10111
        """,
        Run.of("divide", "10", "1101", "--encode", "--register").out());
    Run.of("divide", "--encode", "110010", "1101").prints("codeword   110010100");
  }

  @Test
  void refusesBadInput() {
    Run.of("divide", "101", "0").fails(2, "cannot divide by 0");
    Run.of("divide", "102", "11").fails(2, "cannot read");
    Run.of("divide", "x^5000", "11").fails(2, "at most 1024 bits");
  }
}
