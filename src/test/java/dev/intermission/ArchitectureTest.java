package dev.intermission;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.intermission.outbox.Channels;
import dev.intermission.outbox.Topic;
import dev.intermission.testing.Backends;
import io.smallrye.reactive.messaging.MutinyEmitter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the code to the table of packages in docs/contributor/architecture.md. */
class ArchitectureTest {
    /** From the top down. A package may import from its own row and from those below. */
    private static final List<List<String>> ROWS = List.of(
            List.of("cli", "embedded"),
            List.of("messaging", "web", "client"),
            List.of("studies", "imports", "reports", "webhooks"),
            List.of("breaks"),
            List.of("work"),
            List.of("fleet", "outbox"),
            List.of("store"),
            List.of("planning", "spares", "simulation", "format", "sheets"),
            List.of("lookahead"),
            List.of("reliability"),
            List.of("model", "disk"));

    private static final int FIRST_ROW_WITHOUT_FRAMEWORKS = 7;

    /** From the bottom up. */
    private static final List<String> PLANNER = Stream.of(
                    "common",
                    "lp",
                    "instance",
                    "packing",
                    "pricing",
                    "schedule",
                    "state",
                    "master",
                    "branching",
                    "heuristics",
                    "annealing",
                    "workshop",
                    "cpsat",
                    "search",
                    "check",
                    "explain")
            .map(name -> "planning." + name)
            .toList();

    private static final JavaClasses SOURCE = new ClassFileImporter().importPath("target/classes");

    @Test
    void everyPackageHasARow() {
        classes()
                .should()
                .resideInAnyPackage(packagesOf(ROWS))
                .because("a new package needs a row, here and in docs/contributor/architecture.md")
                .check(SOURCE);
    }

    @Test
    void noPackageImportsFromARowAboveIt() {
        for (int row = 1; row < ROWS.size(); row++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packagesOf(ROWS.subList(row, row + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packagesOf(ROWS.subList(0, row)))
                    .because("imports point down; move the shared type down, or have the upper package pass it in")
                    .allowEmptyShould(true)
                    .check(SOURCE);
        }
    }

    @Test
    void thePlannersPackagesImportOnlyFromThoseBeforeThem() {
        for (int i = 1; i < PLANNER.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packagesOf(List.of(PLANNER.subList(0, i))))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packagesOf(List.of(PLANNER.subList(i, i + 1))))
                    .because(
                            "the planner reads in the order of docs/contributor/method.md; move the shared type to an earlier package")
                    .check(SOURCE);
        }
    }

    @Test
    void onlyThePlannerSeesItsOwnPackages() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.intermission.planning..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packagesOf(List.of(PLANNER)))
                .because("they are free to change; go through Planner or TradeOff")
                .check(SOURCE);
    }

    @Test
    void thePlanCheckerSharesNoCodeWithTheSearch() {
        noClasses()
                .that()
                .haveNameMatching(".*planning.check.(PlanChecker|TimetableRules|Work|Expectation).*")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packagesOf(List.of(PLANNER.subList(0, PLANNER.indexOf("planning.check")))))
                .because("a fault that both had would go unseen")
                .check(SOURCE);
    }

    @Test
    void theClientKnowsNothingOfTheServicesOwnEdges() {
        noClasses()
                .that()
                .resideInAPackage("dev.intermission.client..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.intermission.web..", "dev.intermission.messaging..")
                .because("it stands for a system outside; an event's record belongs with the operation that takes it")
                .check(SOURCE);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.intermission.(**)")
                .should()
                .beFreeOfCycles()
                .because("each package should be readable without those that use it; move what both need into one")
                .check(SOURCE);
    }

    @Test
    void theEnginesAndTheModelKnowNothingOfQuarkusKafkaOrSql() {
        noClasses()
                .that()
                .resideInAnyPackage(packagesOf(ROWS.subList(FIRST_ROW_WITHOUT_FRAMEWORKS, ROWS.size())))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.quarkus..",
                        "io.smallrye..",
                        "io.vertx..",
                        "jakarta..",
                        "org.eclipse.microprofile..",
                        "org.apache.kafka..",
                        "org.hibernate..",
                        "java.sql..",
                        "javax.sql..")
                .because("the commands run them with no service; do the I/O in a higher row and pass in records")
                .check(SOURCE);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "Quarkus, io.quarkus.runtime.annotations.QuarkusMain",
        "SmallRye Reactive Messaging, io.smallrye.reactive.messaging.kafka.KafkaConnector",
        "The Kafka client, org.apache.kafka.clients.admin.Admin",
        "Hibernate ORM Panache, io.quarkus.hibernate.orm.panache.PanacheRepositoryBase",
        "PostgreSQL JDBC, org.postgresql.PGConnection"
    })
    void theSourceUsesTheOwnersStack(String part, String type) {
        assertThat(usersOf(type, SOURCE))
                .as("%s is in the stack of docs/contributor/architecture.md, and only the owner can drop it", part)
                .isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"org.testcontainers.postgresql.PostgreSQLContainer", "org.testcontainers.kafka.KafkaContainer"})
    void theServicesTestsUseTestcontainers(String container) {
        assertThat(usersOf(container, new ClassFileImporter().importClasses(Backends.class)))
                .isNotEmpty();
    }

    @Test
    void theTestsRunOnJUnit5() {
        assertThat(Test.class.getPackage().getImplementationVersion()).startsWith("5.");
    }

    @Test
    void everyInboundTopicIsAChannelAndSoIsTheOutbox() {
        Stream<Optional<Topic>> read = SOURCE.stream()
                .flatMap(type -> type.getMethods().stream())
                .flatMap(method -> method.tryGetAnnotationOfType(Incoming.class).stream())
                .map(incoming -> Channels.topicOf(incoming.value()));

        assertThat(read.flatMap(Optional::stream)).containsExactlyInAnyOrderElementsOf(Topic.inbound());
        assertThat(usersOf(MutinyEmitter.class.getName(), SOURCE)).isNotEmpty();
    }

    @Test
    void theServiceMakesNoConsumerOrProducerOfItsOwn() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.intermission.client..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(KafkaConsumer.class, KafkaProducer.class)
                .because("events come and go by SmallRye's channels; use one of the connector's extension points")
                .check(SOURCE);
    }

    private static Stream<JavaClass> usersOf(String type, JavaClasses among) {
        return among.stream()
                .filter(user -> user.getDirectDependenciesFromSelf().stream()
                        .anyMatch(use -> use.getTargetClass().getName().equals(type)));
    }

    private static String[] packagesOf(List<List<String>> rows) {
        return rows.stream()
                .flatMap(List::stream)
                .map(name -> "dev.intermission." + name + "..")
                .toArray(String[]::new);
    }
}
