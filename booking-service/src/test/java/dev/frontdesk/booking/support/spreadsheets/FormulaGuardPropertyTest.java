package dev.frontdesk.booking.support.spreadsheets;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class FormulaGuardPropertyTest {
  @Property(seed = "20270111", tries = 5000)
  void guardedTextBeginsNoFormulaAndComesBackWhole(
      @ForAll
          @StringLength(max = 8)
          @Chars({'=', '+', '-', '@', '\'', '"', ' ', ';', '\t', '\n', 'a'})
          String text) {
    String cell = FormulaGuard.guard(text);

    assertThat(cell.split("[;\t\n]", -1)).noneMatch(part -> part.matches("[\" ]*[=+@-].*"));
    assertThat(FormulaGuard.unguard(cell)).isEqualTo(text);
  }
}
