package dev.aisle.builder.source.connector;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Literals only: nothing is looked up, and no connection is made. */
class AddressGuardTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            93.184.215.14,          true,  true
            172.32.0.1,             true,  true
            100.128.0.1,            true,  true
            2606:4700::1111,        true,  true
            64:ff9b::5db8:d70e,     true,  true
            127.0.0.1,              false, true
            127.255.0.9,            false, true
            2130706433,             false, true
            10.1.2.3,               false, true
            172.31.255.255,         false, true
            192.168.0.1,            false, true
            100.64.0.1,             false, true
            ::1,                    false, true
            fd12::1,                false, true
            ::ffff:10.0.0.1,        false, true
            ::10.0.0.1,             false, true
            64:ff9b::a00:1,         false, true
            2002:a00:1::1,          false, true
            0.0.0.0,                false, false
            ::,                     false, false
            169.254.169.254,        false, false
            169.254.170.2,          false, false
            ::ffff:169.254.169.254, false, false
            64:ff9b::a9fe:a9fe,     false, false
            fd00:ec2::254,          false, false
            fe80::1,                false, false
            224.0.0.1,              false, false
            255.255.255.255,        false, false
            """)
    void aFunctionReachesOnlyTheInternetAndALaptopItsNetworkToo(String literal, boolean isPublic, boolean isLocal) {
        InetAddress address = InetAddress.ofLiteral(literal);

        assertThat(AddressGuard.PUBLIC.allows(address)).isEqualTo(isPublic);
        assertThat(AddressGuard.LOCAL.allows(address)).isEqualTo(isLocal);
    }
}
