package dev.lcdsim.system;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.lcdsim.chip.ChipModel;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Which module may use which. */
class ArchitectureTest {
  private static final String PROTO = "dev.lcdsim.proto..";
  private static final String SERVER = "dev.lcdsim.server..";
  private static final String VERILATOR = "dev.lcdsim.verilator..";
  private static final String RENODE = "dev.lcdsim.renode..";
  private static final String CLI = "dev.lcdsim.cli..";
  private static final String JUNIT = "dev.lcdsim.junit..";
  private static final String KERNEL = "dev.lcdsim.kernel..";
  private static final String TLM = "dev.lcdsim.tlm..";

  /** A new package is held to the model's rules until it is named here. */
  private static final DescribedPredicate<JavaClass> MODEL =
      resideInAPackage("dev.lcdsim..")
          .and(not(resideInAnyPackage(PROTO, SERVER, VERILATOR, RENODE, CLI, JUNIT)));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.lcdsim");

  @Test
  void modulesDependOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("model")
        .definedBy(MODEL)
        .layer("proto")
        .definedBy(PROTO)
        .layer("server")
        .definedBy(SERVER)
        .layer("verilator")
        .definedBy(VERILATOR)
        .layer("renode")
        .definedBy(RENODE)
        .layer("cli")
        .definedBy(CLI)
        .layer("junit")
        .definedBy(JUNIT)
        .whereLayer("junit")
        .mayOnlyAccessLayers("model")
        .whereLayer("junit")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("model")
        .mayNotAccessAnyLayer()
        .whereLayer("proto")
        .mayNotAccessAnyLayer()
        .whereLayer("server")
        .mayOnlyAccessLayers("proto", "model")
        .whereLayer("renode")
        .mayOnlyAccessLayers("proto")
        .whereLayer("verilator")
        .mayOnlyAccessLayers("proto")
        .check(PRODUCT);
  }

  @Test
  void theModelKnowsNoGrpcNoJnaAndNoCommandLine() {
    noClasses()
        .that(MODEL)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.grpc..", "com.google.protobuf..", "com.sun.jna..", "picocli..")
        .check(PRODUCT);
  }

  @Test
  void everyOutputGoesThroughAtomicFile() {
    noClasses()
        .that(MODEL.or(resideInAnyPackage(CLI, SERVER)))
        .and()
        .doNotHaveSimpleName("AtomicFile")
        .and()
        .doNotHaveSimpleName("Reaper") // It writes to a pipe.
        .and()
        .resideOutsideOfPackage(
            "dev.lcdsim.trace..") // It copies a piped trace to a temporary file.
        .should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "writes a file",
                call ->
                    call.getTargetOwner().isEquivalentTo(Files.class)
                        && call.getName().matches("write.*|newOutputStream|newBufferedWriter")))
        .check(PRODUCT);
  }

  @Test
  void theKernelAndTlmKnowNothingOfDisplays() {
    noClasses()
        .that()
        .resideInAnyPackage(KERNEL, TLM)
        .should()
        .dependOnClassesThat(MODEL.and(not(resideInAnyPackage(KERNEL, TLM))))
        .check(PRODUCT);
  }

  @Test
  void chipsAreReachedOnlyAsPlugins() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.lcdsim.chips..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.lcdsim.chips..")
        .check(PRODUCT);
  }

  /** Outside the packages that they build on, the compiler keeps the chips to what is public. */
  @Test
  void chipsUseOnlyWhatAPluginCan() {
    classes()
        .that()
        .implement(ChipModel.class)
        .should()
        .resideInAPackage("dev.lcdsim.chips..")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideInAPackage("dev.lcdsim.chips..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.lcdsim.sim..", "dev.lcdsim.report..", "dev.lcdsim.trace..")
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage("java.lang.reflect..")
        .check(PRODUCT);
  }

  @Test
  void noStaticFieldChangesSoThatOneProcessRunsManyKernels() {
    fields()
        .that()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .and()
        .areDeclaredInClassesThat()
        .resideOutsideOfPackage("dev.lcdsim.proto.v1..")
        .should()
        .beFinal()
        .check(PRODUCT);
  }
}
