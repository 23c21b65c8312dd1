package dev.lcdsim.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class DisplacementTest {
  private static final List<String> PICTURE = noise(1);

  private static List<String> noise(long seed) {
    Random random = new Random(seed);
    List<String> rows = new ArrayList<>();
    for (int y = 0; y < 16; y++) {
      StringBuilder row = new StringBuilder();
      random.ints(32, 0, 3).forEach(n -> row.append(n == 0 ? '#' : '.'));
      rows.add(row.toString());
    }
    return rows;
  }

  private static List<String> each(UnaryOperator<String> change) {
    return new ArrayList<>(PICTURE.stream().map(change).toList());
  }

  private static String found(List<String> shown) {
    return Displacement.find(PICTURE, shown).map(Displacement::describe).orElse("nothing");
  }

  @Test
  void namesShiftsWhateverComesInFromTheEdge() {
    assertThat(found(each(row -> row.substring(4) + "????"))).isEqualTo("4 pixels to the left");
    List<String> shown = each(row -> "#" + row.substring(0, 31));
    Collections.rotate(shown, 2);
    assertThat(found(shown)).isEqualTo("1 pixel to the right and 2 pixels too low");
  }

  @Test
  void namesMirrorsAndANegative() {
    List<String> shown = each(row -> new StringBuilder(row).reverse().toString());
    assertThat(found(shown)).isEqualTo("mirrored left to right");
    Collections.reverse(shown);
    assertThat(found(shown)).isEqualTo("turned by 180°");
    assertThat(found(each(row -> new StringBuilder("...." + row.substring(0, 28)).reverse() + "")))
        .isEqualTo("mirrored left to right and 4 pixels to the left");
    assertThat(found(each(row -> row.replace('#', 'x').replace('.', '#').replace('x', '.'))))
        .isEqualTo("in negative");
  }

  @Test
  void anotherPictureIsNoDisplacement() {
    assertThat(found(noise(2))).isEqualTo("nothing");
    assertThat(found(each(row -> ".".repeat(32)))).isEqualTo("nothing");
    assertThat(found(each(row -> "#".repeat(32)))).isEqualTo("nothing");
  }
}
