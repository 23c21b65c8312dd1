package dev.lcdsim.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The table of public Java in docs/compatibility.md: it exists, and it is enough. */
class PublicApiTest {
  private static final String PREFIX = "dev.lcdsim.";
  private static final Pattern ENTRY = Pattern.compile("`([a-z][\\w.]*\\.(?:\\*|[A-Z]\\w*))`");

  /** Types, and packages followed by {@code .*}. */
  private static List<String> listed;

  @BeforeAll
  static void readTheTable() throws IOException {
    String page = Files.readString(Lcdsim.ROOT.resolve("docs/compatibility.md"));
    String table = page.substring(page.indexOf("## Java"), page.indexOf("## Stored formats"));
    listed = ENTRY.matcher(table).results().map(entry -> PREFIX + entry.group(1)).toList();
  }

  private static void assertUseOnlyPublicTypes(JavaClasses users) {
    assertThat(users.stream().flatMap(user -> user.getDirectDependenciesFromSelf().stream()))
        .map(dependency -> dependency.getTargetClass().getBaseComponentType())
        .filteredOn(type -> type.getName().startsWith(PREFIX) && !users.contain(type.getName()))
        .isNotEmpty()
        .allMatch(PublicApiTest::isListed, "a public type");
  }

  private static boolean isListed(JavaClass type) {
    return listed.contains(type.getName().replaceFirst("\\$.*", ""))
        || listed.contains(type.getPackageName() + ".*");
  }

  @Test
  void eachListedTypeExists() throws ClassNotFoundException {
    List<String> names = listed.stream().filter(name -> !name.endsWith("*")).toList();
    assertThat(names).contains("dev.lcdsim.sim.Simulation");
    for (String name : names) {
      assertThat(Modifier.isPublic(Class.forName(name).getModifiers())).as(name).isTrue();
    }
  }

  @Test
  void theBuiltInChipsUseNothingElse() {
    assertUseOnlyPublicTypes(
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(PREFIX + "chips"));
  }

  @Test
  void norDoTheExamples(@TempDir Path classes) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
    try (Stream<Path> files = Files.walk(ExampleTools.EXAMPLES)) {
      files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
    }
    String[] words = arguments.toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, words)).isZero();

    JavaClasses examples = new ClassFileImporter().importPath(classes);
    assertThat(examples).extracting(JavaClass::getSimpleName).contains("Bar16", "GreeterTest");
    assertUseOnlyPublicTypes(examples);
  }
}
