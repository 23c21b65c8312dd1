package dev.lcdsim.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files from GTKWave's own writer. */
class FstTest {
  private static final String VCD =
      """
      $timescale 1ns $end
      $scope module tb $end
      $var wire 1 ! e $end
      $var wire 8 " data [7:0] $end
      $upscope $end
      $enddefinitions $end
      #0
      0!
      #5
      b00101000 "
      #100
      1!
      #550
      0!
      #900
      """;

  @TempDir Path folder;

  private Path fst(String packing) throws Exception {
    Path file = folder.resolve("-a trace");
    Tool.run("vcd2fst", packing, "-v", Files.writeString(folder.resolve("t.vcd"), VCD), "-f", file);
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"--fourpack", "--zlibpack", "--compress"})
  void givesWhatItsVcdGivesAndSaysIfItIsCutOff(String packing) throws Exception {
    Path file = fst(packing);
    byte[] bytes = Files.readAllBytes(file);
    Played played = Played.of(Traces.open(file));

    assertThat(played.signals()).isEqualTo(Played.of(VCD).signals());
    assertThat(played.edges()).endsWith("tb.data=40@5 tb.e=1@100 tb.e=0@550");
    assertThat(played.outcome()).isEqualTo(new Trace.Outcome(900_000, ""));
    assertThat(Played.of(bytes)).isEqualTo(played);
    for (int length = 4; length < bytes.length; length++) {
      Path part = Files.write(folder.resolve("part"), Arrays.copyOf(bytes, length));
      assertThatThrownBy(() -> Traces.open(part)).hasMessageContaining("is cut off");
    }
  }

  @Test
  void aMissingOrFailingConverterIsNamed() throws Exception {
    Path file = fst("--fourpack");

    assertThatThrownBy(() -> FstConverter.open(folder.resolve("absent").toString(), file, "t"))
        .hasMessageContaining("install the package gtkwave");
    assertThatThrownBy(() -> FstConverter.open("false", file, "t"))
        .hasMessageContaining("failed with status 1");
  }
}
