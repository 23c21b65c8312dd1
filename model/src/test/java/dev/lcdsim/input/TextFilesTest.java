package dev.lcdsim.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  private static final String TEXT = "a: 25 °C\nb: 10 µs\n";
  private static final Location FROM = new Location("board.yaml", 7);

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyUnicodeEncodingAndLineEndGivesTheSameText(String charset) {
    for (String mark : List.of("", "\uFEFF")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        byte[] bytes = (mark + TEXT.replace("\n", lineEnd)).getBytes(Charset.forName(charset));
        assertThat(TextFiles.decode(bytes, "f")).isEqualTo(TEXT);
      }
    }
  }

  @Test
  void aCodePageIsReadOnlyWhereItIsNoGuess() {
    assertThat(TextFiles.decode(TEXT.getBytes(ISO_8859_1), "f")).isEqualTo(TEXT);
    assertThatThrownBy(() -> TextFiles.decode("a: 1\nb: Käse\n".getBytes(ISO_8859_1), "f"))
        .hasMessage("f:2: this is not UTF-8 text; save the file as UTF-8");
  }

  @Test
  void refusesBinaryData() {
    assertThatThrownBy(() -> TextFiles.decode("abc\nd\0".getBytes(UTF_8), "f"))
        .hasMessageStartingWith("f:2: this is binary data");
  }

  @Test
  void readsFilesBesideTheBoardAndSaysWhyItCannot(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.txt"), "x\r\n");
    Files.write(folder.resolve("big"), new byte[TextFiles.MOST_BYTES + 1]);
    InputFiles files = InputFiles.beside(folder.resolve("board.yaml"));

    assertThat(files.text("a.txt", FROM)).isEqualTo("x\n");
    assertThatThrownBy(() -> files.read("b.txt", FROM))
        .hasMessage("board.yaml:7: cannot read 'b.txt': there is no such file");
    assertThatThrownBy(() -> files.read(".", FROM)).hasMessageContaining("a directory");
    assertThatThrownBy(() -> files.read("big", FROM)).hasMessageContaining("limit of 2 MiB");
    assertThatThrownBy(() -> files.read("a\0", FROM)).hasMessageContaining("cannot read 'a\\x00'");
  }

  @Test
  void suppliedFilesNeverComeFromTheDisk(@TempDir Path folder) throws IOException {
    String onDisk = Files.writeString(folder.resolve("a.txt"), "x").toString();
    InputFiles files = InputFiles.of(Map.of("b.txt", new byte[] {'y'}));

    assertThat(files.text("b.txt", FROM)).isEqualTo("y");
    assertThatThrownBy(() -> files.read(onDisk, FROM)).hasMessageContaining("not supplied");
  }
}
