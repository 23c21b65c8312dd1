package dev.lcdsim.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/**
 * A seeded fuzzer. {@code -Dlcdsim.fuzz=N} runs N times as many rounds, and {@code
 * -Dlcdsim.fuzz.seed} changes them.
 */
public final class Mutations {
  private static final int MOST_EDITS = 4;
  private static final int LONGEST_PIECE = 40;
  private static final int MOST_REPEATS = 300;
  private static final List<String> TROUBLE =
      List.of(
          ("0 1 -1 -0 . , ; : \" ' # $ [ ] { } [0] [7:0] [-1:2147483647] & * ! | > \\ % ~ e E x Z"
                  + " 1e-99 1e99 1e308 NaN .5 0x 2147483648 4611686018427387904 9223372036854775807"
                  + " 99999999999999999999999 \n \r \t \0 \033 \u00B5 \u00A0 \u00FF \uFEFF \u0663"
                  + " \uD800 ms days Hz null true <<")
              .split(" ", -1));

  private Mutations() {}

  /**
   * Feeds a parser damaged copies of some samples. It may refuse one only with an {@link
   * InputException} whose message is safe to print, and it must accept some and refuse some.
   */
  public static void fuzz(int rounds, List<String> samples, Consumer<String> parser) {
    samples.forEach(parser);
    Random random = new Random(Long.getLong("lcdsim.fuzz.seed", 1));
    int all = rounds * Integer.getInteger("lcdsim.fuzz", 1);
    int refused = 0;
    for (int round = 0; round < all; round++) {
      StringBuilder text = new StringBuilder(any(samples, random));
      for (int edits = 1 + random.nextInt(MOST_EDITS); edits > 0; edits--) {
        edit(text, any(samples, random), random);
      }
      try {
        parser.accept(text.toString());
      } catch (InputException e) {
        refused++;
        if (e.getMessage().chars().anyMatch(Character::isISOControl)
            || e.getMessage().matches(".*(Exception|: null$).*")) {
          throw failure(text, e);
        }
      } catch (RuntimeException | AssertionError | StackOverflowError e) {
        throw failure(text, e);
      }
    }
    assertThat(refused).isStrictlyBetween(0, all);
  }

  private static AssertionError failure(StringBuilder text, Throwable cause) {
    String shown = text.toString().replace("\0", "\\0").replace("\r", "\\r");
    return new AssertionError(cause + "\nfrom this input:\n" + shown, cause);
  }

  private static void edit(StringBuilder text, String donor, Random random) {
    int at = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), at + random.nextInt(1 + random.nextInt(LONGEST_PIECE)));
    int from = random.nextInt(donor.length());
    switch (random.nextInt(8)) {
      case 0 -> text.delete(at, end);
      case 1 -> text.setLength(at);
      case 2 -> text.insert(at, text.substring(at, end).repeat(random.nextInt(MOST_REPEATS)));
      case 3 -> text.insert(at, donor, from, Math.min(donor.length(), from + LONGEST_PIECE));
      case 4 -> text.replace(at, at + 1, Character.toString(random.nextInt(Byte.MAX_VALUE)));
      case 5 -> text.insert(at, any(TROUBLE, random));
      default -> replaceNumber(text, at, any(TROUBLE, random));
    }
  }

  private static void replaceNumber(StringBuilder text, int from, String replacement) {
    int start = from;
    while (start < text.length() && !Character.isDigit(text.charAt(start))) {
      start++;
    }
    int end = start;
    while (end < text.length() && Character.isDigit(text.charAt(end))) {
      end++;
    }
    text.replace(start, end, replacement);
  }

  private static String any(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
