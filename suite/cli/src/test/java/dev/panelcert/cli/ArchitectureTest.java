package dev.panelcert.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.panelcert");

    @Test
    void arrowsRunOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("spec")
                .definedBy("dev.panelcert.spec..")
                .layer("model")
                .definedBy("dev.panelcert.model..")
                .layer("readers")
                .definedBy("dev.panelcert.readers..")
                .layer("reports")
                .definedBy("dev.panelcert.reports..")
                .optionalLayer("properties")
                .definedBy("dev.panelcert.properties..", "dev.panelcert.kit..")
                .layer("cli")
                .definedBy("dev.panelcert.cli..")
                .whereLayer("spec")
                .mayNotAccessAnyLayer()
                .whereLayer("model")
                .mayOnlyAccessLayers("spec")
                .whereLayer("readers")
                .mayOnlyAccessLayers("spec", "model")
                .whereLayer("reports")
                .mayOnlyAccessLayers("spec", "model")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(CODE);
    }

    @Test
    void theModelTouchesNoFileConsoleOrWallClock() {
        noClasses()
                .that()
                .resideInAPackage("dev.panelcert.model..")
                .should()
                .accessClassesThat()
                .resideInAnyPackage(
                        "java.io..",
                        "java.nio.file..",
                        "java.nio.channels..",
                        "java.net..",
                        "java.time..",
                        "java.util.logging..")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "console")
                .orShould()
                .accessField(System.class, "in")
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(CODE);
    }

    @Test
    void theApiShowsNoInternalType() {
        List<String> signatures = new ArrayList<>();
        for (JavaClass type : CODE) {
            if (type.getPackageName().matches("dev\\.panelcert\\.(spec|model|kit)") && isVisible(type)) {
                signatures.add(type.getName() + " " + type.getAllRawSuperclasses() + type.getAllRawInterfaces());
                type.getCodeUnits().stream()
                        .filter(ArchitectureTest::isVisible)
                        .forEach(unit -> signatures.add(((Executable) unit.reflect()).toGenericString()));
                type.getFields().stream()
                        .filter(ArchitectureTest::isVisible)
                        .forEach(field -> signatures.add(field.reflect().toGenericString()));
            }
        }
        assertThat(signatures)
                .anyMatch(each -> each.contains("Model.judge("))
                .noneMatch(each -> each.contains(".internal."));
    }

    private static boolean isVisible(HasModifiers member) {
        return member.getModifiers().contains(JavaModifier.PUBLIC)
                || member.getModifiers().contains(JavaModifier.PROTECTED);
    }

    @Test
    void theCommandLineHasOnePublicClass() {
        classes()
                .that()
                .resideInAPackage("dev.panelcert.cli..")
                .and()
                .arePublic()
                .should()
                .be(Main.class)
                .check(CODE);
    }
}
