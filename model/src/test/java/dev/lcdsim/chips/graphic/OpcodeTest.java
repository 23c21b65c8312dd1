package dev.lcdsim.chips.graphic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OpcodeTest {
  @Test
  void eachCodeGetsTheFirstOperationWhoseFixedBitsMatch() {
    Opcode page = new Opcode(0xB0, 4);
    Opcode any = new Opcode(0, 8);

    List<Opcode> table = Opcode.byCode(new Opcode[] {page, any}, each -> each);

    assertThat(table).hasSize(256);
    assertThat(IntStream.range(0, 256).filter(code -> table.get(code).equals(page)))
        .hasSize(16)
        .startsWith(0xB0)
        .endsWith(0xBF);
  }
}
