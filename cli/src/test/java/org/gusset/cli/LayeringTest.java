package org.gusset.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class LayeringTest {
    private static final String IO = "org.gusset.io..";
    private static final String VALIDATION = "org.gusset.validation..";
    private static final String CLI = "org.gusset.cli..";

    private static final JavaClasses PROGRAM = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/test/"))
            .importPackages("org.gusset");

    @Test
    void eachModuleUsesOnlyThoseBeforeIt() {
        noClasses()
                .that()
                .resideOutsideOfPackages(IO, VALIDATION, CLI)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(IO)
                .check(PROGRAM);
        noClasses()
                .that()
                .resideOutsideOfPackages(VALIDATION, CLI)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(VALIDATION)
                .check(PROGRAM);
        noClasses()
                .that()
                .resideOutsideOfPackage(CLI)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(CLI, "picocli..")
                .check(PROGRAM);
    }

    @Test
    void thePublicApiShowsNoInternalType() {
        assertThat(PROGRAM.stream()
                        .filter(type -> !type.getPackageName().contains(".internal")
                                && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> type.getCodeUnits().stream())
                        .filter(unit -> unit.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(unit -> unit.getAllInvolvedRawTypes().stream()
                                .anyMatch(used -> used.getPackageName().contains(".internal"))))
                .isEmpty();
    }

    @Test
    void theCommandUsesOnlyThePublicApi() {
        noClasses()
                .that()
                .resideInAPackage(CLI)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.gusset..internal..")
                .check(PROGRAM);
    }

    @Test
    void validationBorrowsOnlyTheJsonWriter() {
        noClasses()
                .that()
                .resideInAPackage(VALIDATION)
                .and()
                .doNotHaveSimpleName("CheckJson")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.gusset.internal..", "org.gusset.io.internal..")
                .check(PROGRAM);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(PROGRAM);
    }

    /** The steel tables are resources in the engine's own jar. */
    @Test
    void theEngineHasNoFilesAndNoPrinting() {
        noClasses()
                .that()
                .resideOutsideOfPackages(IO, VALIDATION, CLI)
                .and()
                .doNotHaveFullyQualifiedName("org.gusset.internal.section.SteelTable")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.io\\.(?!Serial).*|java\\.nio\\.(file|channels)\\..*|java\\.net\\..*|com\\.fasterxml\\..*")
                .check(PROGRAM);
    }

    @Test
    void onlyTheCommandUsesTheStandardStreams() {
        noClasses()
                .that()
                .resideOutsideOfPackage(CLI)
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(PROGRAM);
    }

    /** A working is a check on the engine only while it solves its own equations. */
    @Test
    void aHandMethodNeverReadsTheSolution() {
        noClasses()
                .that()
                .resideInAnyPackage("org.gusset.internal.hand..", "org.gusset.io.internal.explain..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "org\\.gusset\\.(analysis\\.Analysis|result\\.(Solution|CaseResult|MemberResult)|internal\\.(assembly|solve|solution|sparse|nonlinear)\\..*|io\\.internal\\.results\\.Outcome)")
                .check(PROGRAM);
    }

    @Test
    void sparseAlgebraKnowsNoMechanics() {
        noClasses()
                .that()
                .resideInAPackage("org.gusset.internal.sparse..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.gusset.model..", "org.gusset.section..", "org.gusset.result..")
                .check(PROGRAM);
    }

    @Test
    void onlyTheTestFactoryNeedsJUnit() {
        noClasses()
                .that()
                .doNotHaveFullyQualifiedName("org.gusset.validation.ModelTests")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.junit..")
                .check(PROGRAM);
    }
}
