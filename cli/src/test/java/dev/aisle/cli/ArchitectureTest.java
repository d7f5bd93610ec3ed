package dev.aisle.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.FilteredReader;
import dev.aisle.engine.index.Postings;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.util.FixedBitSet;
import org.junit.jupiter.api.Test;

/** Holds the shape that ARCHITECTURE.md describes, over the compiled classes of every module but the benchmarks. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPaths(Stream.of("engine", "semantic", "store", "index-builder", "functions", "infra", "cli")
                    .map(module -> Path.of("..", module, "target", "classes"))
                    .toList());

    private static final Set<String> MUTABLE = Set.of("ThreadLocal", "StringBuilder", "Random", "SecureRandom");

    @Test
    void modulesUseOnlyTheModulesBelowThem() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("engine")
                .definedBy("dev.aisle.engine..")
                .layer("semantic")
                .definedBy("dev.aisle.semantic..")
                .layer("store")
                .definedBy("dev.aisle.store..")
                .layer("builder")
                .definedBy("dev.aisle.builder..")
                .layer("functions")
                .definedBy("dev.aisle.functions..")
                // The command does not depend on it, so "-pl cli -am" leaves it unbuilt.
                .optionalLayer("infra")
                .definedBy("dev.aisle.infra..")
                .layer("cli")
                .definedBy("dev.aisle.cli..")
                .whereLayer("engine")
                .mayNotAccessAnyLayer()
                .whereLayer("semantic")
                .mayOnlyAccessLayers("engine")
                .whereLayer("semantic")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("store")
                .mayNotAccessAnyLayer()
                .whereLayer("infra")
                .mayNotAccessAnyLayer()
                .whereLayer("builder")
                .mayOnlyAccessLayers("engine", "store")
                .whereLayer("functions")
                .mayOnlyAccessLayers("engine", "store")
                .ensureAllClassesAreContainedInArchitecture()
                .check(CLASSES);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.aisle.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void eachClassNameIsUsedOnce() {
        assertThat(CLASSES.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void eachStepOfAFeedUsesOnlyTheStepsBeforeIt() {
        inOrder(
                "dev.aisle.builder.",
                "file",
                "value",
                "feed.shop",
                "feed.record",
                "feed.mapping",
                "feed.export",
                "feed.format..",
                "feed");
    }

    @Test
    void eachStageOfASearchUsesOnlyTheStagesBeforeIt() {
        inOrder("dev.aisle.engine.search.", "plan..", "execute..", "reduce..", "fetch..");
    }

    @Test
    void planningAndReducingReadNoShard() {
        neverIn("..search.reduce..", "dev.aisle.engine.index..");
        noClasses()
                .that()
                .resideInAPackage("..search.plan..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Catalog.class, FilteredReader.class, Postings.class, FixedBitSet.class)
                .check(CLASSES);
    }

    @Test
    void luceneQueriesStayInTheEngine() {
        onlyIn("dev.aisle.engine..", "org.apache.lucene.search..", "org.apache.lucene.queries..");
        onlyIn("dev.aisle.engine..", "org.apache.lucene.queryparser..", "org.apache.lucene.facet..");
    }

    @Test
    void eachLibraryStaysInItsModule() {
        onlyIn("dev.aisle.store..", "software.amazon.awssdk.services.s3..");
        onlyIn("dev.aisle.semantic..", "ai.onnxruntime..", "ai.djl..");
        onlyIn("dev.aisle.infra..", "software.amazon.awscdk..", "software.constructs..");
        onlyIn("dev.aisle.cli.gateway..", "org.eclipse.jetty..");
    }

    @Test
    void engineKnowsNothingOfAws() {
        neverIn("dev.aisle.engine..", "software.amazon..", "com.amazonaws..");
    }

    @Test
    void servicesKnowNothingOfTheirAdapters() {
        neverIn("..service..", "..http..", "..lambda..", "picocli..", "com.amazonaws..", "software.amazon..");
    }

    /** {@code aisle search} is exempt: its purpose is to show what the route answers. */
    @Test
    void commandsReachNoLogicThroughHttp() {
        noClasses()
                .that()
                .haveNameMatching(".*\\.cli\\.command\\.(?!SearchCommand).*")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.aisle.functions.http")
                .check(CLASSES);
    }

    @Test
    void noStaticIsMutable() {
        fields().that()
                .areStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .should()
                .beFinal()
                .check(CLASSES);
        noFields()
                .that()
                .areStatic()
                .should()
                .haveRawType(DescribedPredicate.describe("a type made to be changed", ArchitectureTest::isMutable))
                .check(CLASSES);
    }

    private static boolean isMutable(JavaClass type) {
        return type.getPackageName().startsWith("java.util.concurrent")
                || MUTABLE.contains(type.getSimpleName())
                || type.getName().matches("java\\.util\\.(Array|Linked|Hash|Tree|Weak)\\w*(List|Map|Set|Deque)");
    }

    private static void inOrder(String parent, String... packages) {
        String[] steps = Stream.of(packages).map(parent::concat).toArray(String[]::new);
        for (int step = 0; step < steps.length - 1; step++) {
            neverIn(steps[step], Arrays.copyOfRange(steps, step + 1, steps.length));
        }
    }

    private static void neverIn(String user, String... used) {
        noClasses()
                .that()
                .resideInAPackage(user)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(used)
                .check(CLASSES);
    }

    private static void onlyIn(String owner, String... libraries) {
        noClasses()
                .that()
                .resideOutsideOfPackage(owner)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(libraries)
                .check(CLASSES);
    }
}
