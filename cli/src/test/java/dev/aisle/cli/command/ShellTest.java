package dev.aisle.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a shell of its own, with an empty store. */
abstract class ShellTest {
    TestingShell shell;

    @BeforeEach
    void makeShell(@TempDir Path folder) throws IOException {
        shell = new TestingShell(folder);
    }
}
