package dev.intermission.store;

import dev.intermission.format.Names;
import io.netty.handler.codec.DateFormatter;
import io.vertx.core.Context;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.ProxyOptions;
import io.vertx.core.net.SocketAddress;
import io.vertx.core.net.TrustOptions;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NoRouteToHostException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * Calls to other people's servers: no redirect is followed, and the whole of a reply is bounded in time and in size. The
 * JDK's client will not call a host with an underscore, which is how Docker Compose names them.
 */
public final class BoundedHttp {
    /** Callers bound their own calls. A queue here would let those that hang hold up the rest. */
    private static final int MOST_CONNECTIONS = 10_000;

    /** Enough that the names which take long to look up leave threads for the others. */
    private static final int MOST_LOOKUPS = 100;

    /** Not Quarkus's Vert.x, whose metrics and spans would hold addresses, which may hold secrets. */
    private static final class Network {
        static final Vertx VERTX = Vertx.vertx(new VertxOptions()
                .setEventLoopPoolSize(1)
                .setWorkerPoolSize(MOST_LOOKUPS)
                .setUseDaemonThread(true)
                .setFileSystemOptions(new FileSystemOptions()
                        .setClassPathResolvingEnabled(false)
                        .setFileCachingEnabled(false)));
        static final Context LOOP = VERTX.getOrCreateContext();
    }

    /**
     * A server, and how to be sure of it.
     *
     * @param authorities certificates in PEM, trusted in place of Java's own
     */
    public record Server(HttpAddress address, @Nullable String authorities) {}

    /** A body that was too long is cut. */
    public record Reply(int status, MultiMap headers, byte[] body) {
        /** The time to come that {@code Retry-After} names, in seconds or as a date, but no further off than the longest wait. */
        public Optional<Instant> retryAfter(Instant now, Duration longest) {
            String text = Objects.toString(headers.get("Retry-After"), "").strip();
            Optional<Instant> asked = text.matches("\\d+(\\.\\d+)?")
                    ? Optional.of(now.plusMillis(
                            (long) Math.min(Double.parseDouble(text) * 1e3, (double) longest.toMillis())))
                    : Optional.ofNullable(DateFormatter.parseHttpDate(text)).map(Date::toInstant);
            return asked.filter(now::isBefore).map(time -> Times.earlier(time, now.plus(longest)));
        }
    }

    /** Finds a host's address, and may block. */
    interface Resolver {
        InetAddress find(String host) throws UnknownHostException;
    }

    private record Tls(@Nullable String authorities, boolean forceSni) {}

    private final Map<Tls, HttpClient> clients = new ConcurrentHashMap<>();
    private final Duration limit;
    private final int mostBytes;
    private final Resolver resolver;

    /** Hosts are found by the system's resolver, since Vert.x's own knows only DNS and the hosts file. */
    public BoundedHttp(Duration limit, int mostBytes) {
        this(limit, mostBytes, InetAddress::getByName);
    }

    BoundedHttp(Duration limit, int mostBytes, Resolver resolver) {
        this.limit = limit;
        this.mostBytes = mostBytes;
        this.resolver = resolver;
    }

    /** A POST if there is a body, else a GET. It may complete on an event loop, so what follows it must not block. */
    public CompletableFuture<Reply> send(Server server, Map<String, String> headers, byte @Nullable [] body) {
        CompletableFuture<Reply> reply =
                new CompletableFuture<Reply>().orTimeout(limit.toMillis(), TimeUnit.MILLISECONDS);
        Network.LOOP.runOnContext(ignored -> Network.LOOP
                .executeBlocking(() -> Map.entry(client(server), route(server.address())), false)
                .compose(way -> {
                    headers.forEach(way.getValue()::putHeader);
                    return way.getKey()
                            .request(way.getValue().setMethod(body == null ? HttpMethod.GET : HttpMethod.POST));
                })
                .compose(request -> {
                    closeUnlessAnswered(request, reply);
                    return body == null ? request.send() : request.send(Buffer.buffer(body));
                })
                .onSuccess(response -> read(response, reply))
                .onFailure(reply::completeExceptionally));
        return reply;
    }

    private HttpClient client(Server server) {
        // Java names the host in its greeting only if the name has a dot, and cannot if it has an underscore.
        boolean forceSni = server.address().host().matches("[a-z]([a-z0-9-]{0,61}[a-z0-9])?");
        return clients.computeIfAbsent(
                new Tls(server.authorities(), forceSni),
                tls -> Network.VERTX.createHttpClient(new HttpClientOptions()
                        .setTrustOptions(TrustOptions.wrap(new ServerTrust(tls.authorities())))
                        .setForceSni(tls.forceSni())
                        .setConnectTimeout((int) limit.toMillis())
                        .setSslHandshakeTimeout(limit.toSeconds() + 1)
                        .setMaxHeaderSize(64 << 10)
                        .setMaxPoolSize(MOST_CONNECTIONS)));
    }

    private RequestOptions route(HttpAddress address) throws UnknownHostException {
        RequestOptions options = new RequestOptions()
                .setSsl(address.isSecure())
                .setHost(address.host())
                .setPort(address.port())
                .setURI(address.pathAndQuery())
                .putHeader("Host", address.authority());
        Optional<InetSocketAddress> proxy = address.proxy();
        return proxy.isPresent()
                ? options.setProxyOptions(new ProxyOptions()
                        .setHost(proxy.get().getHostString())
                        .setPort(proxy.get().getPort()))
                : options.setServer(SocketAddress.inetSocketAddress(
                        new InetSocketAddress(resolver.find(address.host()), address.port())));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The caller has the reply itself.
    private static void closeUnlessAnswered(HttpClientRequest request, CompletableFuture<Reply> reply) {
        // Or Vert.x would log each failure, which the reply carries anyway.
        request.exceptionHandler(reply::completeExceptionally);
        request.connection().exceptionHandler(reply::completeExceptionally);
        reply.exceptionally(failure -> {
            request.connection().close();
            return null;
        });
    }

    private void read(HttpClientResponse response, CompletableFuture<Reply> reply) {
        Buffer body = Buffer.buffer();
        Runnable finish = () -> reply.complete(new Reply(response.statusCode(), response.headers(), body.getBytes()));
        response.exceptionHandler(reply::completeExceptionally)
                .endHandler(ignored -> finish.run())
                .handler(part -> {
                    body.appendBuffer(part, 0, Math.min(part.length(), mostBytes - body.length()));
                    if (body.length() == mostBytes && !reply.isDone()) {
                        finish.run();
                        response.request().connection().close();
                    }
                });
    }

    /** Why there was no reply, in words that hold nothing of the path or of what the server sent. */
    public String describe(Throwable failure) {
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(10)
                .toList();
        for (Throwable cause : causes) {
            if (cause instanceof TimeoutException) {
                return "no answer within " + Names.plain(limit.toMillis() / 1e3) + " s";
            } else if (cause instanceof UnknownHostException) {
                return "the host's name is not known";
            } else if (cause instanceof ServerTrust.Untrusted) {
                return "TLS failed: " + cause.getMessage();
            } else if (cause instanceof ConnectException || cause instanceof NoRouteToHostException) {
                return "no connection could be made";
            }
        }
        return causes.stream().anyMatch(SSLException.class::isInstance)
                ? "TLS failed: no handshake could be made; see that the port speaks https, and wants no client certificate"
                : "the connection ended with no valid reply";
    }
}
