package dev.lcdsim.renode;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import dev.lcdsim.proto.v1.LcdsimProto;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PluginFieldsTest {
  private static final Pattern MESSAGE = Pattern.compile("class (\\w+)Field\\s*\\{([^}]*)}");
  private static final Pattern FIELD = Pattern.compile("(\\w+) = (\\d+)");

  @Test
  void thePluginsFieldNumbersAreThoseOfTheContract() throws IOException {
    String source = Files.readString(Probe.MODULE.resolve("src/main/csharp/wire/Fields.cs"));
    List<MatchResult> messages = MESSAGE.matcher(source).results().toList();
    assertThat(messages).hasSizeGreaterThan(20);
    for (MatchResult message : messages) {
      Descriptor type = LcdsimProto.getDescriptor().findMessageTypeByName(message.group(1));
      Map<String, Integer> contract = new HashMap<>();
      for (FieldDescriptor field : type.getFields()) {
        contract.put(field.getName().replace("_", ""), field.getNumber());
      }
      for (MatchResult field : FIELD.matcher(message.group(2)).results().toList()) {
        assertThat(contract)
            .as(type.getName())
            .containsEntry(
                field.group(1).toLowerCase(Locale.ROOT), Integer.parseInt(field.group(2)));
      }
    }
  }
}
