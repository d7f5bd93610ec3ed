package dev.aisle.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;

/**
 * One HTTP/1.1 connection that sends each request in one write. The JDK's client takes about as long as a search, and
 * longer for a POST than for a GET, which would hide the differences that are to be measured. For one thread.
 */
final class RawConnection implements AutoCloseable {
    private static final String LENGTH = "content-length:";

    private final Socket socket;
    private final InputStream replies;
    private final String headers;

    RawConnection(URI address, String key) throws IOException {
        socket = new Socket(address.getHost(), address.getPort());
        socket.setTcpNoDelay(true);
        replies = new BufferedInputStream(socket.getInputStream());
        headers = "Host: " + address.getAuthority() + "\r\nX-API-Key: " + key + "\r\n";
    }

    /** The bytes of a POST, or of a GET if the body is empty. */
    byte[] request(String target, String body) {
        return ((body.isEmpty() ? "GET " : "POST ") + target + " HTTP/1.1\r\n" + headers + "Content-Length: "
                        + body.getBytes(UTF_8).length + "\r\n\r\n" + body)
                .getBytes(UTF_8);
    }

    /** Returns the reply's body, and throws unless its status is 200. */
    byte[] exchange(byte[] request) throws IOException {
        socket.getOutputStream().write(request);
        String status = line();
        int length = 0;
        for (String header = line(); !header.isEmpty(); header = line()) {
            if (header.regionMatches(true, 0, LENGTH, 0, LENGTH.length())) {
                length = Integer.parseInt(header.substring(LENGTH.length()).strip());
            }
        }
        byte[] body = replies.readNBytes(length);
        if (!status.startsWith("HTTP/1.1 200")) {
            throw new IOException("a request was refused with " + status + ": " + new String(body, UTF_8));
        }
        return body;
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private String line() throws IOException {
        var line = new ByteArrayOutputStream();
        for (int next = replies.read(); next != '\n'; next = replies.read()) {
            if (next < 0) throw new EOFException("the server closed the connection");
            line.write(next);
        }
        return line.toString(US_ASCII).strip();
    }
}
