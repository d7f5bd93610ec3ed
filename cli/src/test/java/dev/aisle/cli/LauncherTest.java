package dev.aisle.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real script in a made-up project, with scripts for Maven and the JDK. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String MAVEN = """
            cat >/dev/null
            echo "maven speaks"
            echo >>"$PROJECT/../builds"
            [ ! -e "$PROJECT/../broken" ] || exit 1
            sleep 0.1
            mkdir -p "$PROJECT/cli/target" && touch "$PROJECT/cli/target/aisle.jar"
            """;
    private static final String JAVA = """
            printf '%s\\n' "$@"
            cat
            """;

    @TempDir
    Path home;

    private Path project;
    private Path source;

    @BeforeEach
    void makeProject() throws IOException {
        project = Files.createDirectory(home.resolve("my project"));
        Files.createDirectory(project.resolve(".mvn"));
        for (String script : List.of("aisle", ".mvn/quietly")) {
            Files.copy(Path.of("..", script), project.resolve(script), StandardCopyOption.COPY_ATTRIBUTES);
        }
        Files.createFile(project.resolve("pom.xml"));
        for (String module : List.of("engine", "semantic", "store", "index-builder", "functions", "cli")) {
            Files.createDirectories(project.resolve(module + "/src/main/java"));
            Files.createFile(project.resolve(module + "/pom.xml"));
        }
        source = Files.createFile(project.resolve("engine/src/main/java/A.java"));
        script("bin/mvn", MAVEN);
        script("jdk/bin/java", JAVA);
        script("jdk/bin/javac", "");
        Files.writeString(home.resolve("jdk/release"), "JAVA_VERSION=\"25.0.1\"\n");
        Files.createSymbolicLink(home.resolve("bin/aisle"), Path.of("../my project/aisle"));
    }

    @Test
    void buildsOnceAndLeavesArgumentsAndStandardStreamsToTheCommand() throws Exception {
        assertThat(finish(start("", "search", "a  *")))
                .endsWith("dev.aisle.cli.Main\nsearch\na  *\ninput")
                .doesNotContain("maven");
        finish(start(""));

        assertThat(builds()).isOne();
    }

    @Test
    void rebuildsAfterASourceIsEditedOrDeleted() throws Exception {
        finish(start(""));
        Files.setLastModifiedTime(source, FileTime.from(Instant.now()));
        finish(start(""));
        Path compiled = Files.createDirectories(project.resolve("engine/target/classes"));
        Files.delete(source);
        finish(start(""));

        assertThat(builds()).isEqualTo(3);
        assertThat(compiled).doesNotExist();
    }

    @Test
    void launchersThatStartTogetherShareOneBuildEvenOverAnAbandonedLock() throws Exception {
        Process dead = new ProcessBuilder("true").start();
        dead.waitFor();
        Path folder = Files.createDirectories(project.resolve("target/launcher"));
        Files.createSymbolicLink(folder.resolve("lock"), Path.of(Long.toString(dead.pid())));

        for (Process launcher : List.of(start(""), start(""), start(""))) {
            finish(launcher);
        }

        assertThat(builds()).isOne();
    }

    @Test
    void oldBuildsAreRemovedUnlessACommandStillRunsFromThem() throws Exception {
        Process server = start("", "serve");
        String jar = server.inputReader()
                .lines()
                .filter(line -> line.endsWith("aisle.jar"))
                .findFirst()
                .orElseThrow();
        for (int edit = 0; edit < 4; edit++) {
            Files.setLastModifiedTime(source, FileTime.from(Instant.now()));
            finish(start(""));
        }

        assertThat(Path.of(jar)).exists();
        try (Stream<Path> kept = Files.list(project.resolve("target/launcher"))) {
            assertThat(kept.filter(Files::isDirectory)).hasSize(3);
        }
        finish(server);
    }

    @Test
    void failedBuildRunsNothingAndIsTriedAgain() throws Exception {
        Path broken = Files.createFile(home.resolve("broken"));
        Process failed = start("");

        assertThat(failed.waitFor()).isOne();
        assertThat(failed.getInputStream()).isEmpty();
        Files.delete(broken);
        assertThat(finish(start(""))).contains("dev.aisle.cli.Main");
    }

    @Test
    void javaOptionsComeLastAndMayReplaceTheCollector() throws Exception {
        assertThat(finish(start("-Xmx1g", "build"))).containsSubsequence("UseParallelGC", "-Xmx1g");
        assertThat(finish(start("-XX:+UseZGC -Xmx1g", "serve")))
                .contains("-XX:+UseZGC\n-Xmx1g\n")
                .doesNotContain("SerialGC");
    }

    @Test
    void onlyAServerUnderTheSerialCollectorHasItsHeapWatched() throws Exception {
        String watch = "-D" + Main.WATCH_HEAP + "=true";
        assertThat(finish(start("", "serve"))).contains(watch);
        assertThat(finish(start("-XX:+UseSerialGC", "demo"))).contains(watch);
        assertThat(finish(start("-XX:+UseZGC", "serve"))).doesNotContain(watch);
        assertThat(finish(start("", "search"))).doesNotContain(watch);
    }

    private Process start(String javaOptions, String... args) throws IOException {
        var launcher = new ProcessBuilder(home.resolve("bin/aisle").toString());
        launcher.command().addAll(List.of(args));
        launcher.environment().put("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
        launcher.environment().put("JAVA_HOME", home.resolve("jdk").toString());
        launcher.environment().put("PROJECT", project.toString());
        launcher.environment().put("AISLE_JAVA_OPTS", javaOptions);
        return launcher.start();
    }

    /** Gives the command its input, and returns its output. */
    private static String finish(Process launcher) throws IOException, InterruptedException {
        try (var input = launcher.getOutputStream()) {
            input.write("input".getBytes(UTF_8));
        }
        String out = new String(launcher.getInputStream().readAllBytes(), UTF_8);
        String err = new String(launcher.getErrorStream().readAllBytes(), UTF_8);
        assertThat(launcher.waitFor()).as(err).isZero();
        return out;
    }

    private int builds() throws IOException {
        return Files.readAllLines(home.resolve("builds")).size();
    }

    private void script(String name, String body) throws IOException {
        Path file = home.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + body);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }
}
