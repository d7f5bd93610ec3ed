package dev.aisle.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What a running JVM holds, read from Linux's {@code /proc}. */
record Footprint(long pid) {
    double residentMegabytes() throws IOException {
        return megabytes("VmRSS");
    }

    /** A field of the process's status. */
    double megabytes(String field) throws IOException {
        return Files.readAllLines(proc("status")).stream()
                .filter(line -> line.startsWith(field + ":"))
                .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
                .sum();
    }

    /** What a full collection leaves. */
    double liveHeapMegabytes() throws IOException {
        Path tool = Path.of(System.getProperty("java.home"), "bin", "jcmd");
        Process jcmd = new ProcessBuilder(tool.toString(), Long.toString(pid), "GC.class_histogram").start();
        String total = jcmd.inputReader(UTF_8)
                .lines()
                .filter(line -> line.startsWith("Total"))
                .findFirst()
                .orElseThrow(() -> new IOException("jcmd could not read the heap of process " + pid));
        return Long.parseLong(total.substring(total.lastIndexOf(' ') + 1)) / 1e6;
    }

    int mappings() throws IOException {
        return Files.readAllLines(proc("maps")).size();
    }

    long openFiles() throws IOException {
        try (Stream<Path> files = Files.list(proc("fd"))) {
            return files.count();
        }
    }

    private Path proc(String name) {
        return Path.of("/proc", Long.toString(pid), name);
    }
}
