package dev.aisle.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.cli.terminal.Terminal;
import dev.aisle.cli.terminal.TextTable;
import dev.aisle.store.keys.UserRole;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.users.User;
import dev.aisle.store.users.UserName;
import dev.aisle.store.users.Users;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "users", header = "Add, list and remove the users who may log in.")
record UsersCommand(Shell shell) {
    private static final int SHORT_PASSWORD = 12;

    /** Room for the longest password in UTF-8, and for more, so that a longer one is seen to be too long. */
    private static final int MOST_BYTES = 8 * Users.LONGEST_PASSWORD;

    @Command(name = "add", header = "Add a user, or give one a new password and role.")
    void add(
            @Mixin StoreOption location,
            @Parameters(paramLabel = "NAME") UserName name,
            @Option(names = "--role", required = true, paramLabel = "ROLE") UserRole role,
            @Mixin PasswordSource source)
            throws IOException {
        try (ObjectStore store = location.open(shell)) {
            String password = source.read(shell.terminal());
            var users = new Users(store, shell.clock());
            boolean existed = users.list().stream().anyMatch(user -> user.name().equals(name));
            users.add(name, role, password);
            if (password.length() < SHORT_PASSWORD) {
                shell.warn("a password of under " + SHORT_PASSWORD
                        + " characters is easy to guess; add the user again with a longer one");
            }
            shell.note((existed ? "Gave a new password to " : "Added ") + role + " " + name + ".");
        }
    }

    @Command(name = "list", header = "List the users.")
    void list(@Mixin StoreOption location) throws IOException {
        try (ObjectStore store = location.open(shell)) {
            List<User> users = new Users(store, shell.clock()).list();
            if (users.isEmpty()) {
                shell.note(store.location() + " has no users; add one with 'aisle users add'");
                return;
            }
            var table = new TextTable("NAME", "ROLE", "CHANGED");
            for (User user : users) {
                table.add(user.name(), user.role(), user.changedAt());
            }
            table.printTo(shell.terminal());
        }
    }

    @Command(name = "remove", header = "Remove a user. Their tokens stop working within 10 seconds.")
    void remove(@Mixin StoreOption location, @Parameters(paramLabel = "NAME") UserName name) throws IOException {
        try (ObjectStore store = location.open(shell)) {
            if (!new Users(store, shell.clock()).remove(name)) {
                throw new CommandFailure(
                        store.location() + " has no user " + name + "; 'aisle users list' shows the names");
            }
            shell.note("Removed " + name + ".");
        }
    }

    /** The {@code --password-stdin} option. A password is never an argument, which other processes could see. */
    static final class PasswordSource {
        @Option(names = "--password-stdin", required = true)
        boolean fromInput;

        String read(Terminal terminal) throws IOException {
            var line = new ByteArrayOutputStream();
            InputStream in = terminal.input();
            for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
                if (line.size() == MOST_BYTES) {
                    throw wrongLength();
                }
                line.write(next);
            }
            String text = decode(line.toByteArray());
            String password = text.endsWith("\r") ? text.substring(0, text.length() - 1) : text;
            if (password.isEmpty() || password.length() > Users.LONGEST_PASSWORD) {
                throw wrongLength();
            }
            return password;
        }

        /** Some editors and shells begin their text with a byte order mark. */
        private static String decode(byte[] bytes) {
            try {
                String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
                return text.startsWith("\uFEFF") ? text.substring(1) : text;
            } catch (CharacterCodingException e) {
                throw new CommandFailure("the password is not UTF-8; save it as UTF-8", e);
            }
        }

        private static CommandFailure wrongLength() {
            return new CommandFailure("the first line of standard input must be a password of 1 to "
                    + Users.LONGEST_PASSWORD + " characters; pipe one in");
        }
    }
}
