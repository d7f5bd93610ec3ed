package dev.aisle.cli.command;

import dev.aisle.cli.gateway.LocalGateway;
import java.io.IOException;
import java.net.InetAddress;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The {@code --host} and {@code --port} options. */
final class ListenOptions {
    @Option(names = "--host", paramLabel = "ADDRESS", converter = HostConverter.class)
    InetAddress host = LocalGateway.LOOPBACK;

    @Option(names = "--port", paramLabel = "N", converter = PortConverter.class)
    int port = 8080;

    LocalGateway bind(Shell shell) throws IOException {
        LocalGateway gateway = LocalGateway.bind(host, port);
        if (!host.isLoopbackAddress()) {
            shell.warn("listening on " + host.getHostAddress() + ", which other machines may reach. Keys and"
                    + " passwords travel unencrypted, so use it only on a network that you trust");
        }
        return gateway;
    }

    static final class HostConverter implements ITypeConverter<InetAddress> {
        @Override
        public InetAddress convert(String text) {
            try {
                return text.equals("localhost") ? LocalGateway.LOOPBACK : InetAddress.ofLiteral(text);
            } catch (IllegalArgumentException notAnAddress) {
                throw new TypeConversionException(
                        "must be an IP address of this machine, such as 127.0.0.1, or 0.0.0.0 for all");
            }
        }
    }

    static final class PortConverter implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("[0-9]{1,5}") || Integer.parseInt(text) > 65_535) {
                throw new TypeConversionException("must be a number from 0 to 65535");
            }
            return Integer.valueOf(text);
        }
    }
}
