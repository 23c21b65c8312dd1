package dev.lcdsim.chips.ml9044;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdsim.glass.Frame;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.input.Location;
import dev.lcdsim.input.Section;
import dev.lcdsim.input.Suggestions;
import dev.lcdsim.rules.Hex;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The dots and the Unicode character of each code from 10H up. The format is that of rom.txt. */
final class CharacterRom {
  static final String SETTING = "rom";

  /** The codes below it are CGRAM's. */
  static final int FIRST_CODE = 0x10;

  private static final int CODES = 0x100;
  private static final int ROWS = 11;
  private static final int HEX = 16;
  private static final String RESOURCE = "rom.txt";
  private static final Pattern HEADING =
      Pattern.compile("(\\p{XDigit}{2})(?::([^\\p{C}\\x{10000}-\\x{10FFFF}]))?");
  private static final Pattern DOTS = Pattern.compile("[.#]{" + Picture.CELL_WIDTH + "}");
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final CharacterRom BUILT_IN = builtIn();

  private final byte[] dots;
  private final char[] text;

  private CharacterRom(byte[] dots, char[] text) {
    this.dots = dots;
    this.text = text;
  }

  /** The built-in ROM, with the characters of the board's file in place of its own. */
  static CharacterRom read(Section settings, InputFiles files) {
    if (!settings.has(SETTING)) {
      return BUILT_IN;
    }
    String path = settings.text(SETTING);
    CharacterRom rom = new CharacterRom(BUILT_IN.dots.clone(), BUILT_IN.text.clone());
    rom.load(files.text(path, settings.location(SETTING)), path);
    return rom;
  }

  /** One row of a character, its leftmost dot in bit 4. */
  int dots(int code, int row) {
    return dots[code * ROWS + row];
  }

  char text(int code) {
    return text[code];
  }

  private static CharacterRom builtIn() {
    CharacterRom rom = new CharacterRom(new byte[CODES * ROWS], " ".repeat(CODES).toCharArray());
    try (InputStream in = CharacterRom.class.getResourceAsStream(RESOURCE)) {
      if (in == null) {
        throw new IOException("the build lacks the ML9044's " + RESOURCE);
      }
      rom.load(new String(in.readAllBytes(), UTF_8), RESOURCE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return rom;
  }

  private void load(String contents, String file) {
    BitSet seen = new BitSet();
    int[] codes = {};
    int row = 0;
    int number = 0;
    for (String line : contents.lines().toList()) {
      Location location = new Location(file, ++number);
      List<String> words = WORD.matcher(line).results().map(word -> word.group()).toList();
      if (words.isEmpty() || words.get(0).startsWith(";")) {
        continue;
      }
      if (words.get(0).charAt(0) == Frame.ON || words.get(0).charAt(0) == Frame.OFF) {
        loadRow(words, codes, row++, location);
      } else {
        codes = words.stream().mapToInt(word -> loadHeading(word, seen, location)).toArray();
        row = 0;
      }
    }
    if (seen.isEmpty()) {
      throw new InputException(new Location(file, 0), "the ROM file holds no character");
    }
  }

  private int loadHeading(String word, BitSet seen, Location location) {
    Matcher heading = HEADING.matcher(word);
    if (!heading.matches()) {
      throw new InputException(
          location, Suggestions.quote(word) + " is not a character code such as 41 or 41:A");
    }
    int code = Integer.parseInt(heading.group(1), HEX);
    if (code < FIRST_CODE) {
      throw new InputException(
          location, "code " + Hex.of(code) + " is CGRAM's; the ROM starts at 10H");
    } else if (seen.get(code)) {
      throw new InputException(location, "code " + Hex.of(code) + " is given twice");
    }
    seen.set(code);
    Arrays.fill(dots, code * ROWS, (code + 1) * ROWS, (byte) 0);
    if (heading.group(2) != null) {
      text[code] = heading.group(2).charAt(0);
    }
    return code;
  }

  private void loadRow(List<String> words, int[] codes, int row, Location location) {
    if (codes.length == 0) {
      throw new InputException(
          location, "dots need a line of codes above them; a comment starts with ';'");
    } else if (words.size() != codes.length) {
      throw new InputException(
          location,
          "expected " + codes.length + " groups of dots, one for each code, not " + words.size());
    } else if (row >= ROWS) {
      throw new InputException(location, "a character has at most " + ROWS + " rows");
    }
    for (int i = 0; i < codes.length; i++) {
      String word = words.get(i);
      if (!DOTS.matcher(word).matches()) {
        throw new InputException(
            location, Suggestions.quote(word) + " is not five dots, each '#' or '.'");
      }
      dots[codes[i] * ROWS + row] =
          Byte.parseByte(word.replace(Frame.ON, '1').replace(Frame.OFF, '0'), 2);
    }
  }
}
