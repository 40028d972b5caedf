package dev.intermission.testing;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;

/** The operator of a test's own broker. Each change is in force on return, and lasts until what it returns is closed. */
public final class BrokerAdmin implements AutoCloseable {
    /** Broker settings under which all is allowed until {@link #deny} is called. */
    public static final Map<String, String> AUTHORIZER = Map.of(
            "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
            "allow.everyone.if.no.acl.found", "true");

    /** Undoes a change. */
    public interface Change extends AutoCloseable {
        @Override
        void close();
    }

    private final Admin admin;

    public BrokerAdmin(String servers) {
        this.admin = Admin.create(Map.of("bootstrap.servers", servers));
    }

    public Admin client() {
        return admin;
    }

    /** Denies everyone one operation on the topic, or {@code ALL}. */
    public Change deny(String topic, AclOperation operation) {
        ResourcePattern resource = new ResourcePattern(ResourceType.TOPIC, topic, PatternType.LITERAL);
        List<AclBinding> acls = List.of(
                new AclBinding(
                        resource, new AccessControlEntry("User:*", "*", AclOperation.ALL, AclPermissionType.ALLOW)),
                new AclBinding(resource, new AccessControlEntry("User:*", "*", operation, AclPermissionType.DENY)));
        get(admin.createAcls(acls).all());
        Wait.patiently()
                .until(() -> !get(admin.describeAcls(acls.get(1).toFilter()).values())
                        .isEmpty());
        return () ->
                get(admin.deleteAcls(acls.stream().map(AclBinding::toFilter).toList())
                        .all());
    }

    /** Gives the topic a setting, such as {@code max.message.bytes}. */
    public Change set(String topic, String name, String value) {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        alter(resource, new AlterConfigOp(new ConfigEntry(name, value), AlterConfigOp.OpType.SET));
        Wait.patiently()
                .until(() -> value.equals(
                        get(admin.describeConfigs(List.of(resource)).all())
                                .get(resource)
                                .get(name)
                                .value()));
        return () -> alter(resource, new AlterConfigOp(new ConfigEntry(name, ""), AlterConfigOp.OpType.DELETE));
    }

    private void alter(ConfigResource resource, AlterConfigOp change) {
        get(admin.incrementalAlterConfigs(Map.of(resource, List.of(change))).all());
    }

    public static <T> T get(Future<T> call) {
        try {
            return call.get();
        } catch (ExecutionException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        admin.close();
    }
}
