package dev.aisle.builder.source.connector;

import java.math.BigInteger;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Which addresses a source may lead to. The ranges are from IANA's registries of special-purpose addresses. */
public enum AddressGuard {
    /** Only the internet. In a function, loopback has Lambda's runtime API, and link-local has the role's credentials. */
    PUBLIC,
    /** Also this machine and its network, but not the addresses at which clouds hand out credentials. */
    LOCAL;

    private static final List<Range> NEVER =
            Range.all("0.0.0.0/8", "169.254.0.0/16", "224.0.0.0/3", "::/128", "fe80::/10", "ff00::/8", "fd00:ec2::/32");
    private static final List<Range> PRIVATE = Range.all(
            "10.0.0.0/8",
            "100.64.0.0/10",
            "127.0.0.0/8",
            "172.16.0.0/12",
            "192.0.0.0/24",
            "192.168.0.0/16",
            "198.18.0.0/15",
            "2001::/32",
            "2002::/16");
    private static final Range GLOBAL_UNICAST = Range.of("2000::/3");
    private static final Range NAT64 = Range.of("64:ff9b::/96");

    @SuppressWarnings("Immutable")
    private record Range(int bytes, int hostBits, BigInteger network) {
        static Range of(String cidr) {
            String[] parts = cidr.split("/", 2);
            byte[] address = InetAddress.ofLiteral(parts[0]).getAddress();
            int hostBits = address.length * Byte.SIZE - Integer.parseInt(parts[1]);
            return new Range(address.length, hostBits, new BigInteger(1, address).shiftRight(hostBits));
        }

        static List<Range> all(String... ranges) {
            return Stream.of(ranges).map(Range::of).toList();
        }

        boolean holds(byte[] address) {
            return address.length == bytes
                    && new BigInteger(1, address).shiftRight(hostBits).equals(network);
        }
    }

    /** Makes no connection, and looks nothing up. */
    public boolean allows(InetAddress address) {
        return allows(address.getAddress());
    }

    private boolean allows(byte[] address) {
        if (NAT64.holds(address)) {
            return allows(Arrays.copyOfRange(address, 12, 16));
        }
        if (NEVER.stream().anyMatch(range -> range.holds(address))) {
            return false;
        }
        return this == LOCAL
                || ((address.length == 4 || GLOBAL_UNICAST.holds(address))
                        && PRIVATE.stream().noneMatch(range -> range.holds(address)));
    }
}
