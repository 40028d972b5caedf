package dev.intermission.embedded;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;

/** TCP ports on the loopback address. */
public final class Ports {
    public static final String LOOPBACK = "127.0.0.1";

    private Ports() {}

    /** A port that nobody held a moment ago. */
    public static int free() {
        return claim(LOOPBACK, 0, "a server");
    }

    /** The usual port if nobody holds it, else any free one. */
    public static int freePreferring(int usual) {
        try {
            return claim(LOOPBACK, usual, "a server");
        } catch (StartupException held) {
            return free();
        }
    }

    /** Whether nothing listens there. A server that is only slow, or a probe that fails otherwise, does not count. */
    static boolean refuses(String host, int port) {
        try (Socket probe = new Socket()) {
            probe.connect(new InetSocketAddress(host, port), 1000);
            return false;
        } catch (IOException e) {
            return e instanceof ConnectException;
        }
    }

    /** Returns {@code port} if it is free, or any free port for 0. */
    public static int claim(String host, int port, String purpose) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.setReuseAddress(true);
            socket.bind(new InetSocketAddress(host, port));
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new StartupException("cannot listen on %s:%d for %s (%s); stop what holds the port, or choose another"
                    .formatted(host, port, purpose, e.getMessage()));
        }
    }
}
