package dev.aisle.builder.source.shopify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.aisle.engine.input.Json;
import graphql.ParseAndValidate;
import graphql.introspection.IntrospectionResultToSchema;
import graphql.parser.Parser;
import graphql.schema.GraphQLSchema;
import graphql.schema.idl.SchemaParser;
import graphql.schema.idl.UnExecutableSchemaGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Validates every query against the schema that Shopify publishes in its npm package. None of that package's code is run. */
@Tag("end-to-end")
class ShopifySchemaTest {
    private static final String RELEASE = "1.16.0";
    private static final Path ARCHIVE = Path.of("target", "shopify-dev-mcp-" + RELEASE + ".tgz");
    private static final String SCHEMA = "package/dist/data/admin_" + AdminQuery.VERSION + ".json.gz";

    private static GraphQLSchema schema;

    @BeforeAll
    static void readSchema() throws IOException, InterruptedException {
        if (!Files.exists(ARCHIVE)) {
            download();
        }
        try (var archive = new TarArchiveInputStream(new GZIPInputStream(Files.newInputStream(ARCHIVE)))) {
            TarArchiveEntry entry = archive.getNextEntry();
            while (entry != null && !entry.getName().equals(SCHEMA)) {
                entry = archive.getNextEntry();
            }
            assertThat(entry).as(SCHEMA + " in " + ARCHIVE).isNotNull();
            Map<String, Object> introspection = Json.MAPPER.convertValue(
                    Json.MAPPER.readTree(new GZIPInputStream(archive)).path("data"), new TypeReference<>() {});
            schema = UnExecutableSchemaGenerator.makeUnExecutableSchema(new SchemaParser()
                    .buildRegistry(new IntrospectionResultToSchema().createSchemaDefinition(introspection)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void theQueryIsValid(AdminQuery query) {
        assertThat(ParseAndValidate.validate(schema, Parser.parse(query.text())))
                .isEmpty();
    }

    @Test
    void aMisspelledFieldIsNot() {
        String query = AdminQuery.CATALOG.text().replace("compareAtPrice", "comparePrice");

        assertThat(ParseAndValidate.validate(schema, Parser.parse(query))).hasSize(1);
    }

    /** Without npm or its registry the tests are skipped, except where {@code CI} is set. */
    private static void download() throws InterruptedException {
        String problem;
        try {
            Path log = Path.of("target", "npm-pack.log");
            Process npm = new ProcessBuilder(
                            "npm",
                            "pack",
                            "@shopify/dev-mcp@" + RELEASE,
                            "--ignore-scripts",
                            "--loglevel=error",
                            "--pack-destination=target")
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            if (!npm.waitFor(3, TimeUnit.MINUTES)) {
                npm.destroyForcibly();
            }
            problem = Files.readString(log);
        } catch (IOException missing) {
            problem = missing.toString();
        }
        assumeTrue(Files.exists(ARCHIVE) || System.getenv("CI") != null, "`npm pack` failed: " + problem);
        assertThat(ARCHIVE).as("`npm pack` failed: " + problem).exists();
    }
}
