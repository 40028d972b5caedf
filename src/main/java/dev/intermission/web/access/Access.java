package dev.intermission.web.access;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * How access is set up. With no token and no OIDC the service is <em>open</em>: it listens on loopback only, and
 * whoever reaches it there may do anything.
 */
@Singleton
public final class Access {
    private static final int SHORTEST_ADMIN_TOKEN = 32;

    private final Tokens tokens;
    private final String host;
    private final boolean loopbackOnly;
    private final boolean oidc;
    private final Optional<byte[]> adminTokenHash;
    private volatile boolean wasOpen;

    Access(
            Tokens tokens,
            @ConfigProperty(name = "quarkus.http.host") String host,
            @ConfigProperty(name = "quarkus.oidc.tenant-enabled") boolean oidc,
            @ConfigProperty(name = "intermission.admin-token") Optional<String> adminToken) {
        if (adminToken
                .filter(token -> token.strip().length() < SHORTEST_ADMIN_TOKEN)
                .isPresent()) {
            throw new ConfigurationException("INTERMISSION_ADMIN_TOKEN must have at least " + SHORTEST_ADMIN_TOKEN
                    + " characters; make one with: openssl rand -hex 32");
        }
        this.tokens = tokens;
        this.host = host;
        this.loopbackOnly = isLoopback(host);
        this.oidc = oidc;
        this.adminTokenHash = adminToken.map(String::strip).map(Secrets::hash);
    }

    /** Runs first, and before the HTTP port is opened. */
    void refuseToServeStrangers(@Observes @Priority(0) StartupEvent start) {
        if (!loopbackOnly && !isSetUp()) {
            throw new ConfigurationException("refusing to listen on " + host + ", since anyone who reached it could"
                    + " change the fleet; set INTERMISSION_ADMIN_TOKEN or QUARKUS_OIDC_AUTH_SERVER_URL, or first run"
                    + " `intermission token create` on loopback");
        }
        checkOpen();
    }

    /** Whether people can sign in through an OIDC provider. */
    public boolean oidc() {
        return oidc;
    }

    /** Whether this caller is trusted only for having reached an open service. */
    public static boolean isLocal(SecurityIdentity identity) {
        return Holder.LOCAL.equals(identity.getAttribute(Holder.class.getName()));
    }

    /** Asks the database, since another instance may have made the first token. */
    boolean checkOpen() {
        wasOpen = loopbackOnly && !isSetUp();
        return wasOpen;
    }

    /** The last answer of {@link #checkOpen}, for what must work while the database is away. */
    boolean wasOpen() {
        return wasOpen;
    }

    Optional<Holder> holderOf(byte[] tokenHash) {
        return isAdminToken(tokenHash) ? Optional.of(Holder.CONFIGURED_ADMIN) : tokens.holderOf(tokenHash);
    }

    boolean isAdminToken(byte[] tokenHash) {
        return adminTokenHash
                .filter(hash -> MessageDigest.isEqual(hash, tokenHash))
                .isPresent();
    }

    private boolean isSetUp() {
        return oidc || adminTokenHash.isPresent() || tokens.anyEverCreated();
    }

    private static boolean isLoopback(String host) {
        try {
            return Arrays.stream(InetAddress.getAllByName(host)).allMatch(InetAddress::isLoopbackAddress);
        } catch (UnknownHostException e) {
            return false;
        }
    }
}
